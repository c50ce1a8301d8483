import { once, setMaxListeners } from "node:events";
import { hostname } from "node:os";
import { UnrecoverableError, Worker } from "bullmq";
import { VERSION } from "../../formats/plan-folder/files.js";
import { faultText } from "../engines/faults.js";
import { threadsEngine } from "../engines/threads.js";
import { redisAddress } from "./address.js";
import { whyFailed } from "./advice.js";
import { briefly, closeQueue, openQueue, PREFIX, QUEUE, RECONNECT_MS } from "./connect.js";
import { JobStore } from "./job-store.js";
import { workJob } from "./work-job.js";

const ANNOUNCE_EVERY_MS = 1000;
/** Workers take turns to look for lapsed locks, so one with a long lock must not take a long turn. */
const MAX_CHECK_GAP_MS = 2000;
const REPEAT_TROUBLE_MS = 60_000;
/** A job fails once this many workers have died on it, as it is then likely to be the cause. */
const MAX_DEATHS = 10;

export interface WorkerSettings {
  redis: string;
  threads: number;
  /** How many jobs it takes at once. They share the threads. */
  jobs: number;
  /** A job's lock is renewed while its worker lives. This long after the worker dies, it lapses. */
  lockS: number;
  signal: AbortSignal;
  log(text: string): void;
}

/** Works a Redis's jobs until aborted, and then hands back those in hand. Planning is on other threads, so locks stay fresh. */
export async function serve({ redis, threads, jobs, lockS, signal, log }: WorkerSettings): Promise<void> {
  const address = redisAddress(redis);
  // Calls wait while Redis is away, so that a job in hand goes on.
  const patient = { maxRetriesPerRequest: null };
  const queue = await openQueue(address, patient, log);
  const client = await queue.client;
  const workplace = { store: new JobStore(client), engine: threadsEngine(threads), log };
  setMaxListeners(0, signal);

  async function work(data: unknown, lockLost: AbortSignal | undefined): Promise<void> {
    try {
      await workJob(workplace, data, AbortSignal.any([signal, ...(lockLost ? [lockLost] : [])]));
    } catch (error) {
      log(`A job failed. ${whyFailed(error)}.`);
      throw new UnrecoverableError(`${faultText(error)} (Worker on ${hostname()}.)`);
    }
  }
  const lockMs = Math.ceil(1000 * lockS);
  const worker = new Worker(QUEUE, (job, _token, lockLost) => work(job.data, lockLost), {
    prefix: PREFIX,
    connection: queue.opts.connection,
    skipVersionCheck: true,
    concurrency: jobs,
    lockDuration: lockMs,
    stalledInterval: Math.min(MAX_CHECK_GAP_MS, Math.ceil(lockMs / 2)),
    maxStalledCount: MAX_DEATHS - 1,
    runRetryDelay: RECONNECT_MS,
  });
  worker.on("lockRenewalFailed", (ids) => ids.map((id) => worker.cancelJob(id)));

  let troubleMs = -Infinity;
  worker.on("error", (error) => {
    if (signal.aborted || performance.now() - troubleMs < REPEAT_TROUBLE_MS) return;
    troubleMs = performance.now();
    log(`Trouble with Redis at ${address.shown}: ${whyFailed(error)}. Trying again.`);
  });
  client.on("ready", () => log(`Connected again to ${address.shown}.`));
  const announce = (): unknown => client.status === "ready" && workplace.store.announceWorker().catch(() => {});
  const announcer = setInterval(announce, ANNOUNCE_EVERY_MS);
  await announce();
  log(`orbweave ${VERSION} is waiting for jobs from ${address.shown}, ${jobs} at a time.`);

  if (!signal.aborted) await once(signal, "abort");
  clearInterval(announcer);
  await briefly(worker.close());
  await Promise.all([briefly(worker.disconnect()), workplace.engine.close(), closeQueue(queue)]);
}
