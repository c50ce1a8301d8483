import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { nearestFolder } from "./paths.js";
import { isRunning } from "./process.js";

const COPY_BYTES = 2 ** 20;

/** Where a text lies in a spool. */
export interface Spooled {
  start: number;
  end: number;
}

/** The name that output has in the moment before it takes `path`. Those left there by dead processes are removed. */
export function unfinishedPath(path: string): string {
  const prefix = `${basename(path)}.unfinished-`;
  for (const name of fs.readdirSync(dirname(path)).filter((name) => name.startsWith(prefix))) {
    const pid = /^[1-9]\d{0,8}$/.test(name.slice(prefix.length)) ? Number(name.slice(prefix.length)) : null;
    if (pid === null || (pid !== process.pid && isRunning(pid))) continue;
    fs.rmSync(join(dirname(path), name), { recursive: true, force: true });
  }
  return join(dirname(path), prefix + process.pid);
}

/** Holds output while it is being made, in a file with no name on the disk of `path`. A killed process leaves nothing. */
export class Spool {
  private readonly fd: number;
  private length = 0;

  constructor(path: string) {
    const name = unfinishedPath(join(nearestFolder(dirname(path)), basename(path)));
    this.fd = fs.openSync(name, "wx+");
    fs.rmSync(name);
  }

  async add(chunks: Iterable<string>, signal?: AbortSignal): Promise<Spooled> {
    const start = this.length;
    for (const chunk of chunks) {
      fs.writeFileSync(this.fd, chunk);
      this.length += Buffer.byteLength(chunk);
      await setImmediate();
      signal?.throwIfAborted();
    }
    return { start, end: this.length };
  }

  /** `path` must be new. */
  copy({ start, end }: Spooled, path: string): void {
    const to = fs.openSync(path, "wx");
    const buffer = Buffer.allocUnsafe(Math.min(COPY_BYTES, end - start));
    try {
      for (let at = start; at < end; ) {
        const read = fs.readSync(this.fd, buffer, 0, Math.min(buffer.length, end - at), at);
        fs.writeFileSync(to, buffer.subarray(0, read));
        at += read;
      }
    } finally {
      fs.closeSync(to);
    }
  }

  close(): void {
    fs.closeSync(this.fd);
  }
}
