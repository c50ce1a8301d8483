import { areEqual } from "../../links/link-list.js";
import { GROUPS } from "../../metrics/measures.js";
import type { DeliveryDemand, DemandModel, SiteDemand } from "../../model/demand.js";
import { type TrafficKind, trafficKindOf } from "../../model/problem.js";
import type { ComparedPlan } from "./comparable.js";

/** How two demands between sites differ, or null where they do not. Sites' names play no part. */
function siteDifference(one: SiteDemand, other: SiteDemand): string | null {
  const places = ({ sites }: SiteDemand) => JSON.stringify(sites.map(({ name, weight, ...place }) => place));
  if (places(one) !== places(other)) return "sites";
  if (!areEqual(one.traffic, other.traffic)) return "traffic";
  return one.minElevationDeg === other.minElevationDeg ? null : "minimum elevations";
}

/** Gateways and rates are part of a design, and may differ. */
function usersDifference(one: DeliveryDemand, other: DeliveryDemand): string | null {
  const columns = ["latitudesDeg", "longitudesDeg", "weights"] as const;
  if (columns.some((column) => !areEqual(one.users[column], other.users[column]))) return "users";
  return one.offeredGbps === other.offeredGbps ? null : "offered rates";
}

/** For two demands of one kind. Plans whose demand between satellites differs are refused before this. */
const DIFFERENCES: Record<TrafficKind, (one: DemandModel, other: DemandModel) => string | null> = {
  satellites: () => null,
  sites: (one, other) => siteDifference(one.ground as SiteDemand, other.ground as SiteDemand),
  delivery: (one, other) => usersDifference(one.delivery as DeliveryDemand, other.delivery as DeliveryDemand),
};

/** Why the plans' measures under their own traffic do not measure the same thing; null where they do. */
export function whyTrafficDiffers([first, ...others]: ComparedPlan[]): string | null {
  const kind = trafficKindOf(first.record.problem);
  for (const {
    label,
    record: { problem },
  } of others) {
    const theirs = trafficKindOf(problem);
    if (theirs !== kind)
      return `${first.label} was planned for demand ${GROUPS[kind].title} and ${label} for demand ${GROUPS[theirs].title}`;
    const what = DIFFERENCES[kind](first.record.problem.demand, problem.demand);
    if (what) return `${first.label} and ${label} were planned for demand with different ${what}`;
  }
  return null;
}
