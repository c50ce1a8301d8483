import { setTimeout } from "node:timers/promises";
import type { Queue } from "bullmq";
import { PlanError } from "../../model/errors.js";
import type { Engine, Listener, PlanJob } from "../engines/engine.js";
import { faultFrom } from "../engines/faults.js";
import { remainderOf } from "../engines/run-task.js";
import { redisAddress } from "./address.js";
import { briefly, closeQueue, openQueue } from "./connect.js";
import { inputsText, jobData } from "./job-data.js";
import { type JobName, JobStore } from "./job-store.js";
import { OutageTimer, RetryingConnection } from "./retry.js";

/** Each job is looked at this often, or less often where there are so many that Redis would feel it. */
const MIN_POLL_MS = 100;
const POLL_MS_PER_JOB = 3;
const RENEW_MS = 30_000;
const COMMAND_MS = 30_000;
/** A failed job is read and removed by its run. This clears those whose run is gone. */
const JOB_OPTIONS = { removeOnComplete: true, removeOnFail: { age: 600 } };

const queueIdOf = ({ runId, id }: JobName): string => `${runId}-${id}`;

function failureOf(reason: string): Error {
  if (!reason.startsWith("job stalled")) return faultFrom(reason);
  return new PlanError("Worker after worker died on one job. See their logs, and whether they have enough memory.");
}

/**
 * Plans on the workers of a BullMQ queue. The run's own folder is the only record that counts: whatever Redis lacks,
 * because it restarted or a worker handed a job back, is asked for again from the last state stored there.
 */
class RedisEngine implements Engine {
  private readonly jobs = new Set<PlanJob>();
  /** By queue id. A Redis that restarts from older data brings them back. */
  private readonly ended = new Map<string, JobName>();
  private tidying: Promise<void> = Promise.resolve();
  /** By run, the sending of its inputs that is under way. */
  private readonly offers = new Map<string, Promise<void>>();
  private readonly noWorker = new OutageTimer();
  private readonly line: RetryingConnection;

  constructor(
    private readonly queue: Queue,
    private readonly store: JobStore,
    private readonly shown: string,
    private readonly onWarning: (text: string) => void,
  ) {
    this.line = new RetryingConnection(shown, onWarning);
  }

  async run(job: PlanJob, listener: Listener): Promise<void> {
    this.jobs.add(job);
    this.ended.delete(queueIdOf(job));
    try {
      await this.follow(job, listener);
    } finally {
      this.jobs.delete(job);
      this.ended.set(queueIdOf(job), { runId: job.runId, id: job.id });
      await this.remove([job]);
    }
  }

  /** Call it when the connection is back. */
  removeEnded(): void {
    this.tidying = this.remove([...this.ended.values()]);
  }

  async close(): Promise<void> {
    await this.tidying;
    await closeQueue(this.queue);
  }

  /** A worker that has one of the jobs sees that its states are no longer asked for, and ends it. */
  private remove(jobs: JobName[]): Promise<void> {
    const running = new Set([...this.jobs].map(({ runId }) => runId));
    const removals = jobs.flatMap((job) => [
      this.store.withdraw(job),
      this.queue.remove(queueIdOf(job)),
      running.has(job.runId) || this.store.removeInputs(job.runId),
    ]);
    return briefly(Promise.all(removals));
  }

  private async follow(job: PlanJob, { signal, onRecord, onProgress }: Listener): Promise<void> {
    const { queue, store } = this;
    const call = <Answer>(ask: () => Promise<Answer>): Promise<Answer> => this.line.call(ask, signal);
    const queueId = queueIdOf(job);
    let last = job.last;
    let next = remainderOf(job).first;
    let renewedMs = -Infinity;
    // A failure that an earlier command left behind may have been mended since.
    if ((await call(() => queue.getJobState(queueId))) === "failed") await call(() => queue.remove(queueId));
    while (next < job.range.end) {
      // The job is looked at before its states, so that one which has just ended is not taken for lost.
      const state = await call(() => queue.getJobState(queueId));
      const seen = await call(() => store.look(job, last));
      if (seen?.record) {
        signal.throwIfAborted();
        onRecord(seen.record);
        await call(() => store.dropAfter(job, last));
        last = seen.record;
        next = next + 1;
        onProgress(next - job.range.first);
        continue;
      }
      if (state === "failed") throw failureOf((await call(() => queue.getJob(queueId)))?.failedReason ?? "");
      const isLost = state === "unknown" || !seen;
      if (isLost || performance.now() - renewedMs > RENEW_MS) {
        await call(() => Promise.all([this.offerInputs(job), isLost ? store.ask(job, last) : store.renew(job)]));
        renewedMs = performance.now();
      }
      if (isLost) await call(() => queue.add("plan", jobData(job), { ...JOB_OPTIONS, jobId: queueId }));
      else onProgress(seen.statesDone);
      this.noteWorkers(await call(store.hasWorker));
      await setTimeout(Math.max(MIN_POLL_MS, POLL_MS_PER_JOB * this.jobs.size), null, { signal }).catch(() => {});
    }
  }

  private offerInputs({ runId, files }: PlanJob): Promise<void> {
    const offer =
      this.offers.get(runId) ??
      this.store.offerInputs(runId, () => inputsText(files)).finally(() => this.offers.delete(runId));
    this.offers.set(runId, offer);
    return offer;
  }

  private noteWorkers(present: boolean): void {
    if (present) this.noWorker.end();
    else if (this.noWorker.isDue()) {
      this.onWarning(`No worker is connected. Waiting for one: start it with orbweave worker --redis ${this.shown}`);
    }
  }
}

export async function redisEngine(url: string, onWarning: (text: string) => void = () => {}): Promise<Engine> {
  const address = redisAddress(url);
  // Calls fail at once while Redis is away, so that the run can say so, and can be stopped.
  const queue = await openQueue(
    address,
    {
      enableOfflineQueue: false,
      maxRetriesPerRequest: 0,
      commandTimeout: COMMAND_MS,
    },
    onWarning,
  );
  const client = await queue.client;
  const engine = new RedisEngine(queue, new JobStore(client), address.shown, onWarning);
  client.on("ready", () => engine.removeEnded());
  return engine;
}
