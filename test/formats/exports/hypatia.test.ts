import { expect, test } from "vitest";
import { parseElements } from "../../../src/formats/elements/read.js";
import { parseSites } from "../../../src/formats/sites/sites-file.js";
import type { Plan } from "../../../src/planning/plan.js";
import { inputFiles } from "../../support/input-files.js";
import { planned, runsIn, small, statesOf, storedIn } from "../../support/limited-plan.js";
import { walkerInstance } from "../../support/problems.js";
import * as made from "./exported.js";

const { exported, linesOf, smallPlan } = made;

/** Holds a folder to everything that Hypatia's readers insist on, and to its limit on a link's length. */
function expectLoadable(plan: Plan, read: (name: string) => string, state: number, endS: number): void {
  const { constellation, span } = plan.problem;
  const count = constellation.satellites.length;
  const startS = state * span.stateS;
  const [header, ...lines] = linesOf(read("tles.txt"));
  expect(header.split(" ").reduce((product, factor) => product * Number(factor), 1)).toBe(count);
  expect(lines).toHaveLength(3 * count);
  for (let index = 0; index < count; index++) {
    expect(lines[3 * index].split(/\s/)).toEqual([expect.stringMatching(/^\S+$/), String(index)]);
    expect(lines[3 * index + 1].slice(18, 32)).toBe(lines[1].slice(18, 32));
    expect(lines[3 * index + 2].slice(26, 33)).not.toBe("0000000");
  }
  const { entries, warnings } = parseElements(read("tles.txt"), "tles.txt");
  expect([entries.length, warnings]).toEqual([count, []]);
  expect(Math.abs(entries[0].elements.epochMs - constellation.startMs - 1000 * startS)).toBeLessThan(1);

  const links = runsIn(plan, state);
  expect(read("isls.txt")).toBe(links.map(({ a, b }) => `${a} ${b}\n`).join(""));
  const stations = linesOf(read("ground_stations.txt")).map((line) => line.split(","));
  expect(stations.map((cells) => [cells.length, cells[0]])).toEqual(stations.map((_, id) => [8, String(id)]));
  const nodes = [...Array(count + stations.length).keys()];
  expect(linesOf(read("gsl_interfaces_info.txt"))).toEqual(nodes.map((node) => `${node},1,1.0`));

  const records = made.recordsOf(lines);
  expect(made.worstKm(plan, records, startS, startS + span.stateS)).toBeLessThan(1);
  const limitKm =
    Number(/^max_gsl_length_m=\d+\.0\nmax_isl_length_m=(\d+)\.0\n$/.exec(read("description.txt"))[1]) / 1000;
  let longestKm = 0;
  for (let timeS = startS; timeS <= endS; timeS += 5) {
    const atKm = records.map((record) => made.sgp4Km(record, constellation.startMs + 1000 * timeS));
    longestKm = Math.max(longestKm, ...links.map(({ a, b }) => made.apartKm(atKm[a], atKm[b])));
  }
  expect(longestKm).toBeLessThan(limitKm);
}

test.each([
  ["a Walker shell", () => small({ links: { max_range_km: 12000 } })],
  ["element sets with Alpha-5 numbers", () => made.elementsScenario(99_995)],
])("each state of %s gets a folder that Hypatia can run", async (_, scenario) => {
  const { plan } = await planned(scenario(), { method: "random" });
  made.withNames(plan, made.HOSTILE_NAMES);
  const { box, read, warnings, files } = await exported(plan, { format: "hypatia" });
  expect(box.list("out")).toEqual(statesOf(plan).map((state) => `state-000${state}`));
  expect([files.length, warnings]).toEqual([5 * plan.problem.span.states, []]);
  for (const state of statesOf(plan))
    expectLoadable(plan, (name) => read(`state-000${state}`, name), state, storedIn(plan, state).end_s);
  const one = await exported(plan, { format: "hypatia", state: 2 });
  expect(one.box.contents("out")).toEqual(box.contents("out/state-0002"));
});

