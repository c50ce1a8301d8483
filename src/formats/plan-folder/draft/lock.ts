import { randomUUID } from "node:crypto";
import * as fs from "node:fs";
import { hostname } from "node:os";
import { z } from "zod";
import { InputError, PlanError } from "../../../model/errors.js";
import { isRunning } from "../../output/process.js";

const TOUCH_EVERY_MS = 2000;
/** A lock that nobody has touched for this long is free. */
const STALE_MS = 30_000;
/** A process that is known to exist may only be deep in a computation. But its number may also have been reused. */
const STALE_WHILE_ALIVE_MS = 120_000;
/** A lock is empty only between its making and its writing, unless that failed. */
const STALE_WHILE_EMPTY_MS = 2000;

const ownerSchema = z.object({ host: z.string(), pid: z.int().positive() });

function readLock(path: string): string | null {
  try {
    return fs.readFileSync(path, "utf8");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return null;
    throw error;
  }
}

function ownerIn(text: string): z.infer<typeof ownerSchema> | null {
  try {
    return ownerSchema.parse(JSON.parse(text));
  } catch {
    return null;
  }
}

/** Throws unless the lock's run is dead. */
function checkFree(path: string, folder: string): void {
  const owner = ownerIn(readLock(path) ?? "");
  const isHere = owner?.host === hostname();
  if (isHere && !isRunning(owner.pid)) return;
  const staleMs = owner ? (isHere ? STALE_WHILE_ALIVE_MS : STALE_MS) : STALE_WHILE_EMPTY_MS;
  const leftMs = (fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0) + staleMs - Date.now();
  if (leftMs <= 0) return;
  const who = owner ? ` (process ${owner.pid} on ${owner.host})` : "";
  throw new InputError(
    `Another run${who} is writing ${folder}. Wait for it, or name another folder. If that run is dead, try again in ${Math.ceil(leftMs / 1000)} s.`,
  );
}

/**
 * The right to write a folder. A run that was asleep may wake to find that its lock was judged stale and taken,
 * so the holder calls `check` before each write.
 */
export class FolderLock {
  private readonly text = JSON.stringify({ host: hostname(), pid: process.pid, token: randomUUID() });
  private readonly toucher: NodeJS.Timeout;

  /** `folder` is what messages name. */
  constructor(
    private readonly path: string,
    private readonly folder: string,
  ) {
    while (!this.take()) {
      checkFree(path, folder);
      fs.rmSync(path, { force: true });
    }
    this.toucher = setInterval(() => fs.utimes(path, new Date(), new Date(), () => {}), TOUCH_EVERY_MS).unref();
  }

  get held(): boolean {
    return readLock(this.path) === this.text;
  }

  check(): void {
    if (this.held) return;
    throw new PlanError(`Another run has taken over ${this.folder}, or it was removed, so this run stops.`);
  }

  release(): void {
    clearInterval(this.toucher);
    if (this.held) fs.rmSync(this.path);
  }

  private take(): boolean {
    try {
      fs.writeFileSync(this.path, this.text, { flag: "wx" });
      return true;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
      if (readLock(this.path) === "") fs.rmSync(this.path, { force: true });
      throw error;
    }
  }
}
