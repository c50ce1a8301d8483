import type { LinkRun } from "../../links/link-runs.js";
import { largest } from "../../metrics/summarise.js";
import type { LifetimeBin } from "./data.js";

const MAX_BINS = 32;

/** Every run of the plan, counted by how many states it lasts. */
export function lifetimesOf(runs: LinkRun[], states: number): LifetimeBin[] {
  const lengths = runs.map(({ firstState, lastState }) => lastState - firstState + 1);
  const longest = Math.max(1, largest(lengths));
  const width = Math.ceil(longest / MAX_BINS);
  const bins = Array.from({ length: Math.ceil(longest / width) }, (_, at) => ({
    leastStates: at * width + 1,
    mostStates: Math.min(longest, (at + 1) * width),
    whole: 0,
    cut: 0,
  }));
  for (const [at, { firstState, lastState }] of runs.entries()) {
    bins[Math.floor((lengths[at] - 1) / width)][firstState === 0 || lastState === states - 1 ? "cut" : "whole"]++;
  }
  return bins;
}
