import type { Fault } from "../../model/fault.js";
import type { SearchOptions } from "../../model/options.js";
import type { Changes } from "../../model/rules.js";
import type { PlannedState } from "../planned-state.js";
import { changeFaults } from "./change-faults.js";

/** The states whose network is not connected, and what is wrong in the first of them. */
export interface Split {
  states: number[];
  why: string;
}

/** Both are null for a valid plan. */
export interface Validity {
  split: Split | null;
  /** The first change of links that the options forbid. */
  brokenOption: Fault | null;
}

/** Notes what is wrong with a plan as its states pass. */
export class ValidityTally {
  private readonly found: Validity = { split: null, brokenOption: null };

  constructor(private readonly options: SearchOptions) {}

  add({ state, metrics: { plan }, whySplit }: PlannedState): void {
    this.checkChanges(state, { added: plan.links_added ?? 0, removed: plan.links_removed ?? 0 });
    if (whySplit === undefined) return;
    this.found.split ??= { states: [], why: whySplit };
    this.found.split.states.push(state);
  }

  finish(cycleChanges: Changes | null): Validity {
    if (cycleChanges) this.checkChanges(0, cycleChanges);
    return this.found;
  }

  private checkChanges(state: number, changes: Changes): void {
    this.found.brokenOption ??= [...changeFaults(this.options, state, changes)].at(0) ?? null;
  }
}
