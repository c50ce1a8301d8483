import fc from "fast-check";
import { expect, test } from "vitest";
import { Instance } from "../../src/links/instance.js";
import { filterLinks } from "../../src/links/link-list.js";
import { METHODS } from "../../src/model/options.js";
import { scoreFast } from "../../src/routing/satellites/fast.js";
import { scorePlain } from "../../src/routing/satellites/plain.js";
import { snapshotOf, snapshotWithout } from "../../src/routing/snapshot.js";
import { plusGrid } from "../../src/search/methods/plus-grid.js";
import { faultsOf, linked, load, planned, runsIn, small } from "../support/limited-plan.js";

const outages = [
  { satellite: 7, from_s: 450, until_s: 900 },
  { satellite: { id: 20 }, from_s: 1200 },
  { link: [1, 0], until_s: 300 },
];

test.each(METHODS)("%s works around satellites and links that are out", async (method) => {
  const { plan, states } = await planned(small({ outages }), { method });
  const holds = (satellite: number) =>
    states.map(({ state }) => runsIn(plan, state).some(({ a, b }) => a === satellite || b === satellite));
  expect(holds(7)).toEqual([true, false, false, true, true]);
  expect(holds(20)).toEqual([true, true, true, true, false]);
  expect(linked(plan, 0, 1)).toEqual([false, true, true, true, true]);
  expect(states.map(({ metrics, whySplit }) => whySplit ?? metrics.plan.unreachable_pairs)).toEqual([0, 0, 0, 0, 0]);
  expect(faultsOf(plan)).toEqual([]);
});

test("verify names the outage that a link runs through", async () => {
  const { plan } = await planned(small(), { method: "grid" });
  plan.problem = (await load(small({ outages }))).problem;
  const faults = faultsOf(plan).join("\n");
  expect(faults).toContain("state 1: link 6-7 is not usable: satellite 7 is out in states 1 to 2");
  expect(faults).toContain("state 0: link 0-1 is not usable: the link is out in state 0");
});

test("a satellite that is out scores as if it had never been launched", async () => {
  const { problem } = await load(small());
  const whole = snapshotOf(problem, 0);
  const grid = plusGrid(problem.constellation, new Instance(problem).candidates(0)).links();
  const all = [...whole.levels.keys()];
  fc.assert(
    fc.property(fc.subarray(all), (out) => {
      const links = filterLinks(grid, (a, b) => !out.includes(a) && !out.includes(b));
      const rest = all.filter((satellite) => !out.includes(satellite));
      const smaller = {
        distance: whole.distance,
        levels: whole.levels.filter((_, at) => rest.includes(at)),
        positionsEcefKm: whole.positionsEcefKm.filter((_, at) => rest.includes(Math.floor(at / 3))),
      };
      const expected = scorePlain(
        smaller,
        links.map((end) => rest.indexOf(end)),
      ).stats;
      const snapshot = snapshotWithout(whole, out);
      expect(scorePlain(snapshot, links).stats).toEqual(expected);
      const fast = scoreFast(snapshot, 4, links);
      expect(fast.unreachablePairs).toBe(expected.unreachablePairs);
      expect(fast.maxLoad).toBeCloseTo(expected.maxLoad, 6);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test.each([
  [{ satellite: 24 }, "outages[0].satellite names satellite 24, but indices run from 0 to 23"],
  [{ satellite: { id: 99 } }, 'outages[0].satellite names id "99"'],
  [{ link: [3, 3] }, "outages[0].link names satellite 3 twice"],
  [{ link: [3] }, "outages[0].link[1] is missing"],
  [{ from_s: 5 }, "outages[0] needs either satellite, link or gateway"],
  [{ satellite: 1, from_s: 60, until_s: 60 }, "outages[0].until_s must be later than from_s"],
])("refuses the outage %j", async (outage, message) => {
  await expect(load(small({ outages: [outage] }))).rejects.toThrow(message);
});
