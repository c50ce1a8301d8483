import { linkChanges } from "../../links/link-list.js";
import { terminalLookup } from "../../links/terminals/assignment.js";
import { withDistinctTerminals } from "../../links/terminals/renumber.js";
import type { Problem } from "../../model/problem.js";
import { scoreFast } from "../../routing/satellites/fast.js";
import { snapshotOf } from "../../routing/snapshot.js";
import { maxJoinLinks } from "../../search/guided/join/join.js";
import type { Choice } from "../../search/member.js";
import type { Search } from "../../search/method.js";
import { assignmentOf, type Wiring } from "../../search/state-range.js";
import { changeFault } from "../rules/network-faults.js";

/** Terminals that are all alike can be renumbered afterward. The others must agree. */
function keepsTerminals({ constellation, rules }: Problem, before: Wiring, { links, terminals }: Wiring): boolean {
  const held = assignmentOf(before);
  if (!held || !terminals) return true;
  const had = terminalLookup(held, constellation.satellites.length);
  const distinct = withDistinctTerminals(rules);
  return links.every((end, at) => !distinct.has(end) || (had(end, links[at ^ 1]) ?? terminals[at]) === terminals[at]);
}

/** Whether a wiring that was planned apart may follow `before` in a state, by every rule that spans two states. */
function mayFollow({ instance, options }: Search, state: number, before: Wiring, wiring: Wiring): boolean {
  const { rules } = instance.problem;
  const most = options.method === "guided" ? maxJoinLinks(options, instance.candidates(state)) : Infinity;
  return (
    linkChanges(before.links, wiring.links).added <= most &&
    keepsTerminals(instance.problem, before, wiring) &&
    (rules.setupS === undefined || changeFault(instance, { state }, before.links, wiring.links) === null)
  );
}

/**
 * A method's choices over the search's range. In the state that the range leads `toward`, the wiring given for it
 * is taken instead, if it may follow; otherwise the method plans that state like any other.
 */
export async function* withBoundary(search: Search, choices: AsyncGenerator<Choice>): AsyncGenerator<Choice> {
  if (!search.range?.toward) return yield* choices;
  const { problem } = search.instance;
  const { first, end, toward } = search.range;
  let before: Wiring | undefined = search.range.before;
  for (let state = first; state < end; state++) {
    if (state === toward?.state && before && mayFollow(search, state, before, toward)) {
      const { links, terminals } = toward;
      const chosen = { links, stats: scoreFast(snapshotOf(problem, state), problem.rules.terminals, links) };
      return yield { front: [chosen], chosen, terminals };
    }
    const choice: Choice = (await choices.next()).value;
    before = { links: choice.chosen.links, terminals: choice.terminals };
    yield choice;
  }
}
