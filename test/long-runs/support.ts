import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "vitest";
import type { Engine } from "../../src/execution/engines/engine.js";
import { thisThreadEngine } from "../../src/execution/engines/this-thread.js";
import { type FolderRun, planWithoutReport } from "../../src/execution/plan-to-folder.js";
import { isJournal } from "../../src/formats/plan-folder/files.js";
import type { PlanInputs } from "../../src/formats/plan-folder/write.js";
import type { PlanOptions } from "../../src/model/options.js";
import { inputFiles } from "../support/input-files.js";

export const newFolder = () => join(dirname(inputFiles({ unused: "" })), "plan");

export const contents = (dir: string) =>
  Object.fromEntries(readdirSync(dir).map((name) => [name, readFileSync(join(dir, name), "utf8")]));

export const journalsIn = (dir: string) =>
  readdirSync(join(dir, "unfinished"))
    .filter(isJournal)
    .map((name) => join(dir, "unfinished", name));

export const storedStates = (dir: string) =>
  journalsIn(dir).reduce((sum, path) => sum + readFileSync(path, "utf8").split("\n").length - 1, 0);

export async function planInto(inputs: PlanInputs, options: Partial<PlanOptions>, run: Partial<FolderRun> = {}) {
  const { dir = newFolder() } = run;
  return { dir, ...(await planWithoutReport(inputs, options, { threads: 1, ...run, dir })) };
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
  inputs: PlanInputs,
  options: Partial<PlanOptions>,
  run: Partial<FolderRun> = {},
) {
  const { dir = newFolder() } = run;
  const stop = new AbortController();
  const engine = watched((count) => count === states && stop.abort(), run.engine);
  await expect(planInto(inputs, options, { ...run, dir, engine, signal: stop.signal })).rejects.toThrow(/aborted/);
  return dir;
}
