import { finishedFolders } from "../workers/plan-to-folder.js";
import { tell } from "./output.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export function stoppedText(finished: string[]): string {
  if (finished.length === 0) return "Stopped before the end. Nothing was written or replaced.";
  return `Stopped before the end. These plans were finished, and are kept: ${finished.join(", ")}. Nothing else was written or replaced.`;
}

/** Runs work that cleans up as soon as it is aborted. Ctrl-C or `kill` aborts it, and then ends the process. */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const release = () => {
    for (const name of SIGNALS) process.off(name, stop);
  };
  const stop = (name: NodeJS.Signals) => {
    controller.abort();
    tell(`\n${stoppedText(finishedFolders(controller.signal))}`);
    // Dying of the signal itself tells a calling shell to stop too.
    release();
    process.kill(process.pid, name);
  };
  for (const name of SIGNALS) process.on(name, stop);
  try {
    return await work(controller.signal);
  } finally {
    release();
  }
}
