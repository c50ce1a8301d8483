import { worker } from "../../api/worker.js";
import { interruptible } from "../interrupt.js";
import { redisOption } from "../options/redis.js";
import { wholeNumber } from "../options/values.js";
import { tell } from "../print/output.js";
import { Subcommand } from "../subcommand.js";

const USUAL_LOCK_S = 30;
const MAX_LOCK_S = 86_400;

function action({ lock: lockS, ...options }: { redis: string; threads?: number; jobs?: number; lock: number }) {
  const log = (text: string): void => tell(`${new Date().toISOString()} ${text}`);
  return interruptible(
    (signal) => worker({ ...options, lockS, signal, log }),
    () => "Stopping. Any job in hand goes back to its run, with its finished states.",
  );
}

export const workerCommand = () =>
  new Subcommand("worker", "plan the jobs that plan and sweep send to a Redis, until stopped")
    .addOption(redisOption("the Redis to take jobs from").makeOptionMandatory())
    .threadsOption()
    .option("--jobs <n>", "take at most this many jobs at once (default: one for each thread)", wholeNumber(1))
    .option(
      "--lock <seconds>",
      "if this worker dies, its jobs go to others after about this long",
      wholeNumber(1, MAX_LOCK_S),
      USUAL_LOCK_S,
    )
    .examples("worker --redis redis://head-node:6379 --threads 4 --jobs 1")
    .action(action);
