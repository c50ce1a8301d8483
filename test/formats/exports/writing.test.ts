import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { EXPORT_FORMATS, exportPlan } from "../../../src/formats/exports/export-plan.js";
import { loadScenario } from "../../../src/formats/scenario/load.js";
import { InputError } from "../../../src/model/errors.js";
import { Sandbox } from "../../support/cli.js";
import { load } from "../../support/limited-plan.js";
import { elementsScenario, exported, planOf, smallPlan } from "./exported.js";

const changing = () => smallPlan([[0, 1, 0, 2]]);
const everything = (box: Sandbox) => readdirSync(box.dir, { recursive: true }).sort();

test.each(EXPORT_FORMATS)("%s replaces an earlier export only when forced", async (format) => {
  const plan = await changing();
  const { box, files } = await exported(plan, { format });
  const [out, first] = [box.path("out"), files[0].slice(box.dir.length)];
  const text = box.read(first);
  box.write(first, "edited");
  await expect(exportPlan(plan, { format, out })).rejects.toThrow(/exists.*`force`/);
  expect(box.read(first)).toBe("edited");
  await exportPlan(plan, { format, out, force: true });
  expect(box.read(first)).toBe(text);
});

test("forcing removes the whole of the earlier export, and nothing else", async () => {
  const plan = await changing();
  const { box } = await exported(plan, { format: "sns3" });
  box.write("out/state-0003/results.txt", "mine");
  await exportPlan(plan, { format: "sns3", out: box.path("out"), state: 1, force: true });
  expect(everything(box)).toEqual([
    "out",
    "out/gw_positions.txt",
    "out/isls.txt",
    "out/start_date.txt",
    "out/state-0003",
    "out/state-0003/results.txt",
    "out/tles.txt",
    "out/ut_positions.txt",
  ]);
  mkdirSync(box.path("out/state-0003/tles.txt"));
  await expect(exportPlan(plan, { format: "sns3", out: box.path("out"), force: true })).rejects.toThrow("in the way");
  await expect(exportPlan(plan, { format: "sns3", out: box.path("out/isls.txt"), force: true })).rejects.toThrow(
    "is a file",
  );
});

test("a file or a link where an export has a subfolder is left alone", async () => {
  const [plan, box] = [await changing(), new Sandbox()];
  const forced = () => exportPlan(plan, { format: "ns3", out: box.dir, force: true });
  box.write("src", "mine");
  await expect(forced()).rejects.toThrow("src is in the way");
  symlinkSync(".", box.path("data"));
  await expect(forced()).rejects.toThrow("data is a symbolic link");
  expect([box.list(), box.read("src")]).toEqual([["data", "src"], "mine"]);
});

test("an empty file may be filled, but a plan's own never replaced", async () => {
  const [plan, box] = [await changing(), new Sandbox()];
  for (const name of ["empty", "plan.json", "links.csv"]) box.write(name, "");
  symlinkSync("links.csv", box.path("alias"));
  await exportPlan(plan, { format: "ion", out: box.path("empty") });
  expect(box.read("empty")).toContain("a contact");
  await expect(exportPlan(plan, { format: "ion", out: box.path("alias"), force: true })).rejects.toThrow("plan's own");
});

test.each(["hypatia", "czml", "positions"] as const)("%s leaves nothing half-written when it fails", async (format) => {
  const plan = planOf((await load(elementsScenario())).problem, [[0, 1, 0, 0]]);
  const { box, files } = await exported(plan, { format });
  const contents = () => [everything(box), files.map((path) => box.read(path.slice(box.dir.length)))];
  const before = contents();
  // In the last state, the last satellite passes under the ground.
  const doomed = { eccentricity: 0.3, meanAnomalyDeg: 308, epochMs: plan.problem.constellation.startMs };
  Object.assign(plan.problem.constellation.orbits.sets[17], doomed);
  for (const out of [box.path("out"), box.path("new")]) {
    await expect(exportPlan(plan, { format, out, force: true })).rejects.toThrow(
      /Satellite 17 .* at 1[2-8]\d(\.\d+)? s/,
    );
  }
  expect(contents()).toEqual(before);
});

