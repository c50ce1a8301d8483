import { createWriteStream, mkdirSync, openSync, realpathSync, renameSync, rmSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { pipeline } from "node:stream/promises";
import { explainWriteFault } from "./write-fault.js";

async function writeThenRename(path: string, chunks: Iterable<string>, signal?: AbortSignal): Promise<void> {
  const unfinished = `${path}.unfinished-${process.pid}`;
  const discard = () => rmSync(unfinished, { force: true });
  const fd = openSync(unfinished, "w");
  signal?.addEventListener("abort", discard);
  try {
    await pipeline(chunks, createWriteStream(unfinished, { fd }), { signal });
    renameSync(unfinished, path);
  } finally {
    signal?.removeEventListener("abort", discard);
    discard();
  }
}

/** Streams text into a file, which appears, or replaces an older one, only when it is complete. */
export async function writeWholeFile(path: string, chunks: Iterable<string>, signal?: AbortSignal): Promise<void> {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A pipe or a device must be written to, not replaced.
    if (existing && !existing.isFile()) return await pipeline(chunks, createWriteStream(path), { signal });
    mkdirSync(dirname(path), { recursive: true });
    await writeThenRename(existing ? realpathSync(path) : path, chunks, signal);
  } catch (error) {
    // The reader of a pipe has had all that it wants.
    if ((error as NodeJS.ErrnoException).code === "EPIPE") return;
    throw explainWriteFault(error, path);
  }
}
