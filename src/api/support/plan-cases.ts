import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { openEngine } from "../../execution/engines/open.js";
import { childSignal, type Run } from "../../execution/run.js";
import type { PlanOrder } from "../../execution/write-plan.js";
import { holdsPlan } from "../../formats/plan-folder/draft/destination.js";
import { readRecord } from "../../formats/plan-folder/read.js";
import type { LoadedScenario } from "../../formats/scenario/load.js";
import { varied } from "../../formats/sweep/vary.js";
import { Instance } from "../../links/instance.js";
import { PlanError } from "../../model/errors.js";
import { checkPlannable } from "../../planning/plan-states.js";
import { type Outcome, type SweepRow, sweepRow } from "../../report/sweep/rows.js";
import { planFolder } from "../plan.js";
import type { multipathStep } from "./multipath.js";
import type { Case } from "./sweep-cases.js";

/** The engine queues the jobs. This only bounds the problems in memory, where the number of workers is unknown. */
const MAX_CASES_ON_REDIS = 256;

async function outcomeOf(order: PlanOrder, run: Run): Promise<Outcome> {
  // Asked apart from the planning, whose errors, such as a full disk, are no result and must stop the sweep.
  try {
    checkPlannable(new Instance(order.loaded.problem), order.options);
  } catch (error) {
    if (error instanceof PlanError) return { impossible: error.message };
    throw error;
  }
  const { split, brokenOption } = await planFolder(order, run);
  // The measures are read back, so that a row is the same whether its case was planned now or earlier.
  return { record: await readRecord(order.dir), split, brokenOption };
}

/** Plans a sweep's cases side by side on one engine, each into its own folder in `out`. */
export async function planCases(
  base: LoadedScenario,
  cases: Case[],
  out: string,
  run: Run,
  extended: ReturnType<typeof multipathStep>,
): Promise<SweepRow[]> {
  const [failed, signal] = childSignal(run.signal);
  const isDone = cases.map(({ name }) => Boolean(run.resume) && holdsPlan(join(out, name)));
  // Progress is through the cases that are still to do, so that it tells the time left.
  const toDo = Math.max(1, isDone.filter((done) => !done).length);
  let progress = 0;

  const engine = await openEngine(run);
  const rows: SweepRow[] = [];
  const waiting = cases.entries();
  async function takeCases(): Promise<void> {
    for (const [at, { name, values, options, steering }] of waiting) {
      await setImmediate();
      signal.throwIfAborted();
      let before = 0;
      function onProgress(fractionDone: number): void {
        if (isDone[at]) return;
        progress = progress + fractionDone - before;
        before = fractionDone;
        run.onProgress?.(Math.min(1, progress / toDo));
      }
      const onWarning = isDone[at] ? undefined : (text: string) => run.onWarning?.(`${name}: ${text}`);
      const order = { dir: join(out, name), loaded: varied(base, values), options };
      const outcome = await outcomeOf(order, { ...run, engine, signal, onProgress, onWarning });
      if ("record" in outcome) outcome.record = await extended(outcome.record, signal);
      rows[at] = sweepRow(name, order.loaded, options, outcome, steering);
      onProgress(1);
    }
  }
  const atOnce = run.redis === undefined ? run.threads + 1 : MAX_CASES_ON_REDIS;
  await Promise.all(Array.from({ length: atOnce }, () => takeCases().catch((error) => failed.abort(error))));
  await engine.close();
  signal.throwIfAborted();
  return rows;
}
