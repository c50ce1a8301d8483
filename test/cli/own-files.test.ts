import { mkdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { Sandbox } from "../support/cli.js";
import { runHere } from "../support/in-process.js";

const PLAN = "plan paper --states 1 --method grid --threads 1 --force --out";
const SITES = "--sites cities:3 --min-elevation 0";

async function planned(flags = "") {
  const box = new Sandbox();
  const run = (command: string) => runHere(command, box.dir);
  expect((await run(`${PLAN} plan ${flags}`)).status).toBe(0);
  return { box, run };
}

test("--force keeps the user's files, whatever their names", async () => {
  const { box, run } = await planned();
  const names = ["ground.csv", "orbits.json", "stress.json", "report.html"];
  for (const name of names) box.write(`plan/${name}`, "mine");
  expect(await run(`${PLAN} plan --seed 2`)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("left alone"),
  });
  const after = box.contents("plan");
  expect(names.map((name) => after[name])).toEqual(names.map(() => "mine"));

  const refused = await run(`${PLAN} plan ${SITES}`);
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining("ground.csv is no part of the plan") });
  expect(box.contents("plan")).toEqual(after);
});

test("--force removes all that the earlier plan wrote", async () => {
  const { box, run } = await planned(SITES);
  const report = box.read("plan/report.html");
  expect((await run("stress plan --trials 1 --threads 1")).status).toBe(0);
  await run(`${PLAN} plan`);
  await run(`${PLAN} fresh`);
  expect(box.contents("plan")).toEqual(box.contents("fresh"));
  expect(box.read("plan/report.html")).not.toBe(report);
});

test("a run that died between two plans is cleared up, but for the user's files", async () => {
  const { box, run } = await planned();
  mkdirSync(box.path("plan/unfinished"));
  box.write("plan/unfinished/run.json", JSON.stringify({ product: "orbweave", id: "0".repeat(24), fingerprint: null }));
  box.write("plan/unfinished/moving.json", JSON.stringify(box.list("plan").filter((name) => name !== "unfinished")));
  renameSync(box.path("plan/plan.json"), box.path("plan/unfinished/plan.json"));
  box.write("plan/ground.csv", "mine");
  expect((await run(`${PLAN} plan`)).status).toBe(0);
  expect(box.read("plan/ground.csv")).toBe("mine");
});

test("no command writes through a link that it was not told of", async () => {
  const { box, run } = await planned();
  const methods = "--methods grid,random --states 1 --threads 1 --force --out out";
  for (const name of ["theirs", "out"]) mkdirSync(box.path(name));
  box.write("theirs/file", "mine");
  for (const [link, target, command] of [
    ["plan/report.html", "theirs/file", "report plan"],
    ["plan/stress.json", "theirs/absent", "stress plan"],
    ["out/compare.csv", "theirs/file", `compare paper ${methods}`],
    ["out/grid", "theirs", `compare paper ${methods}`],
    ["out/sweep.html", "theirs/file", `sweep paper ${methods}`],
  ]) {
    rmSync(box.path(link), { force: true });
    symlinkSync(box.path(target), box.path(link));
    expect(await run(command)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`${link} is a symbolic link`),
    });
    rmSync(box.path(link));
  }
  expect(box.contents("theirs")).toEqual({ file: "mine" });
});

test("compare marks a plan that breaks a rule, and does not rank it", async () => {
  const { box, run } = await planned();
  const pairs = Array.from({ length: 20 }, (_, a) => Array.from({ length: a }, (_, b) => `${b} ${a}\n`));
  box.write("all.txt", pairs.flat().join(""));
  expect((await run("evaluate paper --states 1 --threads 1 --links all.txt --out all")).status).toBe(1);
  const { stdout, stderr } = await run("compare all plan --out out");
  expect(stdout).toMatch(/^plan .*\nall \(breaks a rule\) /m);
  expect(stderr).toContain("all breaks a rule, and is not ranked: in state 0, link");
  const { plans } = JSON.parse(box.read("out/compare.json"));
  expect(plans).toMatchObject([
    { plan: "plan", broken_rule: null },
    { plan: "all", broken_rule: expect.any(String) },
  ]);
  expect(plans[1].max_load).toBeLessThan(plans[0].max_load);
  expect(box.read("out/compare.csv")).toMatch(/,broken_rule\n.*,\nall,.*"in state 0/);
  expect(box.read("out/compare.html")).toContain("Only plan keeps its rules.");
});
