import { Candidates } from "../../links/candidates.js";
import { Instance } from "../../links/instance.js";
import type { TerminalAssignment } from "../../links/terminals/assignment.js";
import type { Problem } from "../../model/problem.js";
import { Router } from "../../routing/router.js";
import { snapshotOf } from "../../routing/snapshot.js";
import { planGuided } from "../../search/guided/guided.js";
import type { Choice } from "../../search/member.js";
import type { Search } from "../../search/method.js";
import { checkFeasible } from "../rules/feasibility.js";

export type PartWay = Search & Required<Pick<Search, "from">>;

/** Offers a state only the links that last until `end`, the first state after them. */
class LastingInstance extends Instance {
  private found: Candidates | undefined;

  constructor(
    problem: Problem,
    private readonly end: number,
  ) {
    super(problem);
  }

  override candidates(state: number, before?: TerminalAssignment): Candidates {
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
  const { problem } = search.instance;
  const { states } = problem.span;
  const router = new Router(problem.rules.terminals, search.runner);
  const options = { ...search.options, static: false, cycle: false };
  const reportAt = (state: number) => search.onProgress((state - search.from.state) / (states - search.from.state));
  for (let { from } = search; from.state < states; ) {
    const start = from.state;
    const end = nextFailure(problem, from.state);
    const instance = new LastingInstance(problem, end);
    checkFeasible(problem, instance.candidates(start));
    const found: Choice = (
      await planGuided({ ...search, instance, options, from, onProgress: () => reportAt(start) }).next()
    ).value;
    const { links } = found.chosen;
    for (let state = start; state < end; state++) {
      const chosen = { links, stats: (await router.score(snapshotOf(problem, state), links)).stats };
      yield { front: [chosen], chosen, terminals: found.terminals };
      await reportAt(state + 1);
    }
    from = { state: end, links, terminals: found.terminals };
  }
}
