import { setTimeout } from "node:timers/promises";
import { tell } from "./print/output.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** How long aborted work may take to call off its jobs on other machines. */
const GRACE_MS = 3000;

export function stoppedText(finished: string[], unfinished: string[] = []): string {
  const kept = [
    finished.length > 0 && `These plans were finished, and are kept: ${finished.join(", ")}.`,
    unfinished.length > 0 &&
      `The finished states are kept in ${unfinished.join(", ")}: to go on, run the same command with --resume.`,
  ].filter((text) => text !== false);
  const rest = `Nothing ${kept.length > 0 ? "else " : ""}was written or replaced.`;
  return ["Stopped before the end.", ...kept, rest].join(" ");
}

/** Runs work that cleans up as soon as it is aborted. Ctrl-C or `kill` aborts it, and then ends the process. */
export async function interruptible<T>(
  work: (signal: AbortSignal) => Promise<T>,
  farewell = () => stoppedText([]),
): Promise<T> {
  const controller = new AbortController();
  let ending: Promise<void> | undefined;
  const release = () => {
    for (const name of SIGNALS) process.off(name, stop);
  };
  const end = async (name: NodeJS.Signals): Promise<void> => {
    await Promise.race([working.catch(() => {}), setTimeout(GRACE_MS)]);
    // Dying of the signal itself tells a calling shell to stop too.
    process.kill(process.pid, name);
  };
  const stop = (name: NodeJS.Signals) => {
    release();
    controller.abort();
    tell(`\n${farewell()}`);
    ending = end(name);
  };
  for (const name of SIGNALS) process.on(name, stop);
  const working = (async () => work(controller.signal))();
  try {
    return await working;
  } finally {
    release();
    await ending;
  }
}
