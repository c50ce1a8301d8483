import { setMaxListeners } from "node:events";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { holdsPlan } from "../formats/plan-folder/draft/destination.js";
import type { LoadedScenario } from "../formats/scenario/load.js";
import type { SweepLists } from "../formats/sweep/axes.js";
import { varied } from "../formats/sweep/vary.js";
import { Instance } from "../links/instance.js";
import { PlanError } from "../model/errors.js";
import type { PlanOptions } from "../model/options.js";
import { checkPlannable } from "../planning/plan-states.js";
import { type Outcome, type SweepRow, sweepRow } from "../report/sweep/rows.js";
import { type Sweep, sweepOf } from "../report/sweep/table.js";
import { writeFiles } from "../report/write-files.js";
import { openEngine } from "./engines/open.js";
import { type FolderRun, planWithoutReport } from "./plan-to-folder.js";
import { readRecord } from "./report-to-folder.js";
import { type Case, casesOf, checkSweepFolder } from "./sweep-cases.js";

export interface SweepRun extends Omit<FolderRun, "engine" | "disposable"> {
  /** Called once the input is known to be good, before any planning. */
  onStart?: (cases: number) => void;
}

/** The engine queues the jobs. This only bounds the problems in memory, where the number of workers is unknown. */
const MAX_CASES_ON_REDIS = 256;

async function outcomeOf(inputs: LoadedScenario, options: PlanOptions, run: FolderRun): Promise<Outcome> {
  // Asked apart from the planning, whose errors, such as a full disk, are no result and must stop the sweep.
  try {
    checkPlannable(new Instance(inputs.problem), options);
  } catch (error) {
    if (error instanceof PlanError) return { impossible: error.message };
    throw error;
  }
  const { split, brokenOption } = await planWithoutReport(inputs, options, run);
  // The figures are read back, so that a row is the same whether its case was planned now or earlier.
  return { record: await readRecord(run.dir), split, brokenOption };
}

async function planCases(base: LoadedScenario, cases: Case[], run: SweepRun): Promise<SweepRow[]> {
  const { threads = availableParallelism() } = run;
  const failed = new AbortController();
  const signal = AbortSignal.any([failed.signal, ...(run.signal ? [run.signal] : [])]);
  setMaxListeners(0, signal);
  const isDone = cases.map(({ name }) => Boolean(run.resume) && holdsPlan(join(run.dir, name)));
  // Progress is through the cases that are still to do, so that it tells the time left.
  const toDo = Math.max(1, isDone.filter((done) => !done).length);
  let progress = 0;

  const engine = await openEngine(run);
  const rows: SweepRow[] = [];
  const waiting = cases.entries();
  async function takeCases(): Promise<void> {
    for (const [at, { name, values, options }] of waiting) {
      await setImmediate();
      signal.throwIfAborted();
      let before = 0;
      function onProgress(fractionDone: number): void {
        if (isDone[at]) return;
        [progress, before] = [progress + fractionDone - before, fractionDone];
        run.onProgress?.(Math.min(1, progress / toDo));
      }
      const onWarning = isDone[at] ? undefined : (text: string) => run.onWarning?.(`${name}: ${text}`);
      const inputs = varied(base, values);
      const settings = { ...run, dir: join(run.dir, name), engine, signal, onProgress, onWarning };
      rows[at] = sweepRow(name, inputs, options, await outcomeOf(inputs, options, settings));
      onProgress(1);
    }
  }
  const atOnce = run.redis === undefined ? threads + 1 : MAX_CASES_ON_REDIS;
  await Promise.all(Array.from({ length: atOnce }, () => takeCases().catch((error) => failed.abort(error))));
  await engine.close();
  signal.throwIfAborted();
  return rows;
}

/**
 * Plans every combination of the lists' values into a folder of its own, and writes the table and the page beside
 * them. Bad input is refused before any planning. On any later error, the finished states wait for `resume`.
 */
export async function sweepToFolder(
  base: LoadedScenario,
  lists: SweepLists,
  given: Partial<PlanOptions>,
  run: SweepRun,
): Promise<Sweep> {
  const { cases, warnings } = casesOf(base, lists, given);
  checkSweepFolder(run.dir, cases, Boolean(run.force || run.resume));
  run.onStart?.(cases.length);
  for (const warning of warnings) run.onWarning?.(warning);
  const sweep = sweepOf(base, await planCases(base, cases, run), warnings);
  for (const caution of sweep.warnings.slice(warnings.length)) run.onWarning?.(caution);
  // The plotting library takes long to load, and no other command should wait for it.
  const { sweepFiles } = await import("../report/sweep/page.js");
  await writeFiles(run.dir, sweepFiles(sweep));
  return sweep;
}
