// The traffic that a problem is planned for, as tables. Numbers are given in full.

import type { Problem } from "../../../model/problem.js";
import { accessOf } from "../../../routing/flow/access.js";
import { siteSnapshotOf } from "../../../routing/sites/snapshot.js";
import { snapshotOf } from "../../../routing/snapshot.js";
import { csvLine, textCell } from "../../output/csv.js";

/** By pair of sites where there are sites, and otherwise by state and satellite. */
export function* demandCsv(problem: Problem): Generator<string> {
  const { ground, delivery } = problem.demand;
  if (ground) {
    const names = ground.sites.map(({ name }) => textCell(name));
    yield csvLine(["site_a", "site_b", "demand"]);
    for (const [at, demand] of ground.traffic.entries()) {
      const a = Math.floor(at / names.length);
      const b = at % names.length;
      if (a < b && demand > 0) yield csvLine([names[a], names[b], demand]);
    }
    return;
  }
  yield csvLine(["state", "index", delivery ? "asked_gbps" : "level"]);
  for (let state = 0; state < problem.span.states; state++) {
    const snapshot = snapshotOf(problem, state);
    const values = delivery ? accessOf(snapshot, delivery, state).askedGbps : snapshot.levels;
    for (const [index, value] of values.entries()) yield csvLine([state, index, value]);
  }
}

/** The satellites that each site, or each gateway in service, reaches in each state. */
export function* groundLinksCsv(problem: Problem): Generator<string> {
  const { ground, delivery } = problem.demand;
  const places = ground?.sites ?? delivery?.gateways ?? [];
  yield csvLine(["state", "site", "index", "length_km", ...(delivery ? ["gateway_gbps"] : [])]);
  for (let state = 0; state < problem.span.states; state++) {
    const snapshot = snapshotOf(problem, state);
    const gateways = delivery && accessOf(snapshot, delivery, state).gateways;
    const reached = ground
      ? siteSnapshotOf(snapshot, ground).groundLinks
      : (gateways ?? []).map(({ rateGbps, feederLinks }) => (rateGbps > 0 ? feederLinks : []));
    for (const [at, links] of reached.entries()) {
      const rate = gateways ? [gateways[at].rateGbps] : [];
      for (const { satellite, lengthM } of links) {
        yield csvLine([state, textCell(places[at].name), satellite, lengthM / 1000, ...rate]);
      }
    }
  }
}