test("a plan with no changes gets one folder, right at the start, and is told how far it drifts", async () => {
  const { problem } = walkerInstance(
    { planes: 2, perPlane: 9, altitudeKm: 550 },
    { stateS: 60, states: 200, maxRangeKm: 4740 },
  );
  // The second link is written as two rows, but is never released.
  const plan = made.planOf(problem, [
    [0, 1, 0, 199],
    [9, 10, 0, 99],
    [9, 10, 100, 199],
  ]);
  const { read, warnings } = await exported(plan, { format: "hypatia" });
  expectLoadable(plan, read, 0, 12_000);
  expect(read("tles.txt")).toMatch(/^2 9\nS0-P0-0 0\n/);
  const driftKm = made.worstKm(plan, made.recordsOf(linesOf(read("tles.txt")).slice(1)), 0, 12_000);
  expect(driftKm).toBeGreaterThan(10);
  expect(warnings).toHaveLength(1);
  expect(Number(/up to ([\d.]+) km/.exec(warnings[0])[1]) / driftKm).toBeCloseTo(1, 1);
  // The links are 4,739 km long by two-body motion, and SGP4 takes them over the scenario's limit.
  expect(Number(/isl_length_m=(\d+)/.exec(read("description.txt"))[1]) / 1000).toSatisfy(
    (km) => km > 4745 && km < 4780,
  );
  // Starlink's first shell reaches the ground from 1,123 km at 25°.
  expect(Number(/gsl_length_m=(\d+)/.exec(read("description.txt"))[1]) / 1000).toBeCloseTo(1123, -1);
});

test("ground stations are the flag's, else the plan's, else 100 cities", async () => {
  const plan = await smallPlan([[0, 1, 0, 4]], { time: { state_s: 60, states: 5 } });
  const stations = async (options = {}) =>
    (await exported(plan, { format: "hypatia", ...options })).read("ground_stations.txt");
  expect(parseSites(await stations(), "cities").sites).toHaveLength(100);
  const sites = [
    { name: '=1+1, "here"\n', latitudeDeg: 0, longitudeDeg: 90, altitudeM: 65, weight: 1 },
    { name: "Pole", latitudeDeg: 90, longitudeDeg: 0, altitudeM: 0, weight: 1 },
  ];
  plan.problem.demand = {
    ...plan.problem.demand,
    kind: "sites",
    sites,
    traffic: new Float64Array(4),
    minElevationDeg: 90,
  };
  // WGS 72's radii are 6,378,135 m and 6,356,750.52 m.
  expect(await stations()).toBe(
    "0,'=1+1 here,0.000000,90.000000,65.000,0.000,6378200.000,0.000\n1,Pole,90.000000,0.000000,0.000,0.000,0.000,6356750.520\n",
  );
  expect((await exported(plan, { format: "hypatia" })).read("description.txt")).toMatch(
    /^max_gsl_length_m=(3999|4000)\d{3}\./,
  );
  expect(await stations({ sites: inputFiles({ "sites.csv": "name,lat,lon\nA,1,2\nB,3,4\n" }) })).toMatch(
    /^0,A,1.*\n1,B,3.*\n$/,
  );
});

