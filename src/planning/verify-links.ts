import { whySplit } from "../links/connectivity.js";
import { LinkGeometry } from "../links/geometry.js";
import { satellitesOut } from "../links/outages.js";
import { LinkPolicy } from "../links/policy.js";
import type { LinkList } from "../links/rules.js";
import type { Problem } from "../search/problem.js";
import type { LinkRun } from "./link-runs.js";
import type { Row } from "./plan.js";
import type { Fault } from "./verify-fault.js";

/** Checks the links of a state against the scenario's rules. */
export class LinkChecker {
  private readonly geometry: LinkGeometry;
  private readonly policy: LinkPolicy;

  constructor(private readonly problem: Problem) {
    this.geometry = new LinkGeometry(problem.constellation, problem.span, problem.rules);
    this.policy = new LinkPolicy(problem.constellation, problem.rules);
  }

  /** `runs` are those up in the state, and `links` the same as a list. */
  *faults(state: number, runs: Row<LinkRun>[], links: LinkList): Generator<Fault> {
    const { constellation, rules } = this.problem;
    const fault = (line: number | null, problem: string): Fault => ({ file: "links.csv", line, state, problem });

    const heldBy = constellation.satellites.map((): Row<LinkRun>[] => []);
    for (const run of runs) {
      const { a, b, line } = run;
      heldBy[a].push(run);
      heldBy[b].push(run);
      const forbidden = state === run.firstState && this.policy.whyForbidden(a, b);
      if (forbidden) yield fault(line, `link ${a}-${b} is not allowed: ${forbidden}`);
      if (!this.geometry.usable(a, b, state)) {
        yield fault(line, `link ${a}-${b} is not usable: ${this.geometry.whyUnusable(a, b, state)}`);
      }
    }

    for (const [satellite, held] of heldBy.entries()) {
      if (held.length <= rules.terminals) continue;
      const lines = held.map((run) => run.line).join(", ");
      const problem = `satellite ${satellite} holds ${held.length} links (lines ${lines}), but links.terminals is ${rules.terminals}`;
      yield fault(null, problem);
    }

    const { ringLinks } = this.policy;
    for (let at = 0; at < ringLinks.length; at += 2) {
      const [a, b] = ringLinks.subarray(at, at + 2);
      if (!heldBy[a].some((run) => run.b === b) && this.geometry.usable(a, b, state)) {
        yield fault(null, `the fixed in-plane link ${a}-${b} is usable but missing; add it`);
      }
    }

    const split = whySplit(constellation, rules, links, satellitesOut(rules, state));
    if (split) yield fault(null, split);
  }
}
