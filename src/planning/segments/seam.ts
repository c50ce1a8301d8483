import { linkChanges } from "../../links/link-list.js";
import { terminalLookup } from "../../links/terminals/held.js";
import { withDistinctTerminals } from "../../links/terminals/renumber.js";
import { scoreFast } from "../../routing/fast.js";
import { sceneOf } from "../../routing/scene.js";
import { mostJoinLinks } from "../../search/guided/terms.js";
import type { Choice } from "../../search/member.js";
import type { Search } from "../../search/method.js";
import type { Problem } from "../../search/problem.js";
import { heldOf, type Wiring } from "../../search/stretch.js";
import { changeFault } from "../network-faults.js";

/** Terminals that are all alike can be renumbered afterward. The others must agree. */
function keepsTerminals({ constellation, rules }: Problem, before: Wiring, { links, terminals }: Wiring): boolean {
  const held = heldOf(before);
  if (!held || !terminals) return true;
  const [had, distinct] = [terminalLookup(held, constellation.satellites.length), withDistinctTerminals(rules)];
  return links.every((end, at) => !distinct.has(end) || (had(end, links[at ^ 1]) ?? terminals[at]) === terminals[at]);
}

/** Whether a wiring that was planned apart may follow `before` in a state, by every rule that spans two states. */
function mayFollow({ setting, options }: Search, state: number, before: Wiring, wiring: Wiring): boolean {
  const { rules } = setting.problem;
  const most = options.method === "guided" ? mostJoinLinks(options, setting.candidates(state)) : Infinity;
  return (
    linkChanges(before.links, wiring.links).added <= most &&
    keepsTerminals(setting.problem, before, wiring) &&
    (rules.setupS === undefined || changeFault(setting, state, before.links, wiring.links) === null)
  );
}

/**
 * A method's choices over the search's stretch. In the state that the stretch leads `toward`, the wiring given for it
 * is taken instead, if it may follow; otherwise the method plans that state like any other.
 */
export async function* withSeam(search: Search, choices: AsyncGenerator<Choice>): AsyncGenerator<Choice> {
  if (!search.stretch) return yield* choices;
  const { problem } = search.setting;
  const { first, end, toward } = search.stretch;
  let before: Wiring | undefined = search.stretch.before;
  for (let state = first; state < end; state++) {
    if (state === toward?.state && before && mayFollow(search, state, before, toward)) {
      const { links, terminals } = toward;
      const chosen = { links, figures: scoreFast(sceneOf(problem, state), problem.rules.terminals, links) };
      return yield { front: [chosen], chosen, terminals };
    }
    const choice: Choice = (await choices.next()).value;
    before = { links: choice.chosen.links, terminals: choice.terminals };
    yield choice;
  }
}
