// The one place where a demand's kind chooses its traffic.

import type { MeasureGroup } from "../metrics/measure.js";
import { GROUPS } from "../metrics/measures.js";
import { storedPartOf } from "../metrics/select.js";
import type { DemandKind } from "../model/demand.js";
import { DEFAULT_OPTIONS } from "../model/options.js";
import type { Problem } from "../model/problem.js";
import { setsLinkWeights } from "../routing/routing.js";
import { gatewayTraffic } from "./gateways/traffic.js";
import { satelliteTraffic } from "./satellites/traffic.js";
import { siteTraffic } from "./sites/traffic.js";
import type { Traffic } from "./traffic.js";

const TRAFFIC_BY_KIND: { [Kind in DemandKind]: (problem: Problem<Kind>) => Traffic } = {
  satellites: satelliteTraffic,
  sites: siteTraffic,
  gateways: gatewayTraffic,
};

/** The traffic that the problem is planned for. */
export function trafficOf<Kind extends DemandKind>(problem: Problem<Kind>): Traffic {
  return TRAFFIC_BY_KIND[problem.demand.kind](problem);
}

/** Whether loads between satellites are set against capacities. Under a supply, the capacities are that traffic's alone. */
export const hasUtilisation = (problem: Problem): boolean =>
  problem.rules.capacity !== undefined && trafficOf(problem).form === "pairs";

/** All that a plan of the problem is measured under: its own traffic first, and that between satellites last. */
export function trafficsOf(problem: Problem): Traffic[] {
  const own = trafficOf(problem);
  return own.measures === GROUPS.satellites ? [own] : [own, satelliteTraffic(problem, hasUtilisation(problem))];
}

/** The groups of measures that a plan of the problem stores, in the same order. */
export function groupsOf(problem: Problem, routing = DEFAULT_OPTIONS.routing): MeasureGroup[] {
  const plan = {
    hasUtilisation: hasUtilisation(problem),
    hasAcquisition: problem.rules.setupS !== undefined,
    hasLinkWeights: setsLinkWeights(routing),
  };
  return trafficsOf(problem).map(({ measures }, at) => storedPartOf(measures, { ...plan, isOwnTraffic: at === 0 }));
}
