import type { LinkList } from "../links/rules.js";
import { namesTerminals } from "../links/terminals/held.js";
import { chooseFewestChanges } from "./choose.js";
import type { Choice, Member } from "./member.js";
import type { Search } from "./method.js";
import { Succession } from "./succession.js";

/** Searches each state on its own, several at once, and takes the member of its front with the fewest changes. */
export async function* planStateByState({
  setting,
  options,
  runner,
  report,
  secondsLeft,
}: Search): AsyncGenerator<Choice> {
  const { states } = setting.problem.span;
  const succession = new Succession(setting, options);
  // A link keeps its terminals, so a state's search must then wait for the state before.
  const atOnce = namesTerminals(setting.problem.rules) ? 1 : runner.threads;
  const limitS = secondsLeft();
  const seconds = limitS === null ? null : limitS / Math.ceil(states / atOnce);
  const ahead = atOnce === 1 ? 1 : 2 * atOnce;
  const running: Promise<Member[]>[] = [];
  let previous: LinkList | null = null;
  for (let state = 0; state < states; state++) {
    while (running.length < ahead && state + running.length < states) {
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
    await report((state + 1) / states);
    yield choice;
  }
}
