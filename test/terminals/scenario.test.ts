import { expect, test } from "vitest";
import { loadScenario } from "../../src/formats/scenario/load.js";
import { PROFILE_NAMES } from "../../src/formats/scenario/schema/profiles.js";
import { scenarioTemplate } from "../../src/formats/scenario/template.js";
import { Positions } from "../../src/orbits/positions.js";
import { inputFiles } from "../support/input-files.js";
import { faultsOf, load, planned, small } from "../support/limited-plan.js";

test.each(PROFILE_NAMES)("the profile %s plans Iridium's shell, and is stored with its values", async (terminals) => {
  const shells = [{ planes: 6, per_plane: 11, phasing: 2, inclination_deg: 86.4, altitude_km: 780, pattern: "star" }];
  const scenario = { constellation: { shells }, time: { states: 3 }, terminals };
  const { plan } = await planned(scenario, { method: "random" });
  expect(faultsOf(plan)).toEqual([]);
  const loaded = await load(scenario);
  expect(plan.problem.rules).toEqual(loaded.problem.rules);
  const [{ profile, ...values }] = loaded.scenario.terminals ?? [];
  expect((await load({ ...scenario, terminals: values })).problem.rules).toEqual(plan.problem.rules);
});

test("a later group takes its satellites from an earlier one, and its own keys replace a profile's", async () => {
  const terminals = [
    { shell: 0, profile: "laser-4" },
    { satellites: [2, { id: "03" }], profile: "laser-3", sun_exclusion_deg: null },
  ];
  const [wide, narrow] = (await load(small({ terminals }))).problem.rules.groups ?? [];
  expect(wide.satellites).toHaveLength(22);
  expect(narrow).toMatchObject({ satellites: [2, 3], count: 3, sunExclusionDeg: null, rateGbps: 100 });
});

test("every commented key of the template can be switched on", async () => {
  const text = scenarioTemplate()
    .replace(/^# (terminals:|outages:| {2})/gm, "$1")
    .replace(/# (j2|pinned|capped)/g, "$1");
  const { rules, constellation } = (await loadScenario(inputFiles({ "all.yaml": text }))).problem;
  expect([rules.groups, rules.outages, rules.pins, rules.capacity?.caps].map((list) => list?.length)).toEqual([
    1, 3, 1, 1,
  ]);
  expect(constellation.shells[0]).toHaveProperty("j2", true);
});

test.each<[object, string]>([
  [{ terminals: 4 }, "goes in links.terminals"],
  [{ terminals: "laser" }, 'terminals[0].profile is "laser", but must be laser-4 or'],
  [{ terminals: { count: 5 } }, "terminals[0] has 5 terminals, but links.terminals is 4"],
  [{ terminals: { profile: "laser-4", count: 3 } }, "count is 3, but pointing has 4"],
  [{ terminals: { shell: 1 } }, "terminals[0].shell is 1, but there are 1 shells"],
  [{ terminals: [{ satellites: [1] }, {}] }, "terminals[0] has no satellite that a later group does not take"],
  [{ terminals: { min_range_km: 9, max_range_km: 8 } }, "must be below max_range_km"],
  [{ terminals: { sun_exclusion: 3 } }, "Did you mean sun_exclusion_deg?"],
  [{ terminals: { satellites: [1], rate_gbps: 5 } }, "links.capacity_gbps is missing, and 23 of the satellites"],
  [{ links: { capped: [{ link: [0, 1], capacity_gbps: 1 }] } }, "links.capacity_gbps is missing"],
  [{ links: { setup_s: 300 } }, "links.setup_s is 300, but a link must be acquired within a state"],
  [{ links: { pinned: [{ link: [0, 2] }] } }, "links.pinned[0] joins 0 and 2, but they share a plane"],
  [{ outages: [{ satellite: 1, terminal: 4 }] }, "outages[0].terminal is 4, but satellite 1 has terminals 0 to 3"],
  [{ constellation: { elements: "a.tle", j2: true } }, "constellation.j2 is for shells"],
])("refuses %j", async (keys, message) => {
  await expect(load(small(keys))).rejects.toThrow(message);
});

test("warns of an outage that starts after the plan", async () => {
  const { warnings } = await load(small({ outages: [{ satellite: 1, from_s: 1500 }] }));
  expect(warnings).toContain("outages[0] starts after the plan's 1500 s, and has no effect.");
});

test("under J2, an orbit at 800 km and 98.6° follows the Sun, and its satellite keeps to the nodal period", async () => {
  const shells = [{ planes: 1, per_plane: 12, inclination_deg: 98.6, altitude_km: 800 }];
  const { plan } = await planned({ constellation: { shells, j2: true }, time: { states: 1 } }, { method: "grid" });
  const positions = new Positions(plan.problem.constellation);
  // Satellites 0 and 3 are a quarter turn apart, so their cross product is the orbit's normal.
  const km = positions.temeKm(10 * 86_400);
  const nodeDeg = (Math.atan2(km[1] * km[11] - km[2] * km[10], km[0] * km[11] - km[2] * km[9]) * 180) / Math.PI;
  expect(nodeDeg / 10).toBeCloseTo(360 / 365.2422, 2);
  // 6052.4 s by Kepler, and 1 − 1.5 J2 (R/a)² (3 − 4 sin² i) = 1.001167 times that from node to node.
  expect([6059, 6060].map((timeS) => Math.sign(positions.temeKm(timeS)[2]))).toEqual([-1, 1]);
});
