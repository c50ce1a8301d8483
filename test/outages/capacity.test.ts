import { expect, test } from "vitest";
import { sortedLinks } from "../../src/links/link-list.js";
import { METHODS } from "../../src/model/options.js";
import { Router } from "../../src/routing/router.js";
import { scoreFast } from "../../src/routing/satellites/fast.js";
import { scorePlain } from "../../src/routing/satellites/plain.js";
import { snapshotOf } from "../../src/routing/snapshot.js";
import { faultsOf, linked, load, planned, small, storedIn } from "../support/limited-plan.js";

test("a link's capacity is the least of the scenario's, its ends' rates and its cap", async () => {
  const { problem } = await load(
    small({
      links: { capacity_gbps: 100, capped: [{ link: [0, 1], capacity_gbps: 4, from_s: 300 }] },
      terminals: { satellites: [2], rate_gbps: 20 },
      demand: { grid: "uniform", gbps_per_load: 1000 },
    }),
  );
  const links = sortedLinks([0, 1, 1, 2]);
  const unit = scorePlain(snapshotOf(problem, 0), links).loads[0];
  // Each link of the chain carries a pair 60° apart and a pair 120° apart.
  const arcKm = (6378.137 * Math.PI) / 3;
  const level = snapshotOf(problem, 0).levels[0];
  expect(unit).toBeCloseTo((1.5 * level ** 2) / arcKm, 9);
  for (const [state, leastGbps] of [20, 4].entries()) {
    const snapshot = snapshotOf(problem, state);
    const routed = await new Router(4).score(snapshot, links);
    for (const stats of [scorePlain(snapshot, links).stats, scoreFast(snapshot, 4, links), routed.stats]) {
      expect(stats.maxLoad / unit).toBeCloseTo(1, 5);
      expect((stats.maxUtilisation ?? 0) / ((1000 * unit) / leastGbps)).toBeCloseTo(1, 5);
      expect(stats.leastResidualGbps).toBeCloseTo(leastGbps - 1000 * unit, 4);
    }
  }
});

test.each(["guided", "nsga2", "anneal"] as const)("%s steers traffic away from slow satellites", async (method) => {
  const keys = { time: { state_s: 300, states: 2 }, demand: "uniform" };
  const slow = { links: { capacity_gbps: 100 }, terminals: { satellites: [0, 13], rate_gbps: 10 } };
  const options = { method, generations: 60, population: 20 };
  const [aware, blind] = [await planned(small({ ...keys, ...slow }), options), await planned(small(keys), options)];
  for (const { state, links } of blind.states) {
    const { maxUtilisation = 0 } = scorePlain(snapshotOf(aware.plan.problem, state), links).stats;
    expect(storedIn(aware.plan, state).max_utilisation).toBeLessThan(0.9 * maxUtilisation);
  }
  expect(faultsOf(aware.plan)).toEqual([]);
  Object.assign(storedIn(aware.plan, 0), { max_utilisation: 9, least_residual_gbps: 9 });
  expect(faultsOf(aware.plan).join()).toMatch(/max_utilisation is 9,.*least_residual_gbps is 9,/);
});

test.each(METHODS)("%s holds a pinned link, except while it is out", async (method) => {
  const keys = {
    links: { pinned: [{ link: [6, 0], until_s: 900 }] },
    outages: [{ satellite: 6, from_s: 300, until_s: 600 }],
  };
  const { plan } = await planned(small(keys), { method });
  expect(linked(plan, 0, 6).slice(0, 3)).toEqual([true, false, true]);
  expect(faultsOf(plan)).toEqual([]);
  plan.runs = plan.runs.filter(({ a, b }) => a !== 0 || b !== 6);
  expect(faultsOf(plan).join()).toContain("state 2: link 0-6 is in links.pinned but missing");
});

test("a link on a terminal that will fail during its pin is released beforehand", async () => {
  const outages = [1, 2, 3].map((terminal) => ({ satellite: 0, terminal, until_s: 300 }));
  const keys = {
    links: {
      pinned: [
        { link: [0, 1], until_s: 300 },
        { link: [0, 1], from_s: 900 },
      ],
    },
  };
  const { plan } = await planned(
    small({ ...keys, outages: [...outages, { satellite: 0, terminal: 0, from_s: 1200 }] }),
    { method: "grid" },
  );
  expect(linked(plan, 0, 1)).toEqual([true, true, false, true, true]);
  expect(faultsOf(plan)).toEqual([]);
});

test("a pin that cannot be held stops the plan before any search", async () => {
  await expect(
    planned(small({ links: { intra_plane: "free", pinned: [{ link: [0, 3], from_s: 600 }] } })),
  ).rejects.toThrow("The pinned link 0-3 cannot be held in state 2: the line between them passes through the Earth");
  const pinned = [{ link: [0, 1] }, { link: [0, 5] }];
  await expect(planned(small({ links: { pinned }, terminals: { satellites: [0], count: 1 } }))).rejects.toThrow(
    "0-5 cannot be held in state 0: other pinned links take the terminals",
  );
});
