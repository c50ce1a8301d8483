import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parse } from "csv-parse/sync";
import { onTestFinished } from "vitest";

export const MAIN = fileURLToPath(new URL("../../dist/cli/main.js", import.meta.url));

export interface Ran {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** A scenario of one Walker shell: the paper's, over three states, unless told otherwise. */
export function walker(shell: object = {}, rest: object = {}): object {
  const height = "altitude_km" in shell ? {} : { period_s: 7200 };
  return {
    name: "test",
    constellation: { shells: [{ planes: 4, per_plane: 5, phasing: 1, inclination_deg: 55, ...height, ...shell }] },
    time: { start: "2026-01-01T00:00:00Z", state_s: 300, states: 3 },
    ...rest,
  };
}

/** A folder to run the built command in. It is removed when the test that made it ends. */
export class Sandbox {
  readonly dir = mkdtempSync(join(tmpdir(), "orbweave-"));

  constructor() {
    onTestFinished(() => rmSync(this.dir, { recursive: true, force: true }));
  }

  path(...parts: string[]): string {
    return join(this.dir, ...parts);
  }

  /** A string is split at its spaces. */
  run(command: string | string[], env: NodeJS.ProcessEnv = {}): Ran {
    const words = typeof command === "string" ? command.split(" ").filter(Boolean) : command;
    const options = { cwd: this.dir, env: { ...process.env, ...env }, encoding: "utf8" } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, ...words], options);
    return { status, stdout, stderr };
  }

  /** Plans a scenario into `plan`. */
  plan(scenario: object, flags = "--method grid"): Ran {
    this.write("scenario.json", JSON.stringify(scenario));
    return this.run(`plan scenario.json --out plan --threads 1 ${flags}`);
  }

  read(file: string): string {
    return readFileSync(this.path(file), "utf8");
  }

  write(file: string, content: string | Uint8Array): void {
    writeFileSync(this.path(file), content);
  }

  edit(file: string, change: (text: string) => string): void {
    this.write(file, change(this.read(file)));
  }

  rows(file: string): Record<string, string>[] {
    return parse(this.read(file), { columns: true });
  }

  list(folder = "."): string[] {
    return readdirSync(this.path(folder)).sort();
  }

  contents(folder: string): Record<string, string> {
    return Object.fromEntries(this.list(folder).map((name) => [name, this.read(join(folder, name))]));
  }
}
