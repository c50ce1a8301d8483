import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exportText } from "../../src/formats/exports/export-plan.js";
import { distanceKm } from "../../src/orbits/earth.js";
import { linkRateOf } from "../../src/routing/capacity.js";
import { scorePlain } from "../../src/routing/satellites/plain.js";
import { snapshotOf } from "../../src/routing/snapshot.js";
import { faultsOf, load, planned, small } from "../support/limited-plan.js";
import { allPairs } from "../support/problems.js";

test("beyond full_rate_km, a link's capacity falls with the square of its length", async () => {
  const capped = [{ link: [0, 1], capacity_gbps: 4 }];
  const { problem } = await load(small({ links: { capacity_gbps: 10, full_rate_km: 8000, capped } }));
  const snapshot = snapshotOf(problem, 1);
  const rateOf = linkRateOf(snapshot);
  // Neighbours in a plane of six are one orbital radius apart.
  expect(rateOf(0, 1)).toBeCloseTo(4 * (8000 / 10_378.137) ** 2, 6);
  expect(rateOf(1, 2)).toBeCloseTo(10 * (8000 / 10_378.137) ** 2, 6);
  const short = allPairs(24).filter(([a, b]) => distanceKm(snapshot.positionsEcefKm, a, b) < 8000);
  expect(new Set(short.map(([a, b]) => rateOf(a, b)))).toEqual(new Set([10]));
});

test("it needs a capacity, and is stored only when given", async () => {
  await expect(load(small({ links: { full_rate_km: 2000 } }))).rejects.toThrow(/links.full_rate_km.*capacity_gbps/);
  await expect(load(small({ links: { capacity_gbps: 1, full_rate_km: 0 } }))).rejects.toThrow(/links.full_rate_km/);
  const { dir } = await planned(small({ links: { capacity_gbps: 1 } }), { method: "grid" });
  expect(readFileSync(join(dir, "plan.json"), "utf8")).not.toContain("full_rate_km");
});

test("the search lowers utilisation by taking faster links, and verify agrees", async () => {
  const shells = [{ planes: 12, per_plane: 14, phasing: 1, inclination_deg: 55, altitude_km: 2000 }];
  const keys = { constellation: { shells }, time: { state_s: 60, states: 2 } };
  const aware = await planned({ ...keys, links: { capacity_gbps: 1, full_rate_km: 3800 } });
  const blind = await planned({ ...keys, links: { capacity_gbps: 1 } });
  expect(faultsOf(aware.plan)).toEqual([]);
  for (const { state, links } of aware.states) {
    const utilisation = (some: Int32Array) =>
      scorePlain(snapshotOf(aware.plan.problem, state), some).stats.maxUtilisation;
    expect(utilisation(links)).toBeLessThan(0.7 * utilisation(blind.states[state].links));
  }
}, 60_000);

test("a contact plan gives each state of a link its own rate", async () => {
  const { plan } = await planned(small({ links: { capacity_gbps: 10, full_rate_km: 5000 } }), { method: "grid" });
  const { contacts } = JSON.parse([...exportText(plan, { format: "hdtn", out: "-" }).chunks].join(""));
  for (const { source, dest, startTime, endTime, rateBitsPerSec } of contacts) {
    for (let state = startTime / 300; state < endTime / 300; state++) {
      expect(rateBitsPerSec).toBe(Math.round(1e9 * linkRateOf(snapshotOf(plan.problem, state))(source - 1, dest - 1)));
    }
  }
  expect(contacts.length).toBeGreaterThan(2 * plan.runs.length);
});
