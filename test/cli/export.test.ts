import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { MAIN, Sandbox, walker } from "../support/cli.js";

test("positions run from 0 to the end inclusive, with six decimals, at the orbit's radius", () => {
  const box = new Sandbox();
  box.plan(walker({ altitude_km: 2000 }));
  expect(box.run("export plan --format positions --step 400 --out new/positions.csv").status).toBe(0);
  expect(box.list("new")).toEqual(["positions.csv"]);
  expect(box.read("new/positions.csv")).toMatch(/^time_s,index,x_km,y_km,z_km\n(\d+,\d+(,-?\d+\.\d{6}){3}\n){80}$/);
  const rows = box.rows("new/positions.csv");
  expect([...new Set(rows.map((row) => row.time_s))]).toEqual(["0", "400", "800", "900"]);
  for (const row of rows) expect(Math.hypot(+row.x_km, +row.y_km, +row.z_km)).toBeCloseTo(8378.137, 5);
  expect(box.run("export plan --format positions --step 400 --out -").stdout).toBe(box.read("new/positions.csv"));
});

test.each(["plan/links.csv", "plan"])("an export never lands on %s", (out) => {
  const box = new Sandbox();
  box.plan(walker());
  const before = box.contents("plan");
  expect(box.run(`export plan --format positions --out ${out}`).status).toBe(2);
  expect(box.contents("plan")).toEqual(before);
});

test("a reader that stops early ends the export quietly", async () => {
  const box = new Sandbox();
  box.plan(walker());
  const words = "export plan --format positions --step 0.001 --out -".split(" ");
  const child = spawn(process.execPath, [MAIN, ...words], { cwd: box.dir });
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await Promise.all([once(child, "exit"), text(child.stderr)])).toEqual([[0, null], ""]);
});

test("--json lists the files and the warnings, and a folder is never printed", () => {
  const box = new Sandbox();
  box.plan(walker());
  const ran = box.run("export plan --format ion --out contacts.rc --json");
  const warning = expect.stringContaining("--rate");
  expect([JSON.parse(ran.stdout), ran.stderr]).toEqual([
    { format: "ion", files: ["contacts.rc"], warnings: [warning] },
    warning,
  ]);
  expect(box.run("export plan --format hypatia --out -")).toMatchObject({ status: 2, stdout: "" });
});
