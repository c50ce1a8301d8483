// What named objectives do to a plan, and how its folder keeps them.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readPlan } from "../../src/formats/plan-folder/read.js";
import { loadScenario } from "../../src/formats/scenario/load.js";
import { linkChanges } from "../../src/links/link-list.js";
import { midpointS } from "../../src/model/rules.js";
import { networkIn, recordOf } from "../../src/planning/plan-record.js";
import { Router } from "../../src/routing/router.js";
import { OBJECTIVE_NAMES, objectiveOf } from "../../src/search/objectives/choices.js";
import { viewOf } from "../../src/search/objectives/scored.js";
import { trafficOf } from "../../src/traffic/kinds.js";
import { contents, planInto, stopAfter } from "../long-runs/support.js";
import { over, Plans } from "../report/plans.js";
import { walker } from "../support/cli.js";
import { verifyPlan } from "../support/limited-plan.js";

const SHELL = { planes: 6, per_plane: 8, altitude_km: 2000 };
const CITIES = { sites: "cities:60", min_elevation_deg: 20 };
/** `delivered` needs gateways, and test/delivery plans for it. */
const NAMES = OBJECTIVE_NAMES.filter((name) => name !== "delivered");
const SOUND = { faultCount: 0, faults: [], warnings: [] };

const load = (keys: object) => loadScenario(walker(SHELL, { ...over(2), links: { intra_plane: "free" }, ...keys }));
const choiceOf = (name: string, weight = 1) => ({ name, weight });

/** The squares of the loads, which no built-in objective sums. */
const crowding = {
  name: "crowding",
  weight: 10,
  measure: ({ loads }) => Array.from(loads).reduce((sum, one) => sum + one ** 2, 0),
};

describe.each([
  ["satellites", {}],
  ["sites", { demand: CITIES }],
])("between %s", async (_, keys) => {
  // Three terminals leave the objectives more at odds than four.
  const inputs = await load({ ...keys, links: { intra_plane: "free", terminals: 3 } });
  const planned = async (objectives) => readPlan((await planInto(inputs, { effort: "quick", objectives })).dir);
  const without = {};

  async function lastValue(plan, choice): Promise<number> {
    const [before, links] = [0, 1].map((state) => networkIn(recordOf(plan, "plan"), state).links);
    const commodities = trafficOf(plan.problem).at(midpointS(plan.problem.span, 1));
    const { snapshot, score } = commodities.sampler(new Router(4), true);
    const history = { newLinks: linkChanges(before, links).added, changes: 0, choosable: 1 };
    return objectiveOf(choice).measure(viewOf(snapshot, links, await score(links), history));
  }

  // Beside the same partner, so that an objective which the search ignored would show no gain.
  const choices = [...NAMES.map((name) => choiceOf(name, 10)), crowding];
  test.each(choices)("$name is lower than in a plan that does not weigh it, and is recorded truly", async (choice) => {
    const partner = choiceOf(["peak-load", "crowding"].includes(choice.name) ? "mean-delay" : "peak-load");
    const plan = await planned([partner, choice]);
    without[partner.name] ??= await planned([partner, choiceOf("link-changes", 0.001)]);
    const value = await lastValue(plan, choice);
    expect(value).toBeLessThan(0.99 * (await lastValue(without[partner.name], choice)));
    expect(verifyPlan(plan)).toEqual(SOUND);
    const row = plan.fronts.find(({ state, chosen }) => state === 1 && chosen);
    const recorded = row.objectives
      ? Object.values(row.objectives)[1]
      : choice.name === "peak-load"
        ? row.maxLoad
        : row.maxPathKm;
    expect(Math.abs(recorded - value)).toBeLessThanOrEqual(1e-5 * value);
  });
});

const poles = join(new Plans().dir, "poles.csv");
writeFileSync(poles, "name,lat,lon,weight\nNorth,90,0,1\nSouth,-90,0,1\n");
const ALL_MEANS = ["mean-delay", "stretch", "hops"].map((name) => choiceOf(name));

test.each([
  ["nothing more", {}, {}],
  ["one topology", {}, { static: true }],
  ["outages", { outages: [{ satellite: 6, from_s: 300 }] }, { objectives: ALL_MEANS }],
  ["capacities", { links: { capacity_gbps: 100 }, terminals: { satellites: [0, 13], rate_gbps: 10 } }, {}],
  ["no site covered", { demand: { sites: poles } }, {}],
  ["no site covered, by three means", { demand: { sites: poles } }, { objectives: ALL_MEANS }],
])(
  "a plan between sites with %s is sound, and the same on 1 and 2 threads",
  async (_, keys, options) => {
    const inputs = await load({ demand: CITIES, ...keys });
    const make = async (threads: number) => (await planInto(inputs, { effort: "quick", ...options }, { threads })).dir;
    const dir = await make(1);
    expect(contents(await make(2))).toEqual(contents(dir));
    expect(Object.values(contents(dir)).join()).not.toMatch(/NaN|Infinity|undefined/);
    expect(verifyPlan(await readPlan(dir))).toEqual(SOUND);
  },
  30_000,
);

test("the objectives' columns outlast segments and a resumption, which other weights cannot take up", async () => {
  const inputs = await loadScenario(walker({}, over(4)));
  const options = {
    effort: "quick",
    segmentStates: 2,
    objectives: [choiceOf("hops"), choiceOf("link-changes")],
  } as const;
  const dir = await stopAfter(1, inputs, options);
  const other = { ...options, objectives: [choiceOf("hops", 2), choiceOf("link-changes")] };
  await expect(planInto(inputs, other, { dir, resume: true })).rejects.toThrow("options.objectives differs");
  await planInto(inputs, options, { dir, resume: true });
  expect(contents(dir)).toEqual(contents((await planInto(inputs, options)).dir));
  expect(readFileSync(join(dir, "fronts.csv"), "utf8")).toMatch(
    /^state,.*,chosen,mean_hops,new_links\n0,.*,[\d.]+,0\n/,
  );
});
