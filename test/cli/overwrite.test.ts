import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, rmSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { MAIN, Sandbox, walker } from "../support/cli.js";

/** Starts a long plan, and sends the signal once some of it is on disk. */
async function interruptPlan(box: Sandbox, signal: NodeJS.Signals, ...flags: string[]): Promise<void> {
  const words = "plan paper --out plan --method nsga2 --effort quick --states 50000 --threads 1".split(" ");
  const child = spawn(process.execPath, [MAIN, ...words, ...flags], { cwd: box.dir, stdio: "ignore" });
  onTestFinished(() => void child.kill("SIGKILL"));
  const exit = once(child, "exit");
  const hasStates = (name: string) => existsSync(box.path("plan", name, "states.csv"));
  await vi.waitFor(() => expect(box.list("plan").some(hasStates)).toBe(true), { timeout: 100_000 });
  child.kill(signal);
  expect(await exit).toEqual([null, signal]);
}

test("a plan is replaced only with --force, and other files beside it are kept", () => {
  const box = new Sandbox();
  box.plan(walker());
  box.write("plan/notes.txt", "mine");
  const before = box.contents("plan");

  expect(box.plan(walker(), "--method random")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--force"),
  });
  expect(box.contents("plan")).toEqual(before);

  expect(box.plan(walker(), "--method random --force").status).toBe(0);
  expect(box.list("plan")).toEqual(Object.keys(before));
  expect(box.read("plan/links.csv")).not.toBe(before["links.csv"]);
  expect(box.read("plan/notes.txt")).toBe("mine");
});

test("an empty folder is used, but one that is not a plan is refused even with --force", () => {
  const box = new Sandbox();
  mkdirSync(box.path("plan"));
  expect(box.plan(walker()).status).toBe(0);
  box.write("plan/plan.json", '{"format": 1, "holiday": "June"}');
  const before = box.contents("plan");
  expect(box.plan(walker(), "--method random --force").status).toBe(2);
  expect(box.contents("plan")).toEqual(before);
});

test.each(["scenario.json", "scenario.json/plan"])("--out %s is refused for the file in its way", (out) => {
  const box = new Sandbox();
  box.write("scenario.json", "mine");
  expect(box.run(`plan paper --force --out ${out}`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("is a file"),
  });
  expect(box.read("scenario.json")).toBe("mine");
});

test("a plan that cannot be made leaves the old one", () => {
  const box = new Sandbox();
  box.plan(walker());
  const before = box.contents("plan");
  expect(box.plan(walker({}, { links: { terminals: 1, intra_plane: "free" } }), "--force").status).toBe(1);
  expect(box.contents("plan")).toEqual(before);
});

test("a folder in the place of the report is refused before the old plan is touched", () => {
  const box = new Sandbox();
  box.plan(walker());
  rmSync(box.path("plan/report.html"));
  mkdirSync(box.path("plan/report.html"));
  expect(box.plan(walker(), "--method random --force")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("is a folder"),
  });
  expect(box.run("verify plan").status).toBe(0);
});

test("Ctrl-C leaves nothing", async () => {
  const box = new Sandbox();
  await interruptPlan(box, "SIGINT");
  expect(box.list()).toEqual([]);
});

test("kill leaves the plan that --force was to replace", async () => {
  const box = new Sandbox();
  box.plan(walker());
  const before = box.contents("plan");
  await interruptPlan(box, "SIGTERM", "--force");
  expect(box.contents("plan")).toEqual(before);
});

test("kill -9 leaves a folder that says it is unfinished, and the next run clears it", async () => {
  const box = new Sandbox();
  await interruptPlan(box, "SIGKILL");
  expect(box.run("verify plan")).toMatchObject({ status: 2, stderr: expect.stringContaining("unfinished") });
  expect(box.plan(walker()).status).toBe(0);
  expect(box.list("plan").join()).not.toContain("unfinished");
});
