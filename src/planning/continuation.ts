// From a state of an earlier plan to the wiring that a new plan's first state follows.

import { FixedLinks } from "../links/fixed-links.js";
import type { Instance } from "../links/instance.js";
import { commonLinks, filterLinks, linkChanges, linkKey, linkKeys } from "../links/link-list.js";
import { assignmentIn, compareRuns, type LinkRun } from "../links/link-runs.js";
import { assignTerminals } from "../links/terminals/assign.js";
import { isAimed, namesTerminals, type TerminalAssignment } from "../links/terminals/assignment.js";
import type { FirstChanges } from "../model/continuation.js";
import type { SearchOptions } from "../model/options.js";
import type { ProblemWithoutDemand } from "../model/problem.js";
import type { LinkList } from "../model/rules.js";
import type { Constellation } from "../orbits/constellation.js";
import type { Network } from "../routing/network.js";
import { networkOver } from "../routing/network.js";
import { continuedCap } from "../search/guided/guided.js";
import type { Wiring } from "../search/state-range.js";

/** One state of an earlier plan. */
export interface EarlierState {
  name: string;
  problem: ProblemWithoutDemand;
  state: number;
  /** The runs that are up in it, in the order of the network's links. */
  runs: LinkRun[];
  network: Network;
}

/** What a plan takes from an earlier one. */
export interface Inheritance {
  wiring: Wiring;
  /** How many links the earlier state has in all. */
  links: number;
}

export function firstChanges(
  { wiring, links }: Inheritance,
  first: LinkList,
  instance: Instance,
  options: SearchOptions,
): FirstChanges {
  const { added } = linkChanges(wiring.links, first);
  const kept = first.length / 2 - added;
  return { kept, added, removed: links - kept, maxNewLinks: continuedCap(instance, options) };
}

/** By a satellite's index in `earlier`, the index in `later` of the one with its id. */
export function matchById(earlier: Constellation, later: Constellation): Map<number, number> {
  const indexOf = new Map(earlier.satellites.map(({ id }, index) => [id, index]));
  return new Map(later.satellites.flatMap(({ id }, index) => (indexOf.has(id) ? [[indexOf.get(id) ?? 0, index]] : [])));
}

/** Those of the links that the first state can hold on the terminals that they had, or on any if they had none. */
function onTerminals(instance: Instance, links: LinkList, held?: TerminalAssignment): TerminalAssignment {
  const candidates = instance.candidates(0, held);
  const gathered = new FixedLinks(candidates);
  gathered.takeAll(candidates.required);
  gathered.takeAll(filterLinks(links, (a, b) => candidates.allows(a, b)));
  const kept = assignTerminals(candidates, commonLinks(gathered.links, links));
  // The folder stands alone, so an inherited terminal is no excuse for a link that the scenario requires.
  const served = new Set(linkKeys(instance.candidates(0, kept).required));
  const blocked = new Set(filterLinks(instance.candidates(0).required, (a, b) => !served.has(linkKey(a, b))));
  return assignTerminals(
    candidates,
    filterLinks(kept.links, (a, b) => !blocked.has(a) && !blocked.has(b)),
  );
}

/** The earlier plan's links between the satellites that stay, by their new indices, with their terminals and weights. */
export function inheritedWiring(earlier: EarlierState, instance: Instance): Wiring {
  const { constellation, rules } = instance.problem;
  const matched = matchById(earlier.problem.constellation, constellation);
  const { extraM } = earlier.network;
  const runs = earlier.runs
    .flatMap((run, link): (LinkRun & { link: number })[] => {
      const a = matched.get(run.a);
      const b = matched.get(run.b);
      if (a === undefined || b === undefined) return [];
      const terminals: LinkRun["terminals"] = run.terminals && [run.terminals[1], run.terminals[0]];
      return [a < b ? { ...run, link, a, b } : { ...run, link, a: b, b: a, terminals }];
    })
    .sort(compareRuns);
  const links = Int32Array.from(runs.flatMap(({ a, b }) => [a, b]));
  // The numbers of terminals that were all alike say nothing of where they point.
  const keepsTerminals = isAimed(earlier.problem.rules) || !isAimed(rules);
  const held = keepsTerminals ? assignmentIn(runs) : undefined;
  const wiring = namesTerminals(rules) ? onTerminals(instance, links, held) : { links };
  const renumbered = { links, extraM: extraM && Uint32Array.from(runs, ({ link }) => extraM[link]) };
  return { ...wiring, ...networkOver(wiring.links, renumbered) };
}
