import { Candidates } from "../links/candidates.js";
import type { Held } from "../links/terminals/held.js";
import { Router } from "../routing/router.js";
import { sceneOf } from "../routing/scene.js";
import { planGuided } from "../search/guided/guided.js";
import type { Choice } from "../search/member.js";
import type { Search } from "../search/method.js";
import type { Problem } from "../search/problem.js";
import { Setting } from "../search/setting.js";
import { checkFeasible } from "./feasibility.js";

export type PartWay = Search & Required<Pick<Search, "from">>;

/** Offers a state only the links that last until `end`, the first state after them. */
class LastingSetting extends Setting {
  private found: Candidates | undefined;

  constructor(
    problem: Problem,
    private readonly end: number,
  ) {
    super(problem);
  }

  override candidates(state: number, before?: Held): Candidates {
    if (state >= this.end) return super.candidates(state, before);
    if (this.found?.state !== state || this.found.before !== before) {
      this.found = new Candidates(this.geometry, this.policy, this.problem.rules, state, this.end - state, before);
    }
    return this.found;
  }
}

/** The next state in which a satellite fails, as one does where an earlier repair was from a later state. */
function nextFailure({ rules, span }: Problem, state: number): number {
  return (rules.outages ?? [])
    .filter(({ kind, firstState }) => kind === "satellite" && firstState > state)
    .reduce((first, { firstState }) => Math.min(first, firstState), span.states);
}

/** Repairs a static plan: its links change where satellites fail, and nowhere else. */
export async function* repairStatic(search: PartWay): AsyncGenerator<Choice> {
  const { problem } = search.setting;
  const { states } = problem.span;
  const router = new Router(problem.rules.terminals, search.runner);
  const options = { ...search.options, static: false, cycle: false };
  const reportAt = (state: number) => search.report((state - search.from.state) / (states - search.from.state));
  for (let { from } = search; from.state < states; ) {
    const [start, end] = [from.state, nextFailure(problem, from.state)];
    const setting = new LastingSetting(problem, end);
    checkFeasible(problem, setting.candidates(start));
    const found: Choice = (
      await planGuided({ ...search, setting, options, from, report: () => reportAt(start) }).next()
    ).value;
    const { links } = found.chosen;
    for (let state = start; state < end; state++) {
      const chosen = { links, figures: (await router.score(sceneOf(problem, state), links)).figures };
      yield { front: [chosen], chosen, terminals: found.terminals };
      await reportAt(state + 1);
    }
    from = { state: end, links, terminals: found.terminals };
  }
}
