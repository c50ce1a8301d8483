import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { loadScenario, plan } from "../../src/index.js";
import { Sandbox, walker } from "../support/cli.js";
import { runHere } from "../support/in-process.js";

async function planned(): Promise<Sandbox> {
  const box = new Sandbox();
  await plan(await loadScenario(walker()), { out: box.path("plan"), method: "grid", threads: 1, report: false });
  return box;
}

test("a link added by hand is found, by file, line and state", async () => {
  const box = await planned();
  box.edit("plan/links.csv", (text) => `${text}0,2,1,1\n`);
  const { status, stdout } = box.run("verify plan");
  expect(status).toBe(1);
  expect(stdout).toContain("links.csv line 42, state 1: link 0-2 is not allowed");
  expect(stdout).toContain("states.csv line 3, state 1: links is 40, but should be 41");

  const json = JSON.parse((await runHere("verify plan --json", box.dir)).stdout);
  expect(json).toMatchObject({ ok: false, fault_count: json.faults.length });
  expect(json.faults[0]).toMatchObject({ file: "links.csv", line: 42, state: 1 });
});

test("a folder that a spreadsheet has sorted and saved still passes", async () => {
  const box = await planned();
  for (const name of box.list("plan").filter((name) => name.endsWith(".csv"))) {
    const [header, ...rows] = box.read(`plan/${name}`).trim().replaceAll(",", ";").replaceAll(".", ",").split("\n");
    box.write(`plan/${name}`, `\uFEFF${[header.toUpperCase(), ...rows.reverse(), ";;"].join("\r\n")}`);
  }
  expect(await runHere("verify plan", box.dir)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("out of order"),
  });
});

test("a rule tightened in plan.json is applied", async () => {
  const box = await planned();
  box.edit("plan/plan.json", (text) => text.replace('"terminals": 4', '"terminals": 3'));
  const { status, stdout } = await runHere("verify plan", box.dir);
  expect(status).toBe(1);
  expect(stdout).toContain("has 60 faults; the first 20 are above");
});

test.each<[string, string | RegExp, string, RegExp]>([
  ["links.csv", "0,1,0,2", "0,one,0,2", /links\.csv, line 2: b is "one"/],
  ["states.csv", "max_load", "load", /states\.csv, line 1: the header lacks max_load/],
  ["fronts.csv", /,1\n/, ",2\n", /fronts\.csv, line 2: chosen is 2/],
  ["satellites.csv", /\n7,.*/, "", /satellites\.csv: there is no row for index 7/],
  ["satellites.csv", ",0,0,1\n", ",0,0,0\n", /satellites\.csv, line 3: /],
  ["plan.json", '"format": 1', '"format": 3', /format 3.*Upgrade/],
  ["plan.json", '"seed": 1', '"seed": -1', /plan\.json, seed: /],
  ["plan.json", /}\s*$/, "", /plan\.json: this is not valid JSON/],
  ["demand.json", /\[\s*\d/, "[-1", /demand\.json, levels\.0\.0: /],
])("%s with %s changed to '%s' is unreadable", async (file, from, to, message) => {
  const box = await planned();
  box.edit(`plan/${file}`, (text) => text.replace(from, to));
  expect(await runHere("verify plan", box.dir)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test("a missing file is named", async () => {
  const box = await planned();
  rmSync(box.path("plan/fronts.csv"));
  expect(await runHere("verify plan", box.dir)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("fronts.csv"),
  });
});
