import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { loadScenario, type PlanOptions, plan } from "../../src/index.js";

/** A folder of plans that lasts as long as the test file. */
export class Plans {
  readonly dir = mkdtempSync(join(tmpdir(), "orbweave-"));

  constructor() {
    afterAll(() => rmSync(this.dir, { recursive: true, force: true }));
  }

  async make(name: string, scenario: object, options: Partial<PlanOptions> = {}, force = false) {
    const [source, dir] = [join(this.dir, "scenario.json"), join(this.dir, name)];
    writeFileSync(source, JSON.stringify(scenario));
    const run = { out: dir, force, threads: 1 };
    const { summary, warnings } = await plan(await loadScenario(source), { method: "random", ...options, ...run });
    return { dir, summary, warnings, report: join(dir, "report.html") };
  }
}

export function edit(path: string, change: (text: string) => string): void {
  writeFileSync(path, change(readFileSync(path, "utf8")));
}

export const over = (states: number) => ({ time: { start: "2026-01-01T00:00:00Z", state_s: 300, states } });
