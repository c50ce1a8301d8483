import { Instance } from "../../links/instance.js";
import { describeFault, type Fault } from "../../model/fault.js";
import type { LinkList } from "../../model/rules.js";
import type { GroundRow, Plan, Row } from "../../planning/plan.js";
import { rowsByState } from "../../planning/rules/row-faults.js";
import { type SiteScore, scoreSitesPlain } from "../../routing/sites/plain.js";
import { siteSnapshotOf } from "../../routing/sites/snapshot.js";
import type { Snapshot } from "../../routing/snapshot.js";
import { groundScoresOf } from "../score/ground-scores.js";
import type { Scores } from "../score/scores.js";
import { gridLinks, WIRINGS } from "../score/wirings.js";
import { RELATIVE_TOLERANCE } from "./metrics.js";

function shown(value: number | null): string {
  if (value === null) return "empty";
  return value === Infinity ? "unlimited" : `${Number(value.toPrecision(9))}`;
}

/** What is wrong with each of the stated figures. */
export function groundMismatches(stated: Scores, actual: Scores): string[] {
  return Object.entries(actual).flatMap(([name, value]) => {
    const given = stated[name];
    const isExact = value === null || value === Infinity || name === "unserved_pairs";
    const agrees = isExact ? given === value : given !== null && Math.abs(given - value) <= RELATIVE_TOLERANCE * value;
    return agrees ? [] : [`${name} is ${shown(given)}, but should be ${shown(value)}`];
  });
}

/** Checks ground.csv with the plain scoring, state by state. It does nothing for a plan without ground demand. */
export class GroundChecker {
  /** A row of the grid that differs is no fault of the plan: another version may wire the grid otherwise. */
  readonly warnings: string[] = [];
  private readonly rows: Row<GroundRow>[][];
  private instance: Instance | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly report: (fault: Fault) => void,
  ) {
    this.rows = rowsByState("ground.csv", plan.ground ?? [], plan.problem.span.states, report);
  }

  /** Returns what the links really score. */
  check(state: number, space: Snapshot, links: LinkList): SiteScore | null {
    const { problem } = this.plan;
    if (!problem.demand.ground) return null;
    this.instance ??= new Instance(problem);
    const snapshot = siteSnapshotOf(space, problem.demand.ground);
    const planScore = scoreSitesPlain(snapshot, links);
    const fault = (line: number | null, problem: string): Fault => ({ file: "ground.csv", line, state, problem });
    for (const wiring of WIRINGS) {
      const [row, ...repeats] = this.rows[state].filter((each) => each.wiring === wiring);
      if (!row) this.report(fault(null, `the state has no row for the ${wiring}`));
      for (const { line } of repeats)
        this.report(fault(line, `the ${wiring} is also on line ${row.line}; keep one row`));
      if (!row || (wiring === "grid" && this.warnings.length > 0)) continue;
      const score = wiring === "plan" ? planScore : scoreSitesPlain(snapshot, gridLinks(this.instance, state));
      const wrong = groundMismatches(row.scores, groundScoresOf(score));
      if (wiring === "plan") for (const text of wrong) this.report(fault(row.line, text));
      else if (wrong.length > 0) {
        const first = describeFault(fault(row.line, `the grid's ${wrong[0]}`));
        this.warnings.push(`${first}. Later rows of the grid were not checked; orbweave score --csv gives them all.`);
      }
    }
    return planScore;
  }
}
