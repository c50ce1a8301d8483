import type { FolderDraft } from "../formats/plan-folder/draft/draft.js";
import { Journal } from "../formats/plan-folder/draft/journal.js";
import { storedForm } from "../formats/plan-folder/stored-form.js";
import { Instance } from "../links/instance.js";
import { InputError, option } from "../model/errors.js";
import type { SearchOptions } from "../model/options.js";
import { checkPlannable } from "../planning/plan-states.js";
import type { PlannedState } from "../planning/planned-state.js";
import { cutsOf } from "../planning/segments/cuts.js";
import { planSegments, type RangeJob } from "../planning/segments/plan-segments.js";
import { renumbered } from "../planning/segments/renumbered.js";
import type { StateRange } from "../search/state-range.js";
import type { Engine } from "./engines/engine.js";
import { openEngine } from "./engines/open.js";
import { thisThreadEngine } from "./engines/this-thread.js";
import { childSignal, type Run } from "./run.js";
import type { PlanOrder } from "./write-plan.js";

async function engineFor(options: SearchOptions, isCut: boolean, run: Run): Promise<Engine> {
  // A function cannot leave the calling thread.
  const own = options.objectives?.find(({ measure }) => measure);
  if (own) {
    if (run.redis === undefined) return thisThreadEngine(run.threads);
    throw new InputError(
      `The objective ${own.name} is a function, which cannot be sent to workers. Use built-in objectives, or leave out ${option("redis")}.`,
    );
  }
  if (run.engine) return run.engine;
  if (isCut) return openEngine(run);
  if (run.redis === undefined) return thisThreadEngine(run.threads);
  const remedy =
    options.static || options.timeLimitS !== null
      ? `${option("segmentStates")} cannot cut a plan with ${option("static")} or ${option("timeLimitS")}.`
      : `To spread it, cut it with ${option("segmentStates")}.`;
  run.onWarning?.(`This plan is one job, so only one worker will plan it. ${remedy}`);
  return openEngine(run);
}

/** Has an engine plan what the draft's journals lack, stores each state there as it comes, and yields all in order. */
export async function* planRanges(
  { loaded, options }: PlanOrder,
  draft: FolderDraft,
  run: Run,
): AsyncGenerator<PlannedState> {
  const { problem, inheritance } = loaded;
  const { states } = problem.span;
  const cuts = cutsOf(states, options.segmentStates);
  if (cuts.length > 1) checkPlannable(new Instance(problem), options);
  const files = storedForm(loaded, options);
  const engine = await engineFor(options, cuts.length > 1, run);

  const [ended, stopped] = childSignal(run.signal);
  const running: Promise<unknown>[] = [];
  // Progress is through the states that were not stored at the start, so that it tells the time left.
  let found = 0;
  let planned = 0;

  function start(asked: StateRange): RangeJob {
    stopped.throwIfAborted();
    const isContinued = asked.first === 0 && inheritance !== undefined;
    const range: StateRange = isContinued
      ? { ...asked, before: { ...inheritance.wiring, given: "by-earlier-plan" } }
      : asked;
    const journal = new Journal(draft, range, problem.constellation.satellites.length);
    const [cancelled, signal] = childSignal(stopped);
    const stored = journal.next - range.first;
    let done = stored;
    found += stored;
    function onProgress(statesDone: number): void {
      if (statesDone <= done) return;
      planned = planned + statesDone - done;
      done = statesDone;
      run.onProgress?.(Math.min(1, planned / Math.max(1, states - found)));
    }
    const job = { problem, options, range, last: journal.last, runId: draft.runId, id: journal.id, files };
    const onRecord = (record: string): void => journal.append(record);
    const work = journal.complete ? Promise.resolve() : engine.run(job, { signal, onRecord, onProgress });
    const last = work.then(() => journal.lastState());
    running.push(last.catch((error) => cancelled.signal.aborted || ended.abort(error)));
    function cancel(): void {
      cancelled.abort();
      journal.remove();
      found = found - stored;
      planned = planned - (done - stored);
    }
    return { last, states: () => journal.states(), cancel };
  }

  const onOpenJoin = (state: number): void =>
    run.onWarning?.(
      `The segments could not be joined at state ${state} within the rules, so the later one is planned again from the earlier. That costs time only. Longer segments (${option("segmentStates")}) are easier to join.`,
    );
  const onUncut = (): void =>
    run.onWarning?.(
      "A segment breaks a rule, which the cuts may have caused, so the span is planned again without any.",
    );
  try {
    const joined = planSegments({ problem, options, cuts, start, onOpenJoin, onUncut });
    yield* renumbered(joined, cuts, problem.constellation.satellites.length);
    run.onProgress?.(1);
  } catch (error) {
    stopped.throwIfAborted();
    throw error;
  } finally {
    ended.abort();
    await Promise.all(running);
    if (engine !== run.engine) await engine.close();
  }
}
