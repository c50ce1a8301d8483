import type { LinkList } from "../links/rules.js";
import { chooseFewestChanges } from "./choose.js";
import type { Choice, Member } from "./member.js";
import type { Search } from "./method.js";

/** Searches each state on its own, several at once, and takes the member of its front with the fewest changes. */
export async function* planStateByState({
  setting,
  options,
  runner,
  report,
  secondsLeft,
}: Search): AsyncGenerator<Choice> {
  const { states } = setting.problem.span;
  const limitS = secondsLeft();
  const seconds = limitS === null ? null : limitS / Math.ceil(states / runner.threads);
  const ahead = runner.threads === 1 ? 1 : 2 * runner.threads;
  const running: Promise<Member[]>[] = [];
  let previous: LinkList | null = null;
  for (let state = 0; state < states; state++) {
    while (running.length < ahead && state + running.length < states) {
      const job = runner.searchAlone({ kind: "alone", options, state: state + running.length, seconds });
      // A failure is met when its state's turn comes; until then it must not count as unhandled.
      job.catch(() => {});
      running.push(job);
    }
    const front = await (running.shift() as Promise<Member[]>);
    const chosen = chooseFewestChanges(front, previous);
    previous = chosen.links;
    await report((state + 1) / states);
    yield { front, chosen };
  }
}
