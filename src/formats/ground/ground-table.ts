import type { GroundDemand } from "../../demand/ground/sites.js";
import type { LinkList } from "../../links/rules.js";
import type { GroundSummary } from "../../planning/rescore/ground-summary.js";
import { GroundTally } from "../../planning/rescore/under-ground.js";
import { gridLinks } from "../../planning/rescore/wirings.js";
import type { Problem } from "../../search/problem.js";
import { Setting } from "../../search/setting.js";
import { scoresCsv } from "./scores-table.js";

/** Makes ground.csv from nothing but each state's links, so that it is the same however they came about. */
export class GroundTable {
  private readonly setting: Setting;
  private readonly tally: GroundTally;

  /** Null for a problem without ground demand. */
  static of(problem: Problem): GroundTable | null {
    return problem.demand.ground ? new GroundTable(problem, problem.demand.ground) : null;
  }

  private constructor(problem: Problem, demand: GroundDemand) {
    this.setting = new Setting(problem);
    this.tally = new GroundTally(problem, demand);
  }

  add(state: number, links: LinkList): void {
    this.tally.add(state, { plan: links, grid: gridLinks(this.setting, state) });
  }

  finish(): { lines: Iterable<string>; summary: GroundSummary } {
    const scored = this.tally.result();
    const { summary, throughputUnit, uncovered, unjoined } = scored;
    return { lines: scoresCsv(scored), summary: { ...summary, throughputUnit, uncovered, unjoined } };
  }
}
