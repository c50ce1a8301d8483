import type { Fault } from "../../model/fault.js";
import type { SearchOptions } from "../../model/options.js";
import type { Changes } from "../../model/rules.js";
import type { Plan } from "../plan.js";

/** Checks the changes on entering a state against what the plan's options promise. */
export function* changeFaults(options: SearchOptions, state: number, { added, removed }: Changes): Generator<Fault> {
  const fault = (message: string): Fault => ({ file: "links.csv", line: null, state, message });
  if (options.static && added + removed > 0) {
    yield fault(`the plan is static, but links change (${added} added, ${removed} removed)`);
  }
  if (options.maxNewLinks !== null && added > options.maxNewLinks) {
    yield fault(`new links number ${added}, but max_new_links is ${options.maxNewLinks}`);
  }
}

/** Checks the step from the last state to the first, which counts in a cycle. */
export function* cycleFaults({ options, cycleChanges: stated }: Plan, actual: Changes): Generator<Fault> {
  if (!options.cycle) return;
  yield* changeFaults(options, 0, actual);
  if (stated?.added === actual.added && stated.removed === actual.removed) return;
  const message = `cycle_changes should be {"links_added": ${actual.added}, "links_removed": ${actual.removed}}`;
  yield { file: "plan.json", line: null, state: null, message };
}
