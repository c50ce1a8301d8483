import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { traceRoute } from "../../src/analysis/route/site-route.js";
import { readPlan, readRecord } from "../../src/formats/plan-folder/read.js";
import { GROUPS } from "../../src/metrics/measures.js";
import { frontAxes } from "../../src/report/plan/front-axes.js";
import { gatherReport } from "../../src/report/plan/gather.js";
import { gridStride } from "../../src/report/plan/thinning.js";
import { walker } from "../support/cli.js";
import { edit, over, Plans } from "./plans.js";

const plans = new Plans();
writeFileSync(join(plans.dir, "sites.csv"), "name,lat,lon\nA,0,-78\nB,42,12\nC,-30,140\nD,20,80\nPole,85,0\n");
const withSites = walker(
  { planes: 6, per_plane: 8, altitude_km: 2000 },
  { demand: { sites: "sites.csv", min_elevation_deg: 15 }, ...over(2) },
);
const QUICK = { effort: "quick", report: false } as const;
const weighted = await plans.make("weighted", withSites, {
  ...QUICK,
  method: "guided",
  routing: "weighted",
  objectives: ["mean-delay", "hops"],
});

test("round trips are those of route, and a pair with no path keeps the curve below 1", async () => {
  const plan = await readPlan(weighted.dir);
  const { sites } = plan.problem.demand;
  const traces = sites.flatMap((from, at) => sites.slice(0, at).map((to) => traceRoute(plan, [from, to], 15)));
  const stepsOf = (timesMs: (number | undefined)[]) =>
    timesMs
      .filter((ms) => ms !== undefined)
      .sort((x, y) => x - y)
      .map((ms, at) => [expect.closeTo(ms, 3), expect.closeTo((at + 1) / timesMs.length, 6)]);
  const { roundTrips } = await gatherReport(await readRecord(weighted.dir));
  for (const side of ["plan", "grid"]) {
    expect(roundTrips[side]).toEqual(
      stepsOf(traces.flatMap(({ states }) => states.map((one) => one[side].roundTripMs))),
    );
  }
  expect(roundTrips.fibre).toEqual(stepsOf(traces.map(({ fibreRoundTripMs }) => fibreRoundTripMs)));
  expect(roundTrips.plan.at(-1)[1]).toBe(0.6);
});

test("a large plan routes its grid in only a few frames", () => {
  expect([gridStride(288, 66), gridStride(96, 1584), gridStride(10, 11_000)]).toEqual([1, 5, 4]);
});

async function axesOf(dir: string, traffic = "satellites") {
  const { fronts } = await readRecord(dir);
  for (const front of fronts) {
    const { axes } = frontAxes(front);
    const chosen = front.find((point) => point.chosen);
    expect(front.filter((other) => axes.every(({ of }) => of(other) <= of(chosen)))).toEqual([chosen]);
  }
  return frontAxes(fronts[1], {}, traffic && traffic !== "satellites" ? GROUPS[traffic].title : undefined).axes.map(
    ({ label }) => label,
  );
}

test("a front has the load that its weights were chosen by, and still opens without it", async () => {
  expect(await axesOf(weighted.dir, "sites")).toEqual(["mean_delay_ms", "mean_hops", "peak_load between sites"]);
  edit(join(weighted.dir, "fronts.csv"), (text) => text.replace(/,[^,\n]*$/gm, ""));
  expect(Object.keys((await readRecord(weighted.dir)).fronts[0][0].objectives)).toEqual(["mean_delay_ms", "mean_hops"]);
});

test.each([
  [{ method: "nsga2", generations: 20, population: 20 }, ["Peak load", "Worst delay, ms"]],
  [
    { method: "guided", choose: "fewest-changes", objectives: ["peak-load", "longest-path", "mean-delay"] },
    ["peak_load", "longest_path_km", "mean_delay_ms"],
  ],
])("a front has the changes that it was chosen by: %j", async (options, labels) => {
  const { dir } = await plans.make(options.method, walker({}, over(2)), { ...QUICK, ...options });
  expect(await axesOf(dir)).toEqual([...labels, "Links added and removed"]);
  const { fronts, states } = await readRecord(dir);
  const { links_added: added, links_removed: removed } = states[1].plan;
  expect(fronts[1].find(({ chosen }) => chosen).changes).toEqual({ added, removed });
  expect(Math.min(...fronts[1].map(({ changes }) => changes.added + changes.removed))).toBe(added + removed);
});

test("a front between satellites says so in a plan for sites", async () => {
  const { dir } = await plans.make("random", withSites, { report: false });
  expect(await axesOf(dir, "sites")).toEqual(["Peak load between satellites", "Worst delay between satellites, ms"]);
});
