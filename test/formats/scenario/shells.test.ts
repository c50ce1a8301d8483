import { expect, test } from "vitest";
import { loadScenario } from "../../../src/formats/scenario/load.js";
import { Positions } from "../../../src/orbits/positions.js";
import { Sandbox } from "../../support/cli.js";
import { loadOrbits } from "../../support/fleets.js";
import { runHere } from "../../support/in-process.js";
import { inputFiles } from "../../support/input-files.js";

const load = (text: string) => loadScenario(inputFiles({ design: text }));
const toml = (arcDeg: number, more = "") =>
  `[[shell]]\nplanes = 5\nsats = 7\naltitude_km = 1500\ninclination = 85.0\narc_of_ascending_nodes = ${arcDeg}\n${more}`;
const starPerf = (deg: number) =>
  `<shell${deg}><altitude>1500</altitude><inclination>${deg}</inclination><phase_shift>1</phase_shift>` +
  `<number_of_orbit>5</number_of_orbit><number_of_satellite_per_orbit>7</number_of_satellite_per_orbit></shell${deg}>`;

test.each([
  [toml(360) + toml(180, "eccentricity = 0.0"), "85:35/5/0@1500 85:35/5/0@1500:star"],
  [
    `<constellation><number_of_shells>2</number_of_shells>${starPerf(53)}${starPerf(87)}</constellation>`,
    "53:35/5/1@1500 87:35/5/1@1500:star",
  ],
  ["Height:Inclination:Planes:Satellites\n1500.0:53.0:5:7\n1200:70:3:4\n", "53:35/5/0@1500 70:12/3/0@1200"],
  ["Altitude (km),Inclination,Planes,Satellites\n1500,53,5,35", "53:35/5/0@1500"],
  [
    '{"Altitude (km)": 1500, "Inclination": 53, "Phase shift": 1, "# of orbit": 5, "# of satellites": 7}',
    "53:35/5/1@1500",
  ],
  ["NUM_ORBS = 5\nNUM_SATS_PER_ORB = 7\nINCLINATION_DEGREE = 53\nALTITUDE_M = 1500000", "53:35/5/0@1500"],
])("%j is %s, and says so", async (text, notations) => {
  const { problem, warnings } = await load(text);
  expect(problem.constellation).toEqual((await loadScenario(notations.split(" "))).problem.constellation);
  expect(warnings[0]).toContain(` ${notations}.`);
  expect(warnings.join()).not.toMatch(/not used/);
});

test.each([
  ["1500:53:5:7", ["53:35/5/0@1500"]],
  ["D:1500:53:35/5/1+S:780:86.4:66/6/2", ["53:35/5/1@1500", "86.4:66/6/2@780:star"]],
])("the notation %s is %j, typed or in a file", async (word, notations) => {
  const { constellation } = (await loadScenario(notations)).problem;
  for (const loaded of [await loadScenario(word), await load(word)])
    expect(loaded.problem.constellation).toEqual(constellation);
});

test("another arc is kept, and the keys that are not used are named", async () => {
  const { scenario, warnings } = await load(
    `resolution = 5\n${toml(100, "vcpu_count = 2\n[[ground_station]]\nlat = 1")}`,
  );
  expect(scenario.constellation.shells).toMatchObject([{ node_arc_deg: 100 }]);
  expect(warnings.join()).toMatch(
    /node_arc_deg: 100.*"vcpu_count" is not used.*"resolution", "ground_station" are not/,
  );
});

test.each([
  [toml(360, "eccentricity = 0.2"), /record 1: the eccentricity is 0.2/],
  [toml(360, "oops"), /line 7: /],
  [toml(400), /record 1: .*node_arc_deg is 400/],
  ["1500:53:5:7\n1500:53:5", /line 2: "1500:53:5" is not altitude:inclination/],
])("%j is refused", (text, message) => expect(load(text)).rejects.toThrow(message));

test("a scenario that lists such a file as orbits is told the notation", () =>
  expect(loadOrbits(toml(360))).rejects.toThrow(/the Walker shells 85:35\/5\/0@1500/));

const RING = { planes: 4, per_plane: 1, inclination_deg: 0, altitude_km: 35_786 };
const design = (keys: object) => ({ constellation: { shells: [{ ...RING, ...keys }] } });

test.each([
  [{ node_arc_deg: 120, first_node_deg: -20 }, [-20, 10, 40, 70], "star"],
  [{ node_arc_deg: 340 }, [0, 85, 170, -105], "delta"],
  [{ first_node_deg: 5, pattern: "star" }, [5, 50, 95, 140], "star"],
])("%j puts the nodes at %j", async (keys, nodesDeg, pattern) => {
  const { constellation } = (await loadScenario(design(keys))).problem;
  const km = new Positions(constellation).temeKm(0);
  const found = nodesDeg.map((_, at) => (Math.atan2(km[3 * at + 1], km[3 * at]) * 180) / Math.PI);
  expect([found, constellation.shells[0].pattern]).toEqual([nodesDeg.map((deg) => expect.closeTo(deg, 9)), pattern]);
});

test("a star cannot go all the way round", () =>
  expect(loadScenario(design({ pattern: "star", node_arc_deg: 360 }))).rejects.toThrow(/leaves no seam/));

test("a plan stores the node keys only where they are given, and verifies with them", async () => {
  const box = new Sandbox();
  for (const [name, keys] of Object.entries({ plain: {}, arc: { node_arc_deg: 120, first_node_deg: 30 } })) {
    box.write(`${name}.json`, JSON.stringify(design(keys)));
    await runHere(`plan ${name}.json --out ${name} --states 1 --method grid --threads 1`, box.dir);
    expect(await runHere(`verify ${name}`, box.dir)).toMatchObject({ status: 0 });
    expect(/node_/.test(box.read(`${name}/plan.json`))).toBe(name === "arc");
  }
});

test("a scenario is never taken for another tool's shells, or for a table", async () => {
  const shell = "{ planes: 5, per_plane: 7, inclination_deg: 53, altitude_km: 1500 }";
  const text = `constellation:\n  shells:\n    - ${shell}\ntime:\n  states: 3\n`;
  expect((await load(text)).scenario.time.states).toBe(3);
  await expect(load(text.replace(" }", ", raan_deg: 5 }"))).rejects.toThrow(/raan_deg is not a known key/);
  await expect(load(text.replace("constellation", "constelation"))).rejects.toThrow(/Did you mean constellation/);
});
