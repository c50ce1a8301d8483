import { expect, test } from "vitest";
import { Sandbox } from "../support/cli.js";
import { runHere } from "../support/in-process.js";

test.each([
  ["", "Usage:"],
  ["plna", "Did you mean plan?"],
  ["plan paper", "--out"],
  ["plan paper --out x --method best", "guided, nsga2, anneal, grid, random"],
  ["plan paper --out x --states 1.5", "whole number"],
  ["plan paper --out x --seed 4294967296", "from 0 to 4294967295"],
  ["plan paper --out x --effort quick --time-limit 5", "cannot be used with"],
  ["plan paper --out x --altitude 600:500", "LOW:HIGH"],
  ["plan paper --out x --method nsga2 --static", "static"],
  ["plan nowhere.yaml --out x", "nowhere.yaml"],
  ["verify nowhere", "no such folder"],
  ["verify .", "not a plan folder"],
  ["export x --format positions --step 0 --out y", "above 0"],
  ["report nowhere", "no such folder"],
  ["compare a", "two or more plan folders"],
  ["compare a b --seed 2", "--seed has no effect"],
  ["compare paper --methods grid,grid --out x", "each once"],
  ["compare paper --methods grid,random", "needs --out"],
  ["reproduce --out x --states 1", "from 2 to 288"],
  ["init --preset nothing", "iridium"],
])("'%s' is bad input, and leaves nothing behind", async (command, message) => {
  const box = new Sandbox();
  const { status, stdout, stderr } = await runHere(command, box.dir);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(box.list()).toEqual([]);
});

test("presets are listed as text and as JSON", async () => {
  const box = new Sandbox();
  const names = JSON.parse((await runHere("presets --json", box.dir)).stdout).map(({ name }: { name: string }) => name);
  expect(names).toEqual(expect.arrayContaining(["paper", "iridium"]));
  expect((await runHere("presets", box.dir)).stdout.match(/^\S+/gm)).toEqual(names);
});

test("init writes a commented scenario that plans, and replaces a file only when asked", async () => {
  const box = new Sandbox();
  expect((await runHere("init", box.dir)).status).toBe(0);
  expect(box.read("scenario.yaml")).toMatch(/^#/m);
  expect((await runHere("plan scenario.yaml --out plan --method grid --states 1", box.dir)).status).toBe(0);

  box.write("scenario.yaml", "mine");
  expect((await runHere("init", box.dir)).status).toBe(2);
  expect(box.read("scenario.yaml")).toBe("mine");
  expect((await runHere("init --force --preset paper", box.dir)).status).toBe(0);
  expect(box.read("scenario.yaml")).toBe((await runHere("init - --preset paper", box.dir)).stdout);
});

test("the built command ends bad input with status 2 and no stack trace", () => {
  expect(new Sandbox().run("verify nowhere")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^error: .*\n$/),
  });
});
