import type { Candidates } from "../../links/candidates.js";
import { componentsInService } from "../../links/components.js";
import type { Instance } from "../../links/instance.js";
import { filterLinks, linkKey, linkKeys } from "../../links/link-list.js";
import { option, PlanError } from "../../model/errors.js";
import type { Problem } from "../../model/problem.js";
import { Topology } from "../../search/topology/topology.js";
import { areFew } from "../../search/topology/unlinkable.js";
import { pinsDue, whyNotNearest } from "./network-faults.js";

function whyIsolated({ constellation }: Problem, candidates: Candidates, satellite: number): string {
  const { state, states, rules, out } = candidates;
  const who = `Satellite ${satellite} (${constellation.satellites[satellite].name})`;
  if (states > 1) {
    const failing = rules.outages?.some((outage) => outage.satellite === satellite) ? ", with its outages" : "";
    return `${who} has no link that stays usable for the whole span${failing}. Plan a shorter span, or leave out ${option("static")}.`;
  }
  const why = whyNotNearest(
    candidates,
    state,
    satellite,
    [...constellation.satellites.keys()].filter((other) => !out.has(other)),
  );
  const sections = rules.groups ? "links and terminals" : "links";
  return `${who} has no usable link in state ${state}.${why ? ` The ${why}.` : ""} Add satellites, raise the altitude, or loosen the limits under ${sections}.`;
}

/** Throws for the first state in which a pinned link cannot be held, whatever the other links are. */
export function checkPins(instance: Instance): void {
  const { span, rules } = instance.problem;
  for (let state = 0; rules.pins && state < span.states; state++) {
    const due = pinsDue(instance, state);
    if (due.length === 0) continue;
    const held = new Set(linkKeys(instance.candidates(state).required));
    const [a, b] = filterLinks(due, (x, y) => !held.has(linkKey(x, y)));
    if (a === undefined) continue;
    const why =
      instance.geometry.whyUnusable(a, b, state) ?? "other pinned links take the terminals that could serve it";
    throw new PlanError(
      `The pinned link ${a}-${b} cannot be held in state ${state}: ${why}. Change its times in links.pinned, or remove it.`,
    );
  }
}

function checkRedundant(
  { constellation }: Problem,
  { terminalCounts, state }: Candidates,
  unlinked: Set<number>,
): void {
  const single = terminalCounts.findIndex((count, satellite) => count < 2 && !unlinked.has(satellite));
  if (single < 0) return;
  throw new PlanError(
    `links.redundant takes two links at every satellite, but satellite ${single} (${constellation.satellites[single].name}) has one terminal in service in state ${state}. Give it more, or set links.redundant to false.`,
  );
}

/** Throws where it is plain, before any search, that no topology can connect the satellites. */
export function checkFeasible(problem: Problem, candidates: Candidates): void {
  const { satellites, fixed, rules, out } = candidates;
  const inService = satellites - out.size;
  const { shells } = problem.constellation;
  const mayStayApart = !rules.betweenShells && shells.length > 1;
  if (satellites < 2) throw new PlanError("One satellite has nothing to link to. Plan at least two.");
  if (rules.terminals === 1 && inService > (mayStayApart ? 2 * shells.length : 2)) {
    throw new PlanError(
      `${inService} satellites with one terminal each cannot be connected: a satellite needs two links to pass traffic on. Raise links.terminals.`,
    );
  }
  const topology = new Topology(candidates);
  const isolated = [...Array(satellites).keys()].filter(
    (satellite) =>
      inService > 1 &&
      !out.has(satellite) &&
      topology.degree(satellite) === 0 &&
      !candidates.near(satellite).some((other) => candidates.allows(satellite, other)),
  );
  // One that is out for a time could be linked for the rest, by a plan that is not static.
  const failing = (satellite: number) =>
    rules.outages?.some((one) => one.kind === "satellite" && one.satellite === satellite);
  const refused = isolated.find(
    (satellite) => !areFew(isolated.length, inService) || (candidates.states > 1 && failing(satellite)),
  );
  if (refused !== undefined) throw new PlanError(whyIsolated(problem, candidates, refused));
  const unlinked = new Set([...out, ...isolated]);
  if (rules.redundant) checkRedundant(problem, candidates, unlinked);
  const parts = componentsInService(satellites, fixed, unlinked);
  const closed = parts.find((members) => members.every((satellite) => topology.spareTerminals(satellite) === 0));
  if (closed && parts.length > (mayStayApart ? shells.length : 1)) {
    throw new PlanError(
      `The plane of satellite ${closed[0]} cannot be connected to the rest: its fixed in-plane ${rules.pins ? "and pinned " : ""}links take all ${candidates.terminalCounts[closed[0]]} terminals. Raise links.terminals${rules.groups ? " and the count under terminals" : ""}, or set links.intra_plane to free.`,
    );
  }
}