test("what a single link list cannot say is warned of", async () => {
  const keys = { links: { setup_s: 30, capacity_gbps: 10 }, outages: [{ satellite: 7, from_s: 900 }] };
  const plan = await smallPlan(
    [
      [0, 1, 0, 4],
      [0, 6, 1, 2],
    ],
    keys,
  );
  const { box, read, warnings } = await exported(plan, { format: "sns3" });
  expect(warnings.join("\n")).toMatch(
    /carries nothing for its first 30 s.*\n.*out of service.*\n.*capacities are left out/,
  );
  expect([read("state-0001/isls.txt"), read("state-0001/isls_during_setup.txt")]).toEqual([
    "2\n0 1\n0 6\n",
    "1\n0 1\n",
  ]);
  expect(box.list("out/state-0002")).toEqual([
    "gw_positions.txt",
    "isls.txt",
    "start_date.txt",
    "tles.txt",
    "ut_positions.txt",
  ]);
  expect((await exported(plan, { format: "sns3", state: 0 })).warnings).toEqual([
    expect.stringContaining("capacities"),
  ]);
  const hypatia = await exported(plan, { format: "hypatia", state: 1 });
  expect(read("state-0001/tles.txt")).toBe(hypatia.read("tles.txt").replace("4 6\n", "24\n"));
});

test("SNS3 gets each state's start, and the sites as gateways and as terminals", async () => {
  const plan = await smallPlan([[0, 1, 0, 1]], { time: { start: "2026-03-04T23:55:00Z", state_s: 300, states: 3 } });
  const sites = inputFiles({ "sites.csv": "name,lat,lon,altitude_m\nA,1.5,-2,30\nB,-3,4,0\n" });
  const { read, warnings } = await exported(plan, { format: "sns3", sites });
  expect([read("state-0002/start_date.txt"), warnings]).toEqual(["2026-03-05 00:05:00\n", []]);
  for (const name of ["gw_positions.txt", "ut_positions.txt"]) {
    expect(read("state-0002", name)).toBe("1.500000 -2.000000 30.000\n-3.000000 4.000000 0.000\n");
  }
  plan.problem.demand = {
    ...plan.problem.demand,
    kind: "gateways",
    users: {},
    gateways: [{ rateGbps: 1, latitudeDeg: 7, longitudeDeg: 8, altitudeM: 9 }],
  };
  expect((await exported(plan, { format: "sns3", state: 0 })).read("gw_positions.txt")).toBe(
    "7.000000 8.000000 9.000\n",
  );
  plan.problem.constellation.startMs += 250;
  expect((await exported(plan, { format: "sns3" })).warnings).toEqual([expect.stringContaining("whole seconds")]);
});

test("what a simulator would misread is refused", async () => {
  const large = made.planOf(walkerInstance({ planes: 100, perPlane: 100 }).problem, []);
  await expect(exported(large, { format: "sns3" })).rejects.toThrow("at most 9999 satellites");
  const early = await smallPlan([], { time: { start: "1999-06-01T00:00:00Z", states: 1 } });
  await expect(exported(early, { format: "hypatia" })).rejects.toThrow("before 2000");
});

const shell = (planes: number, per_plane: number, inclination_deg: number, altitude_km: number) => ({
  planes,
  per_plane,
  phasing: 1,
  inclination_deg,
  altitude_km,
});

test("satellites and sites that one ground length cuts off are counted", async () => {
  const plan = await smallPlan([[0, 1, 0, 4]], {
    constellation: { shells: [shell(5, 10, 20, 1000), shell(3, 5, 85, 9000)] },
  });
  const sites = inputFiles({ "sites.csv": "name,lat,lon\nPole,89,0\nEquator,0,0\n" });
  const { warnings } = await exported(plan, { format: "hypatia", sites, minElevationDeg: 10 });
  expect(warnings.join()).toMatch(
    /15 of the 65 satellites .* never be reached .* 1 site loses its service in some state: Pole\./,
  );
});

test("high orbits get a wide margin on the length of a link", async () => {
  const keys = { constellation: { shells: [shell(3, 6, 56, 23_222)] }, links: { max_range_km: 29_601 } };
  const { read } = await exported(await smallPlan([[0, 1, 0, 4]], keys), { format: "hypatia", state: 0 });
  // Six to a plane are a radius apart.
  expect(Number(/isl_length_m=(\d+)/.exec(read("description.txt"))[1]) / 1000 - 29_600).toSatisfy(
    (km) => km > 50 && km < 200,
  );
});
