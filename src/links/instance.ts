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
  private wholeSpan: Candidates | undefined;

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

  /** The links that are usable from the first state to the last. */
  lastingCandidates(): Candidates {
    this.wholeSpan ??= new Candidates(this.geometry, this.policy, this.problem.rules, 0, this.problem.span.states);
    return this.wholeSpan;
  }
}
