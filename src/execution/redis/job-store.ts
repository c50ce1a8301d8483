// What a run and its workers share in Redis beside the queue. Every key expires unless somebody renews it.
import type { RedisClient } from "bullmq";
import { checksumOf } from "../../formats/plan-folder/draft/state-record.js";
import { PREFIX } from "./connect.js";

/** Workers go on for this long after a run's command has been killed, so that resuming it finds their work. */
const LEASE_MS = 600_000;
const PRESENCE_MS = 3000;
const PRESENCE_KEY = `${PREFIX}:worker-seen`;

/*
 * A job's states are a hash. Each record is kept under the checksum of the one before it, until the run has stored it.
 * `tip` and `last` are the checksum and the text of the latest. A record is taken only from a worker that planned it
 * from the tip, so however many work on a job, each state is stored once and follows the state before it.
 */
const SCRIPTS = {
  renew: `return redis.call("PEXPIRE", KEYS[1], ARGV[1])`,
  reset: `redis.call("DEL", KEYS[1])
    redis.call("HSET", KEYS[1], "tip", ARGV[1], "last", ARGV[2], "progress", 0)
    redis.call("PEXPIRE", KEYS[1], ARGV[3])`,
  append: `local tip = redis.call("HGET", KEYS[1], "tip")
    if tip == ARGV[1] then redis.call("HSET", KEYS[1], tip, ARGV[3], "tip", ARGV[2], "last", ARGV[3]) end
    return (tip == ARGV[1] or tip == ARGV[2]) and 1 or 0`,
  progress: `if redis.call("EXISTS", KEYS[1]) == 0 then return 0 end
    redis.call("HSET", KEYS[1], "progress", ARGV[1])
    return 1`,
};

export interface JobName {
  runId: string;
  id: string;
}

const inputsKey = (runId: string): string => `${PREFIX}:run:${runId}:inputs`;
const statesKey = ({ runId, id }: JobName): string => `${PREFIX}:run:${runId}:states:${id}`;
const linkTo = (last: string | null): string => (last === null ? "start" : checksumOf(last));

export class JobStore {
  constructor(private readonly client: RedisClient) {
    for (const [name, lua] of Object.entries(SCRIPTS)) client.defineCommand(PREFIX + name, { numberOfKeys: 1, lua });
  }

  readonly announceWorker = (): Promise<unknown> => this.client.set(PRESENCE_KEY, 1, { PX: PRESENCE_MS });
  readonly hasWorker = async (): Promise<boolean> => (await this.client.get(PRESENCE_KEY)) !== null;

  /** Renews a run's inputs, and sends them if Redis lacks them. */
  async offerInputs(runId: string, text: () => string): Promise<void> {
    if (await this.script("renew", inputsKey(runId), LEASE_MS)) return;
    await this.client.set(inputsKey(runId), text(), { PX: LEASE_MS });
  }

  readonly inputs = (runId: string): Promise<string | null> => this.client.get(inputsKey(runId));
  readonly removeInputs = (runId: string): Promise<unknown> => this.client.del(inputsKey(runId));

  /** Asks for the states after `last`, and drops whatever was there. */
  async ask(job: JobName, last: string | null): Promise<void> {
    await this.script("reset", statesKey(job), linkTo(last), last ?? "", LEASE_MS);
  }

  /** The record after `last` if it has come, and the worker's progress. Null where the states are not asked for. */
  async look(job: JobName, last: string | null): Promise<{ record: string | null; statesDone: number } | null> {
    const [record, progress] = await this.client.hmget(statesKey(job), linkTo(last), "progress");
    return progress === null ? null : { record, statesDone: Number(progress) || 0 };
  }

  readonly dropAfter = (job: JobName, last: string | null): Promise<unknown> =>
    this.client.hdel(statesKey(job), linkTo(last));
  readonly renew = (job: JobName): Promise<unknown> => this.script("renew", statesKey(job), LEASE_MS);
  readonly withdraw = (job: JobName): Promise<unknown> => this.client.del(statesKey(job));

  /** Where a worker is to go on from. Null where the states are not asked for. */
  async start(job: JobName): Promise<{ last: string | null } | null> {
    const last = await this.client.hget(statesKey(job), "last");
    return last === null ? null : { last: last || null };
  }

  /** This and `tell` give false where the worker's work is no longer wanted. */
  append(job: JobName, last: string | null, record: string): Promise<boolean> {
    return this.script("append", statesKey(job), linkTo(last), linkTo(record), record);
  }

  tell(job: JobName, statesDone: number): Promise<boolean> {
    return this.script("progress", statesKey(job), statesDone);
  }

  private async script(name: keyof typeof SCRIPTS, key: string, ...values: (string | number)[]): Promise<boolean> {
    return (await this.client.runCommand(PREFIX + name, [key, ...values])) === 1;
  }
}
