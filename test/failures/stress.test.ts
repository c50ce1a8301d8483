import { appendFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { lossOf } from "../../src/analysis/stress/losses.js";
import { stressText } from "../../src/cli/commands/stress.js";
import { readRecord } from "../../src/formats/plan-folder/read.js";
import { readStress } from "../../src/formats/plan-folder/stress-file.js";
import * as library from "../../src/index.js";
import { filterLinks } from "../../src/links/link-list.js";
import { Random } from "../../src/model/random.js";
import { LOSS_KINDS } from "../../src/model/stress-result.js";
import { networkIn } from "../../src/planning/plan-record.js";
import { scorePlain } from "../../src/routing/satellites/plain.js";
import { snapshotOf } from "../../src/routing/snapshot.js";
import { planned, small } from "../support/limited-plan.js";

async function stress(dir, options) {
  const { report, warnings, ...stored } = await library.stress(dir, { trials: 1, threads: 1, ...options });
  return stored;
}

async function targetOf(dir, state) {
  const record = await readRecord(dir);
  const [snapshot, { links }] = [snapshotOf(record.problem, state), networkIn(record, state)];
  return {
    constellation: record.problem.constellation,
    state,
    snapshot,
    links,
    loads: scorePlain(snapshot, links).loads,
  };
}

test("losses have the size asked, grow from each other, and take planes whole", async () => {
  const target = await targetOf((await planned(small(), { method: "grid" })).dir, 0);
  for (const kind of LOSS_KINDS) {
    const [less, more, most] = [0.25, 0.5, 0.99].map((share) => lossOf(kind, share, target, new Random(3)));
    expect(more.share).toBeCloseTo(0.5, 1);
    expect(more.outages.slice(0, less.outages.length)).toEqual(less.outages);
    if (!kind.endsWith("links")) expect(most.outages.length).toBe(kind === "planes" ? 18 : 22);
  }
  const plane = lossOf("planes", 0.01, target, new Random(3)).outages.map(({ satellite }) => Math.floor(satellite / 6));
  expect(plane).toEqual(Array(6).fill(plane[0]));
});

test("measures agree with the plain scorer, repair reconnects, and a seed repeats", async () => {
  const { dir } = await planned(small());
  const result = await stress(dir, { shares: [0.7] });
  const { snapshot, links, loads } = await targetOf(dir, 2);
  const order = [...loads.keys()].sort((x, y) => loads[y] - loads[x]);
  const lost = order
    .slice(0, Math.round(0.7 * order.length))
    .map((link) => `${links[2 * link]}-${links[2 * link + 1]}`);
  const { stats } = scorePlain(
    snapshot,
    filterLinks(links, (a, b) => !lost.includes(`${a}-${b}`)),
  );
  const row = result.rows.find(({ loss }) => loss === "busiest-links");
  expect(stats.unreachablePairs).toBeGreaterThan(0);
  expect(row?.plan.reachable).toBeCloseTo(1 - stats.unreachablePairs / 276, 9);
  expect(row?.plan.max_load).toBeCloseTo(stats.maxLoad, 5);
  expect([row?.plan_repaired.reachable, row?.grid_repaired.reachable]).toEqual([1, 1]);
  expect(stressText(result)).toMatch(/Busiest links, [\d.]+% +[\d.]+ > 100 /);
  expect(await stress(dir, { shares: [0.7] })).toEqual(result);
  expect((await stress(dir, { shares: [0.7], seed: 2 })).rows[0].plan).not.toEqual(result.rows[0].plan);
});

test("a plan for cities is tested under its own traffic", async () => {
  const { dir } = await planned(small({ demand: { sites: "cities:8", min_elevation_deg: 30 } }), { method: "random" });
  const result = await stress(dir, { shares: [0.3] });
  const rows = parse(readFileSync(join(dir, "ground.csv")), { columns: true, cast: true });
  for (const wiring of ["plan", "grid"]) {
    const row = rows.find((one) => one.state === result.states[0] && one.wiring === wiring);
    expect(row.throughput).toBeGreaterThan(0);
    expect(result.unharmed[wiring]).toMatchObject({
      reachable: expect.closeTo(1 - row.unserved_share, 6),
      ground_throughput: row.throughput,
      ground_mean_delay_ms: row.mean_delay_ms,
      ground_p95_delay_ms: row.p95_delay_ms,
    });
  }
  const cut = result.rows.find(({ loss }) => loss === "busiest-links");
  expect(cut.plan.ground_mean_delay_ms).toBeGreaterThan(result.unharmed.plan.ground_mean_delay_ms);
  expect(stressText(result)).toMatch(/Throughput.*Mean delay/);
});

test("results are stored and shown, and do not outlive the plan", async () => {
  const { dir } = await planned(small({ links: { setup_s: 30 }, outages: [{ satellite: 4 }] }));
  const result = await stress(dir, { shares: [0.99] });
  expect(await readStress(dir)).toEqual(result);
  expect(readFileSync(join(dir, "report.html"), "utf8")).toContain(JSON.stringify(result));
  appendFileSync(join(dir, "links.csv"), "0,9,0,0,0,0\n");
  expect(await readStress(dir)).toEqual({ unusable: expect.stringContaining("has changed") });
  writeFileSync(join(dir, "stress.json"), '{"plan_sha256"');
  expect(await readStress(dir)).toEqual({ unusable: expect.stringContaining("cannot be read") });
  await library.plan(await library.loadScenario(small()), {
    method: "grid",
    out: dir,
    force: true,
    threads: 1,
    report: false,
  });
  expect(existsSync(join(dir, "stress.json"))).toBe(false);
});
