import { cpSync, existsSync, writeFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { parseAnyForm, parseAsWritten } from "../../src/formats/plan-folder/tables/weights-table.js";
import { readPlan } from "../../src/index.js";
import { SHELL, WEIGHTED, workshop } from "./support.js";

const { path, text, run, ok, plan, rows } = workshop();
const column = (dir: string, name: string): number[] => rows(`${dir}/states.csv`).map((row) => row[name]);

beforeAll(() => plan("tuned", `${SHELL} ${WEIGHTED}`), 60_000);

test("a weighted plan verifies, has format 2, and beats shortest paths over its own links in every state", async () => {
  await ok("verify tuned");
  expect(JSON.parse(text("tuned/plan.json"))).toMatchObject({ format: 2, options: { routing: "weighted" } });
  for (const row of rows("tuned/states.csv")) {
    expect(row.max_load).toBeLessThan(row.shortest_max_load);
    expect(row.grid_max_load).toBeLessThan(row.grid_shortest_max_load);
    for (const share of [row.next_hops_changed, row.shortest_next_hops_changed]) expect(share > 0).toBe(row.state > 0);
  }
  const stored = await readPlan(path("tuned"));
  const weighted = stored.linksIn(2).map(([a, b], at) => ({ state: 2, a, b, extra_m: stored.extraMetresIn(2)[at] }));
  expect(weighted.filter(({ extra_m }) => extra_m > 0)).toEqual(
    rows("tuned/weights.csv").filter(({ state }) => state === 2),
  );
});

test("the grid beside a plan has the very weights that the grid method gets", async () => {
  await plan("grid", `${SHELL} ${WEIGHTED} --method grid`);
  expect(text("grid/weights.csv")).toBe(text("tuned/grid-weights.csv"));
  expect(column("grid", "max_load")).toEqual(column("tuned", "grid_max_load"));
  expect(column("grid", "next_hops_changed")).toEqual(column("tuned", "grid_next_hops_changed"));
});

test("evaluate tunes the same weights for the same links, and without them gives the shortest paths' figures", async () => {
  const evaluate = `evaluate ${SHELL} --links tuned/links.csv --threads 1`;
  await ok(`${evaluate} ${WEIGHTED} --out given`);
  expect(text("given/weights.csv")).toBe(text("tuned/weights.csv"));
  await ok(`${evaluate} --out given --force`);
  expect(column("given", "max_load")).toEqual(column("tuned", "shortest_max_load"));
  expect(JSON.parse(text("given/plan.json")).format).toBe(1);
  expect(existsSync(path("given/weights.csv"))).toBe(false);
  expect(await run(`${evaluate} --prefer load --out idle`)).toMatchObject({ status: 2 });
});

test.each([
  ["static", "--static"],
  ["random", "--method random --prefer load"],
  ["nsga2", "--method nsga2 --population 6 --generations 2"],
  ["cut", "--segment-states 2"],
  ["cut-grid", "--segment-states 2 --method grid"],
  ["sites", "--sites cities:20 --min-elevation 10"],
  ["objectives", "--objectives peak-load,hops,link-changes"],
  ["stretch", "--objectives peak-load,stretch"],
])(
  "%s: the plan has weights, and verifies",
  async (name, flags) => {
    await plan(name, `${SHELL} ${WEIGHTED} ${flags}`);
    expect(rows(`${name}/weights.csv`).length).toBeGreaterThan(0);
    expect((await ok(`verify ${name}`)).stderr).not.toMatch(/warning/i);
  },
  60_000,
);

test("so it does with capacities, acquisition and route demand, under a time limit", async () => {
  const scenario = {
    constellation: { shells: [{ planes: 6, per_plane: 12, phasing: 1, inclination_deg: 53, altitude_km: 1400 }] },
    time: { state_s: 60, states: 3 },
    links: { capacity_gbps: 10, setup_s: 10 },
    demand: { distance: "route" },
  };
  writeFileSync(path("limits.json"), JSON.stringify(scenario));
  await plan("limits", "limits.json --routing weighted --time-limit 1");
  await ok("verify limits");
  for (const row of rows("limits/states.csv"))
    expect(row.max_utilisation).toBeLessThanOrEqual(row.shortest_max_utilisation);
}, 60_000);

test("a repair keeps the weights of the past, and tunes those after it", async () => {
  await ok("repair tuned --fail 5,30 --from-state 2 --threads 1 --out repaired");
  await ok("verify repaired");
  for (const file of ["weights.csv", "grid-weights.csv"]) {
    const [before, after] = ["tuned", "repaired"].map((dir) => rows(`${dir}/${file}`).filter(({ state }) => state < 2));
    expect(after).toEqual(before);
  }
  for (const row of rows("repaired/states.csv")) expect(row.max_load).toBeLessThan(row.shortest_max_load);
});

test.each<[string, (cells: number[]) => unknown[], RegExp]>([
  ["a negative weight", ([state, a, b]) => [state, a, b, -5], /line 3, state 0: extra_m is -5, but/],
  ["a fractional weight", ([state, a, b]) => [state, a, b, 1500.125], /line 3, state 0: extra_m is 1500.125, but/],
  ["too large a weight", ([state, a, b]) => [state, a, b, 2 ** 32], /line 3, state 0: extra_m is 4294967296, but/],
  ["a link that is not up", () => [0, 0, 6, 7], /line 3, state 0: link 0-6 is not up/],
  ["ends the wrong way round", ([state, a, b]) => [state, b, a, 7], /line 3, state 0: a must be less than b/],
  ["no such satellite", () => [0, 0, 65_537, 7], /line 3, state 0: there is no satellite 65537/],
  ["no such state", ([, a, b]) => [4, a, b, 7], /line 3: there is no state 4/],
  ["a repeated link", () => Object.values(rows("tuned/weights.csv")[0]), /line 3, state 0: link .* also on line 2/],
])("verify names %s by its line, and score refuses it", async (_, edited, message) => {
  cpSync(path("tuned"), path("faulty"), { recursive: true });
  const lines = text("tuned/weights.csv").split("\n");
  writeFileSync(path("faulty/weights.csv"), lines.with(2, edited(lines[2].split(",").map(Number)).join()).join("\n"));
  const [verified, scored] = [await run("verify faulty"), await run("score faulty")];
  expect([verified.status, scored.status]).toEqual([1, 2]);
  for (const { stdout, stderr } of [verified, scored])
    expect(stdout + stderr).toMatch(new RegExp(`weights.csv ${message.source}`));
});

test("the quick reader of weights equals the reader of any table, and leaves other forms to it", () => {
  const written = text("tuned/weights.csv");
  expect(parseAsWritten(written)).toEqual(parseAnyForm(written, "weights.csv"));
  expect(parseAsWritten(written.replaceAll(",", ";"))).toBeNull();
  expect(parseAnyForm(written.replaceAll(",", ";"), "weights.csv")).toEqual(parseAsWritten(written));
});
