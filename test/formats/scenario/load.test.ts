import { expect, onTestFinished, test, vi } from "vitest";
import { loadScenario, type ScenarioOverrides } from "../../../src/formats/scenario/load.js";
import { PRESETS } from "../../../src/formats/scenario/presets.js";
import { scenarioSchema } from "../../../src/formats/scenario/schema/schema.js";
import { Positions } from "../../../src/orbits/positions.js";
import { EPOCH_MS, entry, ommCsv, ring } from "../../support/element-sets.js";
import { inputFiles } from "../../support/input-files.js";
import { describeWithShared, sharedPath } from "../../support/shared.js";

const DAY_MS = 86_400_000;
const RING = ring(1, 11, 780, 86.4, 10);

function loadDesign(shell: object, time: object = {}) {
  const shells = [{ planes: 4, per_plane: 6, phasing: 1, inclination_deg: 53, ...shell }];
  return loadScenario(inputFiles({ "mine.json": JSON.stringify({ constellation: { shells }, time }) }));
}

function loadSets(csv: string, rest = "", overrides: ScenarioOverrides = {}) {
  const files = { "s.yaml": `constellation: { elements: sets.csv }\n${rest}`, "sets.csv": csv, "g.csv": "1,2\n" };
  return loadScenario(inputFiles(files), overrides);
}

test.each(PRESETS)("the preset $name loads as it is listed", async ({ name, scenario }) => {
  expect((await loadScenario(name)).scenario).toEqual(scenario);
});

test("an unknown source suggests a preset, and a failed download is quoted", async () => {
  await expect(loadScenario("irridium")).rejects.toThrow(/Did you mean the preset iridium/);
  await expect(loadScenario(inputFiles({ "a.json": "Rate limit reached" }))).rejects.toThrow(/"Rate limit reached"/);
});

test("the span is the system period where there is a short one, and otherwise an orbit", async () => {
  const states = async (shell: object, time: object) => (await loadDesign(shell, time)).problem.span.states;
  expect(await states({ period_s: 7200 }, { state_s: 300 })).toBe(288);
  expect(await states({ period_s: 7200 }, { state_s: 10 })).toBe(720);
  expect(await states({ period_s: 7200 }, { state_s: 10, states: "system-period" })).toBe(8640);
  expect(await states({ altitude_km: 550 }, {})).toBe(96);
  await expect(states({ altitude_km: 550 }, { states: "system-period" })).rejects.toThrow(/there is none/);
  await expect(states({ period_s: 7200 }, { state_s: 7, states: "system-period" })).rejects.toThrow(/must divide/);
  await expect(states({ altitude_km: 550 }, { state_s: 60_000, states: 1000 })).rejects.toThrow(/366 days/);
  await expect(loadScenario("paper", { states: 0 })).rejects.toThrow(/time\.states is 0/);
});

test("long states and satellites that meet are warned of", async () => {
  const warnings = async (shell: object, time = {}) => (await loadDesign({ period_s: 7200, ...shell }, time)).warnings;
  expect(await warnings({}, { state_s: 1200 })).toEqual([]);
  expect(await warnings({}, { state_s: 1201 })).toEqual([expect.stringMatching(/longer than the 1200\.0 s/)]);
  expect(await warnings({ phasing: 0 })).toEqual([expect.stringMatching(/meet at one point/)]);
  expect((await loadSets(ommCsv([entry(1), entry(2)]))).warnings).toEqual([expect.stringMatching(/docked/)]);
});

test("an element file alone starts at its newest epoch, in any time zone", async () => {
  const path = inputFiles({ "fleet.txt": ommCsv([entry(20, { epochMs: EPOCH_MS + 1500 }), ...RING]) });
  const loaded = await loadScenario(path);
  expect(loaded.scenario).toMatchObject({ name: "fleet", time: { start: "2026-03-14T06:00:01.500Z", states: 101 } });
  expect(scenarioSchema.parse(loaded.scenario)).toEqual(loaded.scenario);
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("TZ", "Pacific/Chatham");
  expect(await loadScenario(path)).toEqual(loaded);
});

test("of a satellite's history the set nearest the start is used, with a warning if it is old", async () => {
  const history = ommCsv([0, 10, 50].map((days) => entry(7, { epochMs: EPOCH_MS + days * DAY_MS })));
  const { problem, warnings } = await loadSets(history, "time: { start: 2026-04-07T06:00Z }\ndemand: { grid: g.csv }");
  expect(problem.constellation.orbits).toMatchObject({ sets: [{ epochMs: EPOCH_MS + 10 * DAY_MS }] });
  expect(problem.demand.grid).toEqual([[1, 2]]);
  expect(warnings).toEqual([expect.stringMatching(/3 element sets/), expect.stringMatching(/SAT-7 by 14\.0 days/)]);
});

test("satellites that decay are named with the reason, and the rest have positions throughout", async () => {
  const falling = { meanMotionRevPerDay: 16.3, bstarPerEarthRadius: 0.01 };
  const csv = ommCsv([entry(50, { ...falling, epochMs: EPOCH_MS - 300 * DAY_MS }), entry(51, falling), ...RING]);
  const { problem, excluded, warnings } = await loadSets(csv, "", { states: 1440 });
  expect(excluded).toEqual([
    { id: "50", name: "SAT-50", reason: "decayed before the start" },
    { id: "51", name: "SAT-51", reason: expect.stringMatching(/^decays during the plan/) },
  ]);
  expect(warnings).toEqual([expect.stringMatching(/SAT-50.*SAT-51/)]);
  expect(new Positions(problem.constellation).ecefKm(86_400).filter(Number.isFinite)).toHaveLength(33);
  expect((await loadSets(csv, "", { states: 5 })).excluded.map(({ id }) => id)).toEqual(["50"]);
});

test.each<[ScenarioOverrides["select"], number]>([
  [{ name: "t-2" }, 2],
  [{ name: ["sat-*0", "*21"] }, 3],
  [{ altitude_km: [700, 800] }, 11],
  [{ inclination_deg: [50, 60], name: "0" }, 1],
])("selecting %j plans %i satellites and accounts for the others", async (select, planned) => {
  const { problem, excluded, scenario } = await loadSets(
    ommCsv([...RING, entry(20), entry(31)]).replace("SAT-31", "X21"),
    "",
    { select },
  );
  expect(problem.constellation.satellites).toHaveLength(planned);
  expect(excluded.filter(({ reason }) => reason.startsWith("not selected"))).toHaveLength(13 - planned);
  expect(scenario.constellation.select).toEqual(select);
});

test("a guessed code page is warned of", async () => {
  const bytes = Buffer.from(ommCsv([{ ...entry(1), name: "Ørsted" }]), "latin1");
  const { problem, warnings } = await loadScenario(inputFiles({ "a.csv": bytes }));
  expect(problem.constellation.satellites[0].name).toBe("Ørsted");
  expect(warnings).toEqual([expect.stringMatching(/read as Windows-1252/)]);
});

test("a selection of nothing is refused", async () => {
  await expect(loadSets(ommCsv(RING), "", { select: { name: "ONEWEB" } })).rejects.toThrow(/none of the 11 satellites/);
});

describeWithShared("the reference scenarios", () => {
  test.each([
    ["paper", "walker-20"],
    ["starlink-550", "starlink-550"],
  ])("the preset %s is the problem of %s", async (preset, name) => {
    const reference = await loadScenario(sharedPath(`scenarios/${name}.json`));
    expect((await loadScenario(preset)).problem).toEqual(reference.problem);
  });
});
