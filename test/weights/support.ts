import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { afterAll, expect } from "vitest";
import { runHere } from "../support/in-process.js";

export const SHELL = "53:72/6/1@1400 --states 4";
export const WEIGHTED = "--routing weighted --effort quick";

/** A folder for one test file, and ways to run commands and read tables in it. */
export function workshop() {
  const home = mkdtempSync(join(tmpdir(), "orbweave-weights-"));
  afterAll(() => rmSync(home, { recursive: true, force: true }));
  const path = (name: string): string => join(home, name);
  const text = (name: string): string => readFileSync(path(name), "utf8");
  const run = (command: string) => runHere(command, home);
  async function ok(command: string) {
    const ran = await run(command);
    expect(ran.status, ran.stderr + ran.stdout).toBe(0);
    return ran;
  }
  return {
    path,
    text,
    run,
    ok,
    plan: (out: string, words: string) => ok(`plan ${words} --threads 1 --out ${out}`),
    json: async (command: string) => JSON.parse((await ok(`${command} --json`)).stdout),
    rows: (name: string): Record<string, number>[] => parse(text(name), { columns: true, cast: true }),
  };
}
