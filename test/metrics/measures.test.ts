import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { expect, onTestFinished, test } from "vitest";
import type { Measure } from "../../src/metrics/measure.js";
import { GROUPS } from "../../src/metrics/measures.js";
import { leadersText } from "../../src/metrics/ranking.js";
import { MEASURES, measureOf, seriesOf, stateColumn } from "../../src/metrics/select.js";
import { summarise, summariseSeries } from "../../src/metrics/summarise.js";
import { recordOf } from "../../src/planning/plan-record.js";
import { comparisonJson, comparisonOf, comparisonTables } from "../../src/report/compare/comparison.js";
import { groupsOf } from "../../src/traffic/kinds.js";
import { faultsOf, planned, small, storedIn } from "../support/limited-plan.js";

test("no two measures share a key, a column, a figure or, in one group, a label", () => {
  const groups = Object.values(GROUPS);
  for (const names of [
    MEASURES.flatMap((measure) => seriesOf(measure).map((series) => stateColumn(measure.key, series))),
    MEASURES.flatMap(({ chart }) => chart?.name ?? []),
    ...groups.map(({ measures }) => measures.map(({ label }) => label)),
  ]) {
    expect(names).toEqual([...new Set(names)]);
  }
  for (const { measures, prefix, dropped } of groups) {
    expect(measures.filter(({ key }) => !key.startsWith(prefix))).toEqual([]);
    expect(MEASURES.map(({ key }) => key)).toContain(dropped);
  }
});

test("every measure that is computed between satellites is stored, checked by verify and compared", async () => {
  const { dir, plan, states } = await planned(small({ links: { setup_s: 30, capacity_gbps: 10 } }), {
    method: "random",
  });
  const row = parse(readFileSync(join(dir, "states.csv")), { columns: true, cast: true })[1];
  const [compared] = comparisonJson(comparisonOf([dir], [recordOf(plan, dir)])).plans;
  const [{ measures }] = groupsOf(plan.problem);
  const derived = GROUPS.satellites.measures.filter(({ from }) => from);
  expect(measures.length).toBeGreaterThanOrEqual(12);
  expect(Object.keys(compared)).toEqual(expect.arrayContaining([...measures, ...derived].map(({ key }) => key)));
  for (const measure of measures) {
    const { key } = measure;
    for (const series of seriesOf(measure)) {
      expect(row[stateColumn(key, series)], key).toBeCloseTo(states[1].metrics[series][key], 2);
    }
    storedIn(plan, 1)[key] += 7;
    expect(faultsOf(plan)).toEqual([expect.stringContaining(`states.csv line 3, state 1: ${key} is `)]);
    storedIn(plan, 1)[key] = row[key];
  }
});

test("a new row is all that a measure needs if it follows from others", async () => {
  const from = ({ links }) => (2 * links) / 24;
  const degree: Measure = { key: "degree", label: "Degree", better: "higher", summary: "min", shown: "tables", from };
  for (const list of [MEASURES, GROUPS.satellites.measures]) {
    list.push(degree);
    onTestFinished(() => void list.pop());
  }
  const { dir, plan } = await planned(small(), { method: "grid" });
  const comparison = comparisonOf([dir], [recordOf(plan, dir)]);
  expect(comparisonJson(comparison).plans[0].degree).toBe(4);
  expect(comparisonTables(comparison).tables[0].rows.map((cells) => cells.at(-1))).toEqual(["Degree", "4.00"]);
});

test("states are summed up as each row says, and one without a limit or a value hides no other", () => {
  const states = [2, 4, Infinity, null].map((ground_throughput, at) => ({
    ground_throughput,
    ground_multipath_at_most: Infinity,
    ground_mean_hops: null,
    least_residual_gbps: 5 - at,
    unreachable_pairs: 10 * at,
    ...(at > 0 && { max_link_km: 1 }),
  }));
  expect(summarise(states)).toEqual({
    ground_throughput: 3,
    ground_multipath_at_most: Infinity,
    ground_mean_hops: null,
    least_residual_gbps: 2,
    unreachable_pairs: 30,
    states_with_unreachable_pairs: 3,
  });
});

test("changes leave out the first state, and a cycle's last change counts against the plan alone", () => {
  const states = [0, 2, 4].map((links_added) => ({
    plan: { links_added },
    grid: { links_added },
    random: { links_added },
    bound: {},
  }));
  expect(summariseSeries(states, { added: 9, removed: 0 })).toEqual({
    plan: { links_added: 5 },
    grid: { links_added: 3 },
    random: { links_added: 3 },
    bound: {},
  });
});

test("leaders are named with their value, in the measure's direction, among those that drop least", () => {
  const group = { ...GROUPS.sites, measures: ["ground_throughput", "ground_mean_delay_ms"].map(measureOf) };
  const plans = Object.entries({ a: [9, 50, 0], b: [4, 40, 0], c: [99, 1, 0.5] }).map(
    ([label, [ground_throughput, ground_mean_delay_ms, ground_unserved_share]]) => ({
      label,
      metrics: { ground_throughput, ground_mean_delay_ms, ground_unserved_share },
    }),
  );
  expect(leadersText(group, plans)).toBe(
    "Highest throughput (9): a. Lowest mean delay (40 ms): b. Plans that drop more traffic are not ranked.",
  );
});
