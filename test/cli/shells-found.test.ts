import { join } from "node:path";
import { expect, test } from "vitest";
import { Sandbox } from "../support/cli.js";
import { runHere } from "../support/in-process.js";

test("plan says which shells and planes it found in orbit files, and nothing of a design's", async () => {
  const planned = (source: string) =>
    runHere(["plan", source, "--method", "grid", "--states", "1", "--out", new Sandbox().path("plan")]);
  const { stderr } = await planned(join(import.meta.dirname, "../stored/format-1/elements/sets.tle"));
  expect(stderr).toMatch(/^1 shell, 3 planes; 0 satellites in no plane\.\nShell 0: 3 planes of 4 at /m);
  expect((await planned("iridium")).stderr).not.toContain("in no plane");
});
