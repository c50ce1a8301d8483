import type { GroundSummary } from "../../analysis/score/ground-summary.js";
import { GroundTally } from "../../analysis/score/under-ground.js";
import { gridLinks } from "../../analysis/score/wirings.js";
import { Instance } from "../../links/instance.js";
import type { SiteDemand } from "../../model/demand.js";
import type { Problem } from "../../model/problem.js";
import type { LinkList } from "../../model/rules.js";
import { scoresCsv } from "./scores-table.js";

/** Makes ground.csv from nothing but each state's links, so that it is the same however they came about. */
export class GroundTable {
  private readonly instance: Instance;
  private readonly tally: GroundTally;

  /** Null for a problem without ground demand. */
  static of(problem: Problem): GroundTable | null {
    return problem.demand.ground ? new GroundTable(problem, problem.demand.ground) : null;
  }

  private constructor(problem: Problem, demand: SiteDemand) {
    this.instance = new Instance(problem);
    this.tally = new GroundTally(problem, demand);
  }

  add(state: number, links: LinkList): void {
    this.tally.add(state, { plan: links, grid: gridLinks(this.instance, state) });
  }

  finish(): { lines: Iterable<string>; summary: GroundSummary } {
    const scored = this.tally.result();
    const { summary, throughputUnit, uncovered, unjoined } = scored;
    return { lines: scoresCsv(scored), summary: { ...summary, throughputUnit, uncovered, unjoined } };
  }
}
