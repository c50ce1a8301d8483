import { readdirSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { FolderDraft } from "../../src/formats/plan-folder/draft/draft.js";
import { load, small } from "../support/limited-plan.js";
import { newFolder, planInto, stopAfter, storedStates, watched } from "./support.js";

const RANDOM = { method: "random" } as const;
const lockOf = (dir: string) => join(dir, "unfinished", "lock");

test("a second run is refused, whatever its flags, and the first is unharmed", async () => {
  const inputs = await load(small());
  const dir = newFolder();
  const first = planInto(inputs, RANDOM, { dir });
  const others = [{}, { force: true }, { resume: true }].map((flags) => planInto(inputs, RANDOM, { dir, ...flags }));
  await Promise.all(others.map((other) => expect(other).rejects.toThrow(`Another run (process ${process.pid}`)));
  expect((await first).split).toBeNull();
  expect(readdirSync(dir)).not.toContain("unfinished");
});

test("another machine's lock holds until it has gone untouched", async () => {
  const inputs = await load(small());
  const dir = await stopAfter(2, inputs, RANDOM);
  writeFileSync(lockOf(dir), JSON.stringify({ host: "another machine", pid: 1 }));
  await expect(planInto(inputs, RANDOM, { dir, resume: true })).rejects.toThrow(/another machine.*again in \d+ s/);
  const earlier = new Date(Date.now() - 31_000);
  utimesSync(lockOf(dir), earlier, earlier);
  await planInto(inputs, RANDOM, { dir, resume: true });
  expect(readdirSync(dir)).toContain("plan.json");
});

test("a run whose lock was taken writes and removes nothing more", async () => {
  const inputs = await load(small());
  const dir = newFolder();
  const engine = watched((count) => count === 2 && writeFileSync(lockOf(dir), "another run's"));
  await expect(planInto(inputs, RANDOM, { dir, engine })).rejects.toThrow("taken over");
  expect(storedStates(dir)).toBe(2);
});

test("a person's own folder named unfinished is never taken for a run's", async () => {
  const { dir } = await planInto(await load(small()), RANDOM);
  const draft = new FolderDraft(dir, { force: true });
  writeFileSync(join(draft.draftDir, "notes.txt"), "mine");
  for (const name of ["lock", "run.json"]) rmSync(join(draft.draftDir, name));
  draft.leave();
  expect(() => new FolderDraft(dir, { force: true })).toThrow("Move it away");
  expect(readdirSync(draft.draftDir)).toEqual(["notes.txt"]);
});
