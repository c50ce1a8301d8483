import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, rmSync } from "node:fs";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test, vi } from "vitest";
import { storedStates } from "../long-runs/support.js";
import { MAIN, Sandbox, walker } from "../support/cli.js";

const LONG_PLAN = "plan paper --out plan --method nsga2 --generations 10 --states 100 --threads 1";

/** Starts a long plan, sends the signal once some of it is on disk, and gives what it said. */
async function interruptPlan(box: Sandbox, signal: NodeJS.Signals, ...flags: string[]): Promise<string> {
  const child = spawn(process.execPath, [MAIN, ...LONG_PLAN.split(" "), ...flags], { cwd: box.dir });
  onTestFinished(() => void child.kill("SIGKILL"));
  const [exit, told] = [once(child, "exit"), text(child.stderr)];
  await vi.waitFor(() => expect(storedStates(box.path("plan"))).toBeGreaterThan(0), { timeout: 100_000, interval: 10 });
  child.kill(signal);
  expect(await exit).toEqual([null, signal]);
  return told;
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

test("after Ctrl-C or kill -9 the folder says that it is unfinished, and --resume ends as an unbroken run", async () => {
  const [stopped, killed] = [new Sandbox(), new Sandbox()];
  expect(await interruptPlan(stopped, "SIGINT")).toMatch(/kept in plan: .* --resume\. Nothing else .*\n$/);
  await interruptPlan(killed, "SIGKILL");
  expect(killed.run("verify plan")).toMatchObject({ status: 2, stderr: expect.stringContaining("unfinished") });
  expect(stopped.run(LONG_PLAN.replace("--out plan", "--out unbroken")).status).toBe(0);
  for (const box of [stopped, killed]) {
    expect(box.run(`${LONG_PLAN} --resume`)).toMatchObject({ status: 0, stderr: expect.stringContaining("Going on") });
    expect(box.contents("plan")).toEqual(stopped.contents("unbroken"));
  }
});

test("kill leaves the plan that --force was to replace", async () => {
  const box = new Sandbox();
  box.plan(walker());
  const before = box.contents("plan");
  await interruptPlan(box, "SIGTERM", "--force");
  rmSync(box.path("plan/unfinished"), { recursive: true });
  expect(box.contents("plan")).toEqual(before);
});
