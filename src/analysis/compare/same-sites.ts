import type { SiteDemand } from "../../model/demand.js";
import type { PlanRecord } from "../../planning/plan-record.js";

interface Labelled {
  label: string;
  record: PlanRecord;
}

/** How two ground demands differ, or null where they do not. Sites' names play no part. */
function difference(one: SiteDemand, other: SiteDemand): string | null {
  const places = ({ sites }: SiteDemand) =>
    JSON.stringify(sites.map(({ latitudeDeg, longitudeDeg, altitudeM }) => [latitudeDeg, longitudeDeg, altitudeM]));
  if (places(one) !== places(other)) return "sites";
  if (one.traffic.some((demand, at) => demand !== other.traffic[at])) return "traffic";
  const masks = ({ sites, minElevationDeg }: SiteDemand) =>
    sites.map((site) => site.minElevationDeg ?? minElevationDeg).join();
  return masks(one) === masks(other) ? null : "minimum elevations";
}

function whyNotShared(plans: Labelled[]): string | null {
  const first = plans.find(({ record }) => record.problem.demand.ground);
  const demand = first?.record.problem.demand.ground;
  if (!first || !demand) return null;
  for (const { label, record } of plans) {
    const { ground } = record.problem.demand;
    if (!ground) return `${first.label} was planned for ground demand and ${label} was not`;
    const what = difference(demand, ground);
    if (what) return `${first.label} and ${label} were planned for ground demand with different ${what}`;
  }
  return null;
}

/** Whether every plan has one and the same ground demand, and so ground figures that measure the same thing. */
export function sharesGround(plans: Labelled[]): boolean {
  return plans[0].record.problem.demand.ground !== undefined && whyNotShared(plans) === null;
}

/** Throughput is in Gbit/s where a plan has capacities, and otherwise in link capacities. */
export function sharesThroughputUnit(plans: Labelled[]): boolean {
  return new Set(plans.map(({ record }) => record.problem.rules.capacity === undefined)).size === 1;
}

export function groundDemandCautions(plans: Labelled[]): string[] {
  const why = whyNotShared(plans);
  if (why) {
    return [`${why}, so only figures between satellites are compared. orbweave score --sites puts any plan under one.`];
  }
  if (!sharesGround(plans) || sharesThroughputUnit(plans)) return [];
  return ["Only some of the plans have capacities: their throughput is in Gbit/s, and the others' in link capacities."];
}
