import type { Problem } from "../model/problem.js";
import { Candidates } from "./candidates.js";
import { LinkGeometry } from "./geometry.js";
import { LinkPolicy } from "./policy.js";
import type { TerminalAssignment } from "./terminals/assignment.js";

/** A problem, with what each thread works out from it once. */
export class Instance {
  readonly geometry: LinkGeometry;
  readonly policy: LinkPolicy;
  private latest: Candidates | undefined;
  private readonly lasting = new Map<string, Candidates>();

  constructor(readonly problem: Problem) {
    this.geometry = new LinkGeometry(problem.constellation, problem.span, problem.rules);
    this.policy = new LinkPolicy(problem.constellation, problem.rules);
  }

  /** `before` is what the state before held, where the plan names terminals. */
  candidates(state: number, before?: TerminalAssignment): Candidates {
    if (this.latest?.state !== state || this.latest.before !== before)
      this.latest = new Candidates(this.geometry, this.policy, this.problem.rules, state, 1, before);
    return this.latest;
  }

  /** The links that are usable from state `first` until `end`, the state after the last: by default, in the whole span. */
  lastingCandidates(
    { first, end } = { first: 0, end: this.problem.span.states },
    before?: TerminalAssignment,
  ): Candidates {
    const known = this.lasting.get(`${first}-${end}`);
    if (known && !before) return known;
    const found = new Candidates(this.geometry, this.policy, this.problem.rules, first, end - first, before);
    if (!before) this.lasting.set(`${first}-${end}`, found);
    return found;
  }
}