test.each(["sns3", "ns3", "routes"] as const)("aborting %s leaves nothing", async (format) => {
  const [plan, box, controller] = [await changing(), new Sandbox(), new AbortController()];
  const options = { format, out: box.path("out"), signal: controller.signal, onProgress: () => controller.abort() };
  await expect(exportPlan(plan, options)).rejects.toMatchObject({ name: "AbortError" });
  expect(everything(box)).toEqual([]);
});

test.each([
  [{ format: "stk" }, "must be one of hypatia"],
  [{ format: "routes", state: 5 }, "`state` is 5, but must be a state from 0 to 4"],
  [{ format: "tle", state: 0.5 }, "`state` is 0.5"],
  [{ format: "ion", state: 0 }, "`state` has no effect on ion"],
  [{ format: "tle", sites: "cities:5" }, "only on hypatia"],
  [{ format: "ns3", singleRun: true }, "`singleRun` has no effect on ns3"],
  [{ format: "hypatia", singleRun: true, state: 1 }, "`state` has no effect on a single run"],
  [{ format: "ns3", stepS: 0.01 }, "`stepS` at least 0.015"],
  [{ format: "hypatia", sites: "cities:1" }, "2 to 1000 cities"],
  [{ format: "hypatia", minElevationDeg: 91 }, "0 to 90"],
  [{ format: "hdtn", rateGbps: Number.NaN }, "`rateGbps` is NaN"],
  [{ format: "czml", stepS: 0.001 }, "at least 0.002"],
  [{ format: "positions", stepS: 0 }, "at least 0.001"],
  [{ format: "tle", out: "" }, "`out` is empty"],
])("%j is refused", async (options, message) => {
  const box = new Sandbox();
  const error = await exportPlan(await changing(), { out: box.path("out"), ...options }).catch((caught) => caught);
  expect([error instanceof InputError, error.message, box.list()]).toEqual([
    true,
    expect.stringContaining(message),
    [],
  ]);
});

test.each(["positions", "czml"] as const)(
  "%s that would fill a disk are refused with a step that fits",
  async (format) => {
    const [plan, box] = [planOf((await loadScenario("starlink-550", { states: 96 })).problem, []), new Sandbox()];
    await expect(exportPlan(plan, { format, out: box.path("out"), stepS: 0.01 })).rejects.toThrow(
      /46 GB.* 0.115 or more/,
    );
    expect(box.list()).toEqual([]);
  },
);

test.each(["sns3", "routes"] as const)("%s has no name on the disk until it is complete", async (format) => {
  const [plan, box, seen] = [await changing(), new Sandbox(), new Set<string>()];
  await exportPlan(plan, { format, out: box.path("out"), onProgress: () => seen.add(box.list().join()) });
  expect([...seen]).toEqual([""]);
});

test("what a dead process left in its last moment is removed", async () => {
  const box = new Sandbox();
  const [dead, alive] = [spawnSync(process.execPath, ["--version"]).pid, process.ppid];
  for (const pid of [dead, alive]) box.write(`out.unfinished-${pid}`, "");
  await exportPlan(await changing(), { format: "ion", out: box.path("out") });
  expect(box.list()).toEqual(["out", `out.unfinished-${alive}`]);
});

test("a folder is not written through a link within it", async () => {
  const box = new Sandbox();
  for (const name of ["elsewhere", "out"]) mkdirSync(box.path(name));
  box.write("elsewhere/isls.txt", "mine");
  symlinkSync(box.path("elsewhere"), box.path("out/state-0000"));
  const exporting = exportPlan(await changing(), { format: "sns3", out: box.path("out"), force: true });
  await expect(exporting).rejects.toThrow("state-0000 is a symbolic link");
  expect(box.contents("elsewhere")).toEqual({ "isls.txt": "mine" });
});
