import type { LinkList } from "../links/rules.js";
import { namesTerminals } from "../links/terminals/held.js";
import { chooseFewestChanges } from "./choose.js";
import type { Choice, Member } from "./member.js";
import { type Search, stretchOf } from "./method.js";
import { heldOf } from "./stretch.js";
import { Succession } from "./succession.js";

/** Searches each state on its own, several at once, and takes the member of its front with the fewest changes. */
export async function* planStateByState(search: Search): AsyncGenerator<Choice> {
  const { setting, options, runner, report, secondsLeft } = search;
  const { first, end, before } = stretchOf(search);
  const succession = new Succession(setting, options, heldOf(before));
  // A link keeps its terminals, so a state's search must then wait for the state before.
  const atOnce = namesTerminals(setting.problem.rules) ? 1 : runner.threads;
  const limitS = secondsLeft();
  const seconds = limitS === null ? null : limitS / Math.ceil((end - first) / atOnce);
  const ahead = atOnce === 1 ? 1 : 2 * atOnce;
  const running: Promise<Member[]>[] = [];
  let previous: LinkList | null = before?.links ?? null;
  for (let state = first; state < end; state++) {
    while (running.length < ahead && state + running.length < end) {
      const job = runner.searchAlone({
        kind: "alone",
        options,
        state: state + running.length,
        seconds,
        before: succession.before,
      });
      // A failure is met when its state's turn comes; until then it must not count as unhandled.
      job.catch(() => {});
      running.push(job);
    }
    const front = await (running.shift() as Promise<Member[]>);
    const choice = succession.settle(state, { front, chosen: chooseFewestChanges(front, previous) });
    previous = choice.chosen.links;
    await report((state + 1 - first) / (end - first));
    yield choice;
  }
}
