import { namesTerminals } from "../../links/terminals/assignment.js";
import { awaitedLater } from "../../model/lazy.js";
import type { LinkList } from "../../model/rules.js";
import { chooseFewestChanges } from "../choose.js";
import type { Choice, Member } from "../member.js";
import { rangeOf, type Search } from "../method.js";
import { StateConstraints } from "../state-constraints.js";
import { assignmentOf } from "../state-range.js";

/** Searches each state on its own, several at once, and takes the member of its front with the fewest changes. */
export async function* planStateByState(search: Search): AsyncGenerator<Choice> {
  const { instance, options, runner, onProgress, secondsLeft } = search;
  const { first, end, before } = rangeOf(search);
  const constraints = new StateConstraints(instance, options, assignmentOf(before));
  // A link keeps its terminals, so a state's search must then wait for the state before.
  const atOnce = namesTerminals(instance.problem.rules) ? 1 : runner.threads;
  const limitS = secondsLeft();
  const seconds = limitS === null ? null : limitS / Math.ceil((end - first) / atOnce);
  const ahead = atOnce === 1 ? 1 : 2 * atOnce;
  const running: Promise<Member[]>[] = [];
  let previous: LinkList | null = before?.links ?? null;
  for (let state = first; state < end; state++) {
    while (running.length < ahead && state + running.length < end) {
      const job = runner.searchIndependent({
        kind: "independent",
        options,
        state: state + running.length,
        seconds,
        before: constraints.before,
      });
      running.push(awaitedLater(job));
    }
    const front = await (running.shift() as Promise<Member[]>);
    const choice = constraints.settle(state, { front, chosen: chooseFewestChanges(front, previous) });
    previous = choice.chosen.links;
    await onProgress((state + 1 - first) / (end - first));
    yield choice;
  }
}
