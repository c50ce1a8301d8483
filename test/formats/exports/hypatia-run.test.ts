import { expect, test } from "vitest";
import { traceRoute } from "../../../src/analysis/route/site-route.js";
import { type ExportOptions, exportPlan } from "../../../src/formats/exports/export-plan.js";
import { temeToEcef } from "../../../src/orbits/earth.js";
import { angleDeg, minus, unit } from "../../../src/orbits/vector.js";
import type { Plan } from "../../../src/planning/plan.js";
import { runsIn } from "../../support/limited-plan.js";
import { allPairs } from "../../support/problems.js";
import { exported, recordsOf, sgp4Km } from "./exported.js";
import { follow, readHypatiaRun } from "./hypatia-reader.js";
import { CITIES, chainPlan, cityPlan, withWeights } from "./packet-plans.js";

async function singleRun(plan: Plan, options: Partial<ExportOptions> = {}) {
  const made = await exported(plan, { format: "hypatia", singleRun: true, ...options });
  return { ...made, ...readHypatiaRun(made.read) };
}

test("every hop is on a link that carries traffic, or between a station and a satellite in its view", async () => {
  const plan = await cityPlan(600, { setup_s: 45 });
  const { satellites, tles, stations, intervals } = await singleRun(plan, { stepS: 30 });
  const records = recordsOf(tles);
  const elevationDeg = (satellite: number, node: number, timeS: number) => {
    const unixMs = plan.problem.constellation.startMs + 1000 * timeS;
    const ecefKm = temeToEcef(Float64Array.from(sgp4Km(records[satellite], unixMs)), unixMs);
    const stationKm = stations[node - satellites].slice(5).map((m) => Number(m) / 1000);
    return 90 - angleDeg(unit(minus(ecefKm, stationKm)), unit(stationKm));
  };
  expect(intervals.map(({ startS }) => startS)).toEqual([...Array(60).keys()].map((at) => 30 * at));
  for (const { startS, endS, next } of intervals) {
    const state = Math.floor(startS / 600);
    const ready = runsIn(plan, state).filter(({ firstState }) => firstState === 0 || 600 * firstState + 45 <= startS);
    const up = new Set(ready.map(({ a, b }) => `${a} ${b}`));
    const wrong = [...next].filter(([key, far]) => {
      const [low, high] = [Number.parseInt(key, 10), far].sort((x, y) => x - y);
      if (far === -1 || high < satellites) return far !== -1 && !up.has(`${low} ${high}`);
      // Hypatia's stations stand on the ellipsoid, and its orbits are fitted.
      return (low === 7 && state > 0) || [startS, endS].some((timeS) => elevationDeg(low, high, timeS) < 9.3);
    });
    expect(wrong).toEqual([]);
    for (const [a, b] of allPairs(CITIES.length)) expect(follow(next, satellites + a, satellites + b)).not.toBeNull();
  }
  const handOvers = intervals.filter(({ startS, changes }) => startS % 600 > 60 && changes > 0);
  expect(handOvers.length).toSatisfy((count) => count > 10 && count < 51);
});

test("a site's own minimum elevation takes the place of the others'", async () => {
  const plan = chainPlan(6, [[0, 2]]);
  const passed = async () => follow((await singleRun(plan)).intervals[0].next, 12, 13);
  expect(await passed()).toEqual([0, 1, 2, 3, 4, 5]);
  plan.problem.demand.sites[0].minElevationDeg = 10;
  expect(await passed()).toEqual([1, 2, 3, 4, 5]);
});

test.each([
  ["shortest paths", (plan: Plan) => plan],
  ["link weights", withWeights],
])("with %s, the routes at a state's midpoint are those of `route`", async (_, routed) => {
  const plan = routed(await cityPlan(21));
  const { satellites, intervals, flows, warnings } = await singleRun(plan, { stepS: 1 });
  for (const [from, to] of allPairs(CITIES.length).flatMap((pair) => [pair, pair.toReversed()])) {
    for (const { state, plan: route } of traceRoute(plan, [CITIES[from], CITIES[to]], 10).states) {
      expect(follow(intervals[21 * state + 10].next, satellites + from, satellites + to)).toEqual(route.satellites);
    }
  }
  expect(warnings).toEqual([]);
  // The first two cities have 3 × 2 of the 31 that all pairs' weights multiply to.
  expect(flows.slice(0, 2)).toEqual([
    { from: 48, to: 49, mbps: expect.closeTo(6 / 31, 8), endNs: 63e9 },
    { from: 49, to: 48, mbps: expect.closeTo(6 / 31, 8), endNs: 63e9 },
  ]);
});

test("a link that comes back is listed once, and packets are dropped while it is down", async () => {
  const broken: [number, number][] = [
    [0, 0],
    [2, 2],
  ];
  const { intervals } = await singleRun(chainPlan(6, broken, { setupS: 4 }));
  const served = intervals.filter(({ next }) => follow(next, 12, 13)).map(({ startS }) => startS);
  expect(served).toEqual([0, 5, 10, 15, 45, 50, 55]);
});

test("drift and a route that outlasts the TTL are warned of", async () => {
  const longest = async (satellites: number) => {
    const { intervals, warnings } = await singleRun(chainPlan(satellites, [[0, 2]]));
    const routes = intervals.map(({ next }) => follow(next, 2 * satellites, 2 * satellites + 1));
    return [Math.max(...routes.map((route) => route.length)), warnings];
  };
  expect(await longest(65)).toEqual([63, []]);
  expect(await longest(66)).toEqual([64, [expect.stringMatching(/passes 64 satellites.*TTL of 64/)]]);
  const { warnings } = await singleRun(await cityPlan(900), { stepS: 900 });
  expect(warnings).toEqual([expect.stringMatching(/km from the plan's.*in place of `singleRun`/)]);
});

test("forcing replaces every forwarding file, and leaves the simulator's logs", async () => {
  const plan = chainPlan(6, [[0, 2]]);
  const { box } = await singleRun(plan);
  box.write("out/routes/notes.txt", "mine");
  const again = { format: "hypatia", singleRun: true, stepS: 20, out: box.path("out") } as const;
  await expect(exportPlan(plan, again)).rejects.toThrow("force");
  await exportPlan(plan, { ...again, force: true });
  const times = ["0", "20000000000", "40000000000"];
  expect(box.list("out/routes")).toEqual([
    ...["fstate", "gsl_if_bandwidth"].flatMap((kind) => times.map((time) => `${kind}_${time}.txt`)),
    "notes.txt",
  ]);
});

test.each([
  ["config_ns3.properties", (text: string) => `${text}unknown=1\n`],
  ["net/isls.txt", (text: string) => `0 5\n${text}`],
  ["routes/fstate_0.txt", (text: string) => text.replace(/.*\n/, "")],
  ["udp_burst_schedule.csv", (text: string) => `${text}\n`],
])("the reader notices a damaged %s", async (path, damage) => {
  const { read } = await singleRun(chainPlan(6, [[0, 2]]));
  expect(() => readHypatiaRun((name) => (name === path ? damage(read(name)) : read(name)))).toThrow();
});
