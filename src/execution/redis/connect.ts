import { Queue, type RedisOptions } from "bullmq";
import type { RedisAddress } from "./address.js";
import { connectFault, serverWarnings, whyFailed } from "./advice.js";

/** Every key begins with the prefix and a colon. */
export const PREFIX = "orbweave";
export const QUEUE = "jobs";
const CONNECT_MS = 8000;
export const RECONNECT_MS = 500;

/** Connects or fails within seconds. From then on, a lost connection is tried again for as long as the queue is open. */
export async function openQueue(
  address: RedisAddress,
  options: RedisOptions,
  onWarning: (text: string) => void = () => {},
): Promise<Queue> {
  const connection = { ...address.connection, ...options };
  const queue = await connectAsAsked(connection).catch((error) => {
    throw connectFault(address, whyFailed(error));
  });
  try {
    // A user who may not run INFO can do all the rest.
    const info = await (await queue.client).info().catch(() => "");
    for (const warning of serverWarnings(address, info)) onWarning(warning);
    return queue;
  } catch (error) {
    await closeQueue(queue);
    throw error;
  }
}

/** The client prints to the console when it sends a password that is not needed, so a lone password waits to be asked for. */
async function connectAsAsked(connection: RedisOptions): Promise<Queue> {
  if (!connection.password || connection.username) return connect(connection);
  return connect({ ...connection, password: undefined }).catch((error) => {
    if (!/NOAUTH|unauthenticated/i.test(whyFailed(error))) throw error;
    return connect(connection);
  });
}

async function connect(connection: RedisOptions): Promise<Queue> {
  let isOpen = false;
  const queue = new Queue(QUEUE, {
    prefix: PREFIX,
    // These two checks print to the console. `openQueue` makes its own.
    skipVersionCheck: true,
    connection: {
      ...connection,
      enableReadyCheck: false,
      retryStrategy: () => (isOpen ? RECONNECT_MS : null),
      // A connection that could not select its database would go on in database 0.
      reconnectOnError: (error: Error & { command?: { name: string } }) => isOpen && error.command?.name === "select",
    },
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
    throw error;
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
