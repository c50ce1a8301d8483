// The files that the ns-3 program reads. The first line of each says what its rows hold.

import { runsIn } from "../../../links/link-runs.js";
import type { SiteDemand } from "../../../model/demand.js";
import { option } from "../../../model/errors.js";
import type { LinkList } from "../../../model/rules.js";
import { Positions } from "../../../orbits/positions.js";
import { dot, minus } from "../../../orbits/vector.js";
import { linkCapacities } from "../../../routing/capacity.js";
import type { Snapshot } from "../../../routing/snapshot.js";
import { secondsCell } from "../../output/csv.js";
import { checkedSnapshot, pointKm } from "../graphs/property-graph.js";
import { type ExportJob, evenTimesS, intervalOf, noPosition, unbrokenRuns } from "../job.js";
import { oneLine } from "../names.js";
import { nextHops, type RoutingInterval, routingIntervals, siteEcefKm } from "./forwarding.js";
import { trafficShares } from "./sites.js";

/** For a plan without capacities. A ping crosses such a link in 3 µs. */
const DEFAULT_LINK_MBPS = 100;
/** Far above any traffic that can be simulated. */
const GROUND_LINK_MBPS = 1e6;
/** In low orbit, a straight line between positions this far apart is within 1 km of the orbit: 3 µs of light. */
const MAX_POSITION_STEP_S = 30;

const metres = (km: number): number => Math.round(1000 * km);

function linkMbps(space: Snapshot, links: LinkList): Float64Array {
  return linkCapacities(space, links).map((gbps) => (space.capacities ? 1000 * gbps : DEFAULT_LINK_MBPS));
}

export function* planRows({ plan }: ExportJob): Generator<string> {
  const { constellation, span } = plan.problem;
  const first = Int32Array.from(runsIn(unbrokenRuns(plan), 0).flatMap(({ a, b }) => [a, b]));
  const fastestMbps = linkMbps(checkedSnapshot(plan.problem, 0), first).reduce((x, y) => Math.max(x, y), 0);
  yield "# satellites, seconds, Mbit/s of the fastest link between satellites at the start\n";
  yield `${constellation.satellites.length} ${secondsCell(intervalOf(span).endS)} ${fastestMbps || DEFAULT_LINK_MBPS}\n`;
}

export function* siteRows(_: ExportJob, demand: SiteDemand): Generator<string> {
  yield "# Earth-fixed x, y and z in metres, name, name without accents\n";
  for (const [site, ecefKm] of siteEcefKm(demand).entries()) {
    const name = oneLine(demand.sites[site].name) || `Site ${site}`;
    const withoutAccents = oneLine(name.normalize("NFKD").replace(/[\u0300-\u036f’‘]/g, "")) || name;
    yield `${[...ecefKm.map(metres), name, withoutAccents].join("\t")}\n`;
  }
}

export function* trafficRows(_: ExportJob, demand: SiteDemand): Generator<string> {
  yield "# site, site, their share of the traffic\n";
  for (const [a, b, share] of trafficShares(demand)) yield `${a} ${b} ${share.toPrecision(9)}\n`;
}

export function* positionRows({ plan: { problem } }: ExportJob): Generator<string> {
  const positions = new Positions(problem.constellation);
  // Each state's midpoint, where the plan's figures are taken, gets a row.
  const halfS = problem.span.stateS / 2;
  yield "# time_s, then each satellite's Earth-fixed x, y and z in metres\n";
  for (const timeS of evenTimesS(intervalOf(problem.span), halfS / Math.ceil(halfS / MAX_POSITION_STEP_S))) {
    const ecefKm = positions.ecefKm(timeS);
    const lost = ecefKm.findIndex(Number.isNaN);
    if (lost >= 0) throw noPosition(problem, Math.floor(lost / 3), timeS);
    yield `${secondsCell(timeS)} ${ecefKm.map(metres).join(" ")}\n`;
  }
}

/** By the link's two nodes, the lower first. */
function ratesMbps({ snapshot: { space, groundLinks }, network: { links } }: RoutingInterval): Map<string, number> {
  const rates = new Map<string, number>();
  for (const [link, mbps] of linkMbps(space, links).entries()) {
    rates.set(`${links[2 * link]} ${links[2 * link + 1]}`, Number(mbps.toPrecision(6)));
  }
  for (const [site, own] of groundLinks.entries()) {
    for (const { satellite } of own) rates.set(`${satellite} ${space.levels.length + site}`, GROUND_LINK_MBPS);
  }
  return rates;
}

export function* linkRows({ plan, stepS }: ExportJob, demand: SiteDemand): Generator<string> {
  yield "# time_s, node, higher node, Mbit/s from then on (0: down). Sites are numbered after the satellites\n";
  let before = new Map<string, number>();
  for (const interval of routingIntervals(plan, demand, stepS)) {
    const time = secondsCell(interval.startS);
    const rates = ratesMbps(interval);
    for (const ends of before.keys()) if (!rates.has(ends)) yield `${time} ${ends} 0\n`;
    for (const [ends, mbps] of rates) if (before.get(ends) !== mbps) yield `${time} ${ends} ${mbps}\n`;
    before = rates;
  }
}

export function* routeRows(job: ExportJob, demand: SiteDemand): Generator<string> {
  const { problem } = job.plan;
  const positions = new Positions(problem.constellation);
  yield "# time_s, destination site, then the node to which each node sends its packets (-1: none)\n";
  const before: string[] = [];
  for (const interval of routingIntervals(job.plan, demand, job.stepS)) {
    for (const [site, next] of nextHops(interval)) {
      const row = next.join(" ");
      if (row !== before[site]) yield `${secondsCell(interval.startS)} ${site} ${row}\n`;
      before[site] = row;
    }
    if (isBelowHorizon(interval, demand, positions)) {
      job.warn(
        "Sites keep the satellites of a state's midpoint, and some of those are below the horizon at its start or end. " +
          `For hand-overs within a state, set ${option("stepS")} to 5 or so.`,
      );
    }
    job.onProgress?.(interval.endS / intervalOf(problem.span).endS);
  }
}

function isBelowHorizon({ snapshot, startS, endS }: RoutingInterval, demand: SiteDemand, positions: Positions) {
  const sitesKm = siteEcefKm(demand);
  return [startS, endS].some((timeS) => {
    const space = { ...snapshot.space, positionsEcefKm: positions.ecefKm(timeS) };
    return sitesKm.some((siteKm, site) =>
      snapshot.groundLinks[site].some(({ satellite }) => dot(minus(pointKm(space, satellite), siteKm), siteKm) < 0),
    );
  });
}
