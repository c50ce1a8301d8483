// Scenarios and plan folders as released versions wrote them (scripts/store-plans.ts). They must open for ever, so
// when one of these tests fails, mend the reader and never the stored files.

import { cpSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { EXPORT_FORMATS } from "../../src/formats/exports/options.js";
import { PLAN_FORMAT } from "../../src/formats/plan-folder/files.js";
import { readStress } from "../../src/formats/plan-folder/stress-file.js";
import { exportPlan, loadScenario, plan, readPlan, verifyPlan } from "../../src/index.js";
import { stressKey } from "../../src/metrics/stress.js";
import { Sandbox } from "../support/cli.js";
import { runHere } from "../support/in-process.js";

const HERE = fileURLToPath(new URL(".", import.meta.url));
const foldersIn = (folder: string) =>
  readdirSync(join(HERE, folder), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => join(folder, name));
const CASES = foldersIn(".").flatMap(foldersIn);
const manifestOf = (folder: string) => JSON.parse(readFileSync(join(folder, "plan.json"), "utf8"));

test("there are plans of every format up to today's", () => {
  const formats = new Set(CASES.map((name) => manifestOf(join(HERE, name, "plan")).format));
  expect(formats).toEqual(new Set(Array.from({ length: PLAN_FORMAT }, (_, at) => at + 1)));
});

describe.each(CASES)("%s", (name) => {
  const stored = join(HERE, name, "plan");

  test("the plan verifies, exports and draws, away from its inputs", async () => {
    const box = new Sandbox();
    cpSync(stored, box.path("plan"), { recursive: true });
    const read = await readPlan(box.path("plan"));
    expect(await verifyPlan(read)).toEqual({ ok: true, faultCount: 0, faults: [], warnings: [] });
    for (const format of EXPORT_FORMATS) {
      const { files } = await exportPlan(read, { format, out: box.path(format) });
      expect(readFileSync(files[0], "utf8"), format).not.toBe("");
    }
    expect(await runHere("report plan --threads 1", box.dir)).toMatchObject({ status: 0 });
  });

  test("the scenario means what it meant", async () => {
    const out = new Sandbox().path("plan");
    const scenario = await loadScenario(join(HERE, name, "scenario.yaml"));
    expect(await plan(scenario, { out, effort: "quick", threads: 1, report: false })).toMatchObject({ ok: true });
    expect(manifestOf(out).scenario).toMatchObject(manifestOf(stored).scenario);

    const [now, then] = [await readPlan(out), await readPlan(stored)];
    // The stored plan has only the second of the three planes that these element sets fly in.
    const corrected = then.satellites.map((one) => {
      const plane = Math.floor(one.index / 4);
      return { ...one, shell: 0, plane, slot: plane === 1 ? one.slot : expect.any(Number) };
    });
    expect(now.satellites).toEqual(name === "format-1/elements" ? corrected : then.satellites);
    const withinMetres = then.positionsEcefKm(300).map((position) => position.map((km) => expect.closeTo(km, 2)));
    expect(now.positionsEcefKm(300)).toEqual(withinMetres);
  });
});

test("a plan that 0.1.0 finished has nothing left to resume, unless its inputs differ", async () => {
  const [out, folder] = [new Sandbox().path("plan"), join(HERE, "format-1/design")];
  cpSync(join(folder, "plan"), out, { recursive: true });
  const [scenario, options] = [await loadScenario(join(folder, "scenario.yaml")), { out, resume: true, report: false }];
  expect((await plan(scenario, options)).warnings).toEqual([expect.stringContaining("nothing to resume")]);
  expect(manifestOf(out).version).toBe("0.1.0");
  await expect(plan(scenario, { ...options, seed: 2 })).rejects.toThrow("other inputs: seed was 1 and is now 2.");
});

test("a stored stress test is still that of its plan", async () => {
  expect(await readStress(join(HERE, "format-1/stressed/plan"))).toMatchObject({ seed: 1, states: [1] });
  const withGateways = await readStress(join(HERE, "format-2/gateways-stressed/plan"));
  expect(stressKey(withGateways)).toContainEqual(expect.stringContaining("Reachable counts pairs of satellites"));
});

test("a continued plan with weights that 0.2.0 finished has nothing left to resume", async () => {
  const out = new Sandbox().path("plan");
  cpSync(join(HERE, "format-2/continued/plan"), out, { recursive: true });
  const scenario = await loadScenario(join(HERE, "format-2/continued/scenario.yaml"));
  const options = {
    out,
    continueFrom: join(HERE, "format-2/weights/plan"),
    routing: "weighted",
    seed: 2,
    report: false,
  };
  const { warnings, continuedFrom } = await plan(scenario, { ...options, resume: true });
  expect(warnings).toEqual([expect.stringContaining("nothing to resume")]);
  expect(continuedFrom.firstState.added).toBe(manifestOf(out).continued_from.first_state.links_added);
});

test("a plan goes on from one state of an earlier one, and reads none of its other states, measures or demand", async () => {
  const box = new Sandbox();
  const scenario = await loadScenario(join(HERE, "format-2/weights/scenario.yaml"));
  async function continued(from: string): Promise<string[]> {
    const out = box.path(`after-${from}`);
    await plan(scenario, {
      out,
      continueFrom: box.path(from),
      routing: "weighted",
      effort: "quick",
      threads: 1,
      report: false,
    });
    return ["links.csv", "weights.csv", "plan.json"].map((file) => readFileSync(join(out, file), "utf8"));
  }
  for (const name of ["whole", "bare"])
    cpSync(join(HERE, "format-2/weights/plan"), box.path(name), { recursive: true });
  for (const file of ["states.csv", "fronts.csv", "demand.json", "grid-weights.csv"]) rmSync(box.path(`bare/${file}`));
  box.edit("bare/links.csv", (text) => `${text}0,99,2,2\n`);
  expect(await continued("bare")).toEqual(await continued("whole"));
  box.edit("bare/links.csv", (text) => `${text}0,99,0,2\n`);
  const line = readFileSync(box.path("bare/links.csv"), "utf8").trim().split("\n").length;
  await expect(continued("bare")).rejects.toThrow(`links.csv line ${line}: there is no satellite 99`);
});
