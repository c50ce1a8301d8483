import { setTimeout } from "node:timers/promises";
import { PlanError } from "../../model/errors.js";
import { NOT_YET, whyFailed } from "./advice.js";
import { RECONNECT_MS } from "./connect.js";

/** A short gap is not worth a warning. A long one is warned of again and again. */
const GRACE_MS = 3000;
const REPEAT_MS = 60_000;
const MAX_OUTAGE_MS = 600_000;

/** Times a lack of something, and says when it is due to be warned of. */
export class OutageTimer {
  private sinceMs: number | null = null;
  private dueMs = GRACE_MS;

  get lastedMs(): number {
    return this.sinceMs === null ? 0 : performance.now() - this.sinceMs;
  }

  /** Notes that it goes on. */
  isDue(): boolean {
    this.sinceMs ??= performance.now();
    if (this.lastedMs < this.dueMs) return false;
    this.dueMs = this.lastedMs + REPEAT_MS;
    return true;
  }

  /** Notes that it is over, and says whether it had been warned of. */
  end(): boolean {
    const warned = this.dueMs > GRACE_MS;
    this.sinceMs = null;
    this.dueMs = GRACE_MS;
    return warned;
  }
}

/** Repeats a call, which must be safe to repeat, for as long as Redis answers that it cannot serve it yet. */
export async function whenServed<Answer>(ask: () => Promise<Answer>, signal: AbortSignal): Promise<Answer> {
  for (; ; await setTimeout(RECONNECT_MS)) {
    try {
      return await ask();
    } catch (error) {
      if (signal.aborted || !NOT_YET.test(whyFailed(error))) throw error;
    }
  }
}

/** An answer from Redis that waiting would not change, such as that its memory is full. */
function isRefusal(error: unknown): boolean {
  return error instanceof Error && error.name === "ReplyError" && !NOT_YET.test(error.message);
}

/** A run's calls to Redis, which outlast its restart. */
export class RetryingConnection {
  private readonly outage = new OutageTimer();

  constructor(
    private readonly shown: string,
    private readonly onWarning: (text: string) => void,
  ) {}

  /** Repeats a call, which must be safe to repeat, until Redis answers it. */
  async call<Answer>(ask: () => Promise<Answer>, signal: AbortSignal): Promise<Answer> {
    for (; ; await setTimeout(RECONNECT_MS)) {
      signal.throwIfAborted();
      try {
        const answer = await ask();
        if (this.outage.end()) this.onWarning(`Redis at ${this.shown} answers again.`);
        return answer;
      } catch (error) {
        if (isRefusal(error)) throw new PlanError(`Redis at ${this.shown} refused a command: ${whyFailed(error)}.`);
        const lost = `Redis at ${this.shown} does not answer`;
        const minutes = MAX_OUTAGE_MS / 60_000;
        if (this.outage.lastedMs > MAX_OUTAGE_MS) throw new PlanError(`${lost}, and has not for ${minutes} minutes.`);
        if (this.outage.isDue()) this.onWarning(`${lost}. Trying again, for up to ${minutes} minutes in all.`);
      }
    }
  }
}
