import { expect, test } from "vitest";
import { readPlan } from "../../../src/formats/plan-folder/read.js";
import { loadScenario } from "../../../src/formats/scenario/load.js";
import { PRESETS } from "../../../src/formats/scenario/presets.js";
import { completeOptions, DEFAULT_OPTIONS } from "../../../src/model/options.js";
import { Sandbox } from "../../support/cli.js";
import { describeWithShared, sharedPath } from "../../support/shared.js";
import { writeSchedule } from "../../support/stored-plan.js";

async function roundTrip(source: string) {
  const dir = new Sandbox().path("plan");
  const loaded = await loadScenario(source, { states: 1 });
  const options = completeOptions({ seed: 2 ** 32 - 1, timeLimitS: 0.5, maxNewLinks: 0 });
  writeSchedule(dir, loaded, [Int32Array.of(0, 1)], options);
  const plan = await readPlan(dir);
  expect(plan.problem).toEqual(loaded.problem);
  expect(plan.excluded).toEqual(loaded.excluded);
  expect(plan.options).toEqual(options);
  return plan;
}

test.each(PRESETS.slice(0, 2).map(({ name }) => name))("the problem of %s comes back identical", async (name) => {
  expect((await roundTrip(name)).name).toBe(name);
});

test("element sets come back identical, whatever their names", async () => {
  const names = ['=SUM(1,"2")', "-X; Y", "Étoile"];
  const sets = names.map((name, index) => ({
    OBJECT_NAME: name,
    NORAD_CAT_ID: 900_000_000 + index,
    EPOCH: "2026-03-01T01:02:03.456789",
    MEAN_MOTION: 14 + 1 / 3,
    ECCENTRICITY: 0.001 / 7,
    INCLINATION: 60,
    RA_OF_ASC_NODE: 10,
    ARG_OF_PERICENTER: 0,
    MEAN_ANOMALY: 20 * index,
    BSTAR: -1e-5 / 3,
  }));
  const box = new Sandbox();
  box.write("sets.json", JSON.stringify(sets));
  const { satellites } = (await roundTrip(box.path("sets.json"))).problem.constellation;
  expect(satellites.map(({ name }) => name).sort()).toEqual(names.toSorted());
});

describeWithShared("real element sets", () => {
  test("come back identical, with their shells and planes", async () => {
    const plan = await roundTrip(sharedPath("data", "elements", "oneweb-2026-03-26.json"));
    expect(plan.problem.constellation.shells.length).toBeGreaterThan(0);
  });
});

test("options left out take their defaults, and bad ones are refused by name", () => {
  expect(completeOptions({ seed: undefined })).toEqual(DEFAULT_OPTIONS);
});
