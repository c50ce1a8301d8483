import { createWriteStream, mkdirSync, realpathSync, renameSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { refuseLinks } from "./paths.js";
import { Spool, unfinishedPath } from "./spool.js";
import { explainWriteFault } from "./write-fault.js";

async function writeThenRename(path: string, chunks: Iterable<string>, signal?: AbortSignal): Promise<void> {
  const spool = new Spool(path);
  let unfinished: string | undefined;
  try {
    const text = await spool.add(chunks, signal);
    mkdirSync(dirname(path), { recursive: true });
    unfinished = unfinishedPath(path);
    spool.copy(text, unfinished);
    renameSync(unfinished, path);
  } finally {
    spool.close();
    if (unfinished) rmSync(unfinished, { force: true });
  }
}

/**
 * Streams text into a file that the user named, which appears, or replaces an older one, only when it is complete.
 * A symbolic link of that name is followed.
 */
export async function writeWholeFile(path: string, chunks: Iterable<string>, signal?: AbortSignal): Promise<void> {
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // A pipe or a device must be written to, not replaced.
    if (existing && !existing.isFile()) return await pipeline(chunks, createWriteStream(path), { signal });
    await writeThenRename(existing ? realpathSync(path) : path, chunks, signal);
  } catch (error) {
    // The reader of a pipe has had all that it wants.
    if ((error as NodeJS.ErrnoException).code === "EPIPE") return;
    throw explainWriteFault(error, path);
  }
}

/** Likewise for files whose names the product chooses within a folder. A link of such a name is refused. */
export async function writeFilesIn(dir: string, files: Record<string, string>, signal?: AbortSignal): Promise<void> {
  refuseLinks(dir, Object.keys(files));
  for (const [name, text] of Object.entries(files)) {
    await writeThenRename(join(dir, name), [text], signal).catch((error) => {
      throw explainWriteFault(error, join(dir, name));
    });
  }
}
