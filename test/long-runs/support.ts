import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "vitest";
import { planFolder } from "../../src/api/plan.js";
import type { Engine } from "../../src/execution/engines/engine.js";
import { thisThreadEngine } from "../../src/execution/engines/this-thread.js";
import type { Run } from "../../src/execution/run.js";
import { isJournal } from "../../src/formats/plan-folder/files.js";
import type { LoadedScenario } from "../../src/formats/scenario/load.js";
import { completeOptions, type SearchOptions } from "../../src/model/options.js";
import { inputFiles } from "../support/input-files.js";

type RunInto = Partial<Run> & { dir?: string };

export const newFolder = () => join(dirname(inputFiles({ unused: "" })), "plan");

export const contents = (dir: string) =>
  Object.fromEntries(readdirSync(dir).map((name) => [name, readFileSync(join(dir, name), "utf8")]));

export const journalsIn = (dir: string) =>
  readdirSync(join(dir, "unfinished"))
    .filter(isJournal)
    .map((name) => join(dir, "unfinished", name));

export const storedStates = (dir: string) =>
  journalsIn(dir).reduce((sum, path) => sum + readFileSync(path, "utf8").split("\n").length - 1, 0);

export async function planInto(inputs: LoadedScenario, options: Partial<SearchOptions>, run: RunInto = {}) {
  const { dir = newFolder() } = run;
  return planFolder({ dir, loaded: inputs, options: completeOptions(options) }, { threads: 1, ...run });
}

/** An engine that tells of each state that it has stored. */
export function watched(onStored: (count: number) => void, engine: Engine = thisThreadEngine(1)): Engine {
  let count = 0;
  return {
    run: (job, listener) =>
      engine.run(job, {
        ...listener,
        onRecord(record) {
          listener.onRecord(record);
          onStored(++count);
        },
      }),
    close: () => engine.close(),
  };
}

/** Runs a plan until it has stored so many more states, and aborts it. */
export async function stopAfter(
  states: number,
  inputs: LoadedScenario,
  options: Partial<SearchOptions>,
  run: RunInto = {},
) {
  const { dir = newFolder() } = run;
  const stop = new AbortController();
  const engine = watched((count) => count === states && stop.abort(), run.engine);
  await expect(planInto(inputs, options, { ...run, dir, engine, signal: stop.signal })).rejects.toThrow(/aborted/);
  return dir;
}
