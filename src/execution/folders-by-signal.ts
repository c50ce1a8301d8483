// What became of the folders that were written under a signal, for the message that follows an interruption.
const bySignal = new WeakMap<AbortSignal, Record<"finished" | "unfinished", string[]>>();

export function noteFolder(signal: AbortSignal | undefined, outcome: "finished" | "unfinished", dir: string): void {
  if (!signal) return;
  const folders = bySignal.get(signal) ?? { finished: [], unfinished: [] };
  bySignal.set(signal, folders);
  folders[outcome].push(dir);
}

/** The folders that were completed under a signal, and that aborting it therefore leaves in place. */
export const finishedFolders = (signal: AbortSignal): string[] => bySignal.get(signal)?.finished ?? [];

/** The folders that hold states to resume from. */
export const unfinishedFolders = (signal: AbortSignal): string[] => bySignal.get(signal)?.unfinished ?? [];
