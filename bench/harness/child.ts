import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

const CLI = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));
const PEAK_MEMORY = new URL("peak-memory.mjs", import.meta.url).href;

export interface Ran {
  /** Null where a signal ended it. */
  status: number | null;
  stdout: string;
  stderr: string;
  /** By the wall clock, from the start of the process to its end. */
  seconds: number;
  /** Peak resident memory, in 10⁶ bytes. */
  peakMb: number;
}

export async function runNode(script: string, words: string[]): Promise<Ran> {
  const startedMs = performance.now();
  const child = spawn(process.execPath, ["--import", PEAK_MEMORY, script, ...words], {
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  const [[status], stdout, stderr, peakKib] = await Promise.all([
    once(child, "close"),
    ...child.stdio.slice(1).map((stream) => text(stream as Readable)),
  ]);
  const seconds = (performance.now() - startedMs) / 1000;
  return { status, stdout, stderr, seconds, peakMb: (Number.parseInt(peakKib, 10) * 1024) / 1e6 };
}

/** Runs the built command line. */
export const runOrbweave = (words: string[]): Promise<Ran> => runNode(CLI, words);

export function failure(what: string, { status, stderr }: Ran): Error {
  return new Error(`${what} ended with status ${status}: ${stderr.trim().split("\n").slice(-5).join(" ")}`);
}
