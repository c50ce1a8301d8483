// The traffic that a problem is planned for, as tables. Numbers are given in full.

import type { Problem } from "../../../model/problem.js";
import { midpointS } from "../../../model/rules.js";
import { trafficOf } from "../../../traffic/kinds.js";
import { gatewaysOf } from "../../../traffic/traffic.js";
import { csvLine, textCell } from "../../output/csv.js";

export function* demandCsv(problem: Problem): Generator<string> {
  for (const row of trafficOf(problem).tables.rows()) {
    yield csvLine(row.map((cell) => (typeof cell === "string" ? textCell(cell) : cell)));
  }
}

/** The satellites that each site, or each gateway in service, reaches in each state. */
export function* groundLinksCsv(problem: Problem): Generator<string> {
  const traffic = trafficOf(problem);
  const places = traffic.places();
  yield csvLine(["state", "site", "index", "length_km", ...(gatewaysOf(traffic).length > 0 ? ["gateway_gbps"] : [])]);
  for (let state = 0; state < problem.span.states; state++) {
    const { groundLinks } = traffic.at(midpointS(problem.span, state));
    for (const [at, { name, rateGbps }] of places.entries()) {
      const rate = rateGbps === undefined ? [] : [rateGbps];
      for (const { satellite, lengthM } of groundLinks[at]) {
        yield csvLine([state, textCell(name), satellite, lengthM / 1000, ...rate]);
      }
    }
  }
}
