import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

export const CLI = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));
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
  /** By the same clock, when standard error first held the `mark`. */
  markS?: number;
}

export async function runNode(script: string, words: string[], mark?: string): Promise<Ran> {
  const startedMs = performance.now();
  const child = spawn(process.execPath, ["--import", PEAK_MEMORY, script, ...words], {
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  });
  let told = "";
  let markS: number | undefined;
  child.stderr?.setEncoding("utf8").on("data", (chunk) => {
    told += chunk;
    if (mark && told.includes(mark)) markS ??= (performance.now() - startedMs) / 1000;
  });
  const [[status], stdout, peakKib] = await Promise.all([
    once(child, "close"),
    ...[child.stdout, child.stdio[3]].map((stream) => text(stream as Readable)),
  ]);
  const seconds = (performance.now() - startedMs) / 1000;
  return { status, stdout, stderr: told, seconds, markS, peakMb: (Number.parseInt(peakKib, 10) * 1024) / 1e6 };
}

/** Runs the built command line. */
export const runOrbweave = (words: string[], mark?: string): Promise<Ran> => runNode(CLI, words, mark);

export function failure(what: string, { status, stderr }: Ran): Error {
  return new Error(`${what} ended with status ${status}: ${stderr.trim().split("\n").slice(-5).join(" ")}`);
}
