import { InputError } from "../../model/errors.js";
import type { Run } from "../run.js";
import type { Engine } from "./engine.js";
import { thisThreadEngine } from "./this-thread.js";
import { threadsEngine } from "./threads.js";

/** Awaits the import of a module of redis/. They need BullMQ, which only those who use Redis install. */
export function needingBullmq<Module>(loading: Promise<Module>): Promise<Module> {
  return loading.catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "ERR_MODULE_NOT_FOUND" || !error.message.includes("'bullmq'")) throw error;
    throw new InputError(
      "Redis support needs the package bullmq. Install it beside orbweave: npm install bullmq@5.81 (with -g where orbweave is global).",
    );
  });
}

/** An engine for several plans to share. Close it when they are done. */
export async function openEngine({ threads, redis, onWarning }: Run): Promise<Engine> {
  if (redis !== undefined) return (await needingBullmq(import("../redis/engine.js"))).redisEngine(redis, onWarning);
  return threads === 1 ? thisThreadEngine(1) : threadsEngine(threads);
}
