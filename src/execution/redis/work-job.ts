import type { LocalEngine } from "../engines/engine.js";
import { remainderOf } from "../engines/run-task.js";
import { readJobData, readTask } from "./job-data.js";
import type { JobStore } from "./job-store.js";
import { whenServed } from "./retry.js";

const TELL_EVERY_MS = 250;

export interface Workplace {
  store: JobStore;
  engine: LocalEngine;
  log(text: string): void;
}

/**
 * Plans what a job still lacks, and posts each state. It returns early when it is aborted, or its states are no longer
 * wanted from it: a run that still needs them queues the job again. It throws only for a job that cannot be done.
 */
export async function workJob({ store, engine, log }: Workplace, data: unknown, signal: AbortSignal): Promise<void> {
  const job = readJobData(data);
  const [start, inputs] = await whenServed(
    () => Promise.all([store.start(job), store.inputs(job.runId)]),
    signal,
  ).catch((error) => {
    if (!signal.aborted) throw error;
    return [null, null] as const;
  });
  if (!start || inputs === null) return;
  const task = await readTask(job, inputs, start.last);
  const { first, end } = remainderOf(task);
  if (first === end) return;
  const name = `${first === end - 1 ? `state ${first}` : `states ${first} to ${end - 1}`} of run ${job.runId.slice(0, 8)}`;
  log(`Planning ${name}.`);

  const unwanted = new AbortController();
  const failed = new AbortController();
  const stopped = AbortSignal.any([signal, unwanted.signal]);
  const goOnIf = (isWanted: () => Promise<boolean>): Promise<void> =>
    whenServed(isWanted, stopped)
      .then((yes) => (yes ? undefined : unwanted.abort()))
      .catch((error) => failed.abort(error));
  let last = start.last;
  let statesDone = 0;
  let bytes = 0;
  let posting = Promise.resolve();
  let telling = false;
  function onRecord(record: string): void {
    const before = last;
    posting = posting.then(() => goOnIf(() => store.append(job, before, record)));
    last = record;
    bytes = bytes + record.length;
  }
  const teller = setInterval(async () => {
    // While Redis is away, calls wait for it, and would pile up.
    if (telling) return;
    telling = true;
    await goOnIf(() => store.tell(job, statesDone));
    telling = false;
  }, TELL_EVERY_MS);

  const startedMs = performance.now();
  try {
    const onProgress = (done: number): void => {
      statesDone = done;
    };
    await engine.run(task, { signal: AbortSignal.any([stopped, failed.signal]), onRecord, onProgress });
    clearInterval(teller);
    await posting;
    failed.signal.throwIfAborted();
    stopped.throwIfAborted();
    log(`Finished ${name} in ${((performance.now() - startedMs) / 1000).toFixed(1)} s, ${Math.ceil(bytes / 1000)} kB.`);
  } catch (error) {
    if (!stopped.aborted) throw error;
    await posting;
    log(`Left ${name}.`);
  } finally {
    clearInterval(teller);
  }
}
