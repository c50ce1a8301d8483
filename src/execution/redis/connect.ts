import { Queue, type RedisOptions } from "bullmq";
import { InputError, PlanError } from "../../model/errors.js";
import { PASSWORD_VARIABLE, type RedisAddress } from "./address.js";

/** Every key begins with the prefix and a colon. */
export const PREFIX = "orbweave";
export const QUEUE = "jobs";
const CONNECT_MS = 8000;
export const RECONNECT_MS = 500;

/** Only an error's message is ever passed on: the error itself can hold the command that carried the password. */
export function whyFailed(error: unknown): string {
  const { message, code } = error as NodeJS.ErrnoException;
  return String(message || code || error).replace(/\.$/, "");
}

function connectFault({ shown, connection }: RedisAddress, why: string): Error {
  if (/^(NOAUTH|WRONGPASS)/.test(why)) {
    const problem = connection.password ? "refused the password, or the user" : "asks for a password";
    return new InputError(`Redis at ${shown} ${problem}. Give the password in ${PASSWORD_VARIABLE}.`);
  }
  const remedy = /certificate/i.test(why)
    ? "Use the host name that its certificate has, and name a private authority's certificate in NODE_EXTRA_CA_CERTS."
    : `Check that it is running there, and that it ${connection.tls ? "uses" : "does not use"} TLS.`;
  return new PlanError(`Cannot reach Redis at ${shown}: ${why}. ${remedy}`);
}

/** Connects or fails within seconds. From then on, a lost connection is tried again for as long as the queue is open. */
export async function openQueue(address: RedisAddress, options: RedisOptions): Promise<Queue> {
  let isOpen = false;
  const queue = new Queue(QUEUE, {
    prefix: PREFIX,
    connection: { ...address.connection, ...options, retryStrategy: () => (isOpen ? RECONNECT_MS : null) },
    // Nothing reads BullMQ's events, and they would outlast the runs.
    streams: { events: { maxLen: 0 } },
  });
  let timer: NodeJS.Timeout | undefined;
  const failure = new Promise<never>((_, reject) => {
    queue.on("error", reject);
    timer = setTimeout(() => reject(new Error(`no answer came in ${CONNECT_MS / 1000} s`)), CONNECT_MS);
  });
  try {
    await Promise.race([failure, queue.getWaitingCount()]);
    isOpen = true;
    return queue;
  } catch (error) {
    // Closed while its own attempt is still failing, BullMQ would raise that failure with nobody listening.
    await briefly(queue.waitUntilReady());
    await closeQueue(queue);
    throw connectFault(address, whyFailed(error));
  } finally {
    clearTimeout(timer);
  }
}

const CLOSE_MS = 1000;

/** Waits for a farewell to Redis, but only briefly, as a Redis that is down would make it wait for ever. */
export async function briefly(farewell: Promise<unknown>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  await Promise.race([farewell.catch(() => {}), new Promise((resolve) => (timer = setTimeout(resolve, CLOSE_MS)))]);
  clearTimeout(timer);
}

export async function closeQueue(queue: Queue): Promise<void> {
  await briefly(queue.close());
  await briefly(queue.disconnect());
}
