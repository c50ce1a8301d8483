import { availableParallelism } from "node:os";
import type { Engine } from "./engine.js";
import { thisThreadEngine } from "./this-thread.js";
import { threadsEngine } from "./threads.js";

export interface EngineChoice {
  /** All cores unless given. */
  threads?: number;
  /** The URL of a Redis whose workers do the planning, in place of this machine's threads. */
  redis?: string;
  onWarning?: (text: string) => void;
}

/** An engine for several plans to share. Close it when they are done. */
export async function openEngine({
  threads = availableParallelism(),
  redis,
  onWarning,
}: EngineChoice): Promise<Engine> {
  // BullMQ takes a while to load, which a local run should not pay for.
  if (redis !== undefined) return (await import("../redis/engine.js")).redisEngine(redis, onWarning);
  return threads === 1 ? thisThreadEngine(1) : threadsEngine(threads);
}
