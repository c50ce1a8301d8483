import { beforeAll, expect, test } from "vitest";
import { nextHops, routingIntervals } from "../../src/formats/exports/simulators/forwarding.js";
import { readPlan } from "../../src/formats/plan-folder/read.js";
import { gravityTraffic } from "../../src/model/sites.js";
import { DATA_ELEMENT_ID } from "../../src/report/plan/data.js";
import { unpack } from "../../src/report/plan/packing.js";
import { largestCities } from "../../src/traffic/sites/cities.js";
import { SHELL, WEIGHTED, workshop } from "./support.js";

const { path, text, run, ok, plan, json, rows } = workshop();
const near = (value: number) => expect.closeTo(value, 5 - Math.log10(value));

beforeAll(async () => {
  await plan("tuned", `${SHELL} ${WEIGHTED}`);
  await ok(`evaluate ${SHELL} --links tuned/links.csv --threads 1 --out plain`);
}, 60_000);

test("score uses the stored weights of the plan and of the grid", async () => {
  const { states } = await json("score tuned");
  expect(states).toMatchObject(
    rows("tuned/states.csv").map((row) => ({
      plan: { max_load: near(row.max_load) },
      grid: { max_load: near(row.grid_max_load) },
    })),
  );
});

test("score --multipath gives three numbers for any topology, each no worse than the last", async () => {
  const [first] = rows("tuned/states.csv");
  for (const dir of ["tuned", "plain"]) {
    const { plan: own } = (await json(`score ${dir} --multipath 2 --every 4`)).summary;
    expect(own.shortest_max_load).toEqual(near(first.shortest_max_load));
    expect(own.weighted_max_load).toBeLessThan(own.shortest_max_load);
    expect(own.multipath_at_most).toBeLessThan(own.weighted_max_load);
    expect(own.multipath_at_most / own.multipath_at_least).toBeLessThanOrEqual(1.02);
  }
  const { plan: sites } = (await json("score plain --sites cities:20 --multipath --every 4")).summary;
  expect(sites.weighted_throughput).toBeGreaterThan(sites.shortest_throughput);
  expect(sites.multipath_at_least).toBeGreaterThanOrEqual(sites.weighted_throughput);
});

test("compare and sweep show them too", async () => {
  const { plans } = await json("compare tuned plain --multipath --every 4");
  const sweep = `sweep ${SHELL} ${WEIGHTED} --methods grid,random --multipath --every 4 --threads 1 --out sweep`;
  const { cases } = await json(sweep);
  expect([...plans, ...cases].map(({ routing }) => routing)).toEqual(["weighted", null, "weighted", "weighted"]);
  for (const row of [...plans, ...cases]) {
    expect(row.weighted_max_load).toBeLessThan(row.shortest_max_load);
    expect(row.multipath_at_least).toBeLessThan(row.weighted_max_load);
  }
  expect((await ok("compare tuned plain --multipath --every 4")).stdout).toMatch(
    /under each routing[\s\S]*tuned weights/,
  );
  expect((await run("compare tuned plain --every 4")).status).toBe(2);
}, 60_000);

test("routes follow the weights, and their lengths are true ones", async () => {
  const [{ max_path_km: longestKm }] = rows("tuned/states.csv");
  for (const dir of ["tuned", "plain"]) await ok(`export ${dir} --format routes --state 0 --out ${dir}.csv`);
  const [tuned, plain] = [rows("tuned.csv"), rows("plain.csv")];
  expect(Math.max(...tuned.map(({ path_km }) => path_km))).toBe(longestKm);
  expect(tuned.every(({ path_km }, at) => path_km >= plain[at].path_km)).toBe(true);
  expect(tuned.some(({ next_hop }, at) => next_hop !== plain[at].next_hop)).toBe(true);

  const tripsOf = async (dir: string): Promise<string> => {
    const trips = [];
    for (const ends of ["London Tokyo", "Moscow Lima", "Shanghai Istanbul"])
      trips.push((await json(`route ${dir} ${ends}`)).states);
    return JSON.stringify(trips);
  };
  expect(await tripsOf("tuned")).not.toBe(await tripsOf("plain"));
});

test("exports of edges, and the page, hold the weights", async () => {
  const stored = rows("tuned/weights.csv").filter(({ state }) => state === 1);
  await ok("export tuned --format geojson --state 1 --out one.geojson");
  const edges = JSON.parse(text("one.geojson")).features.map(({ properties }) => properties);
  expect(edges.filter(({ extra_m }) => extra_m > 0)).toMatchObject(stored);
  expect(Math.max(...edges.map(({ load = 0 }) => load))).toEqual(near(rows("tuned/states.csv")[1].max_load));

  expect((await ok("export tuned --format hypatia --state 1 --out hypatia")).stderr).toMatch(
    /not follow the link weights/,
  );
  expect(rows("hypatia/weights.csv")).toEqual(stored);
  expect((await ok("export tuned --format ion --rate 1 --out contacts.txt")).stderr).toMatch(/link weights/);

  await ok("export tuned --format czml --out all.czml");
  const packet = JSON.parse(text("all.czml")).find(({ id }) => id === `link/${stored[0].a}-${stored[0].b}`);
  expect(packet.properties.extra_m.map(({ number }) => number)).toContain(stored[0].extra_m);

  const [, data] = new RegExp(`id="${DATA_ELEMENT_ID}"[^>]*>(.*?)</script>`, "s").exec(text("tuned/report.html"));
  const packed = new Uint32Array(unpack(JSON.parse(data).frames[1].weights.plan));
  expect([...packed.filter(Boolean)]).toEqual(stored.map(({ extra_m }) => extra_m));
});

test("stress starts from the stored weights, and its repairs tune them again", async () => {
  const [tuned, plain] = [
    await json("stress tuned --lose 5 --trials 1 --threads 1"),
    await json("stress plain --lose 5 --trials 1 --threads 1"),
  ];
  const row = rows("tuned/states.csv")[2];
  expect(tuned.unharmed).toMatchObject({
    plan: { max_load: near(row.max_load) },
    grid: { max_load: near(row.grid_max_load) },
  });
  expect(tuned.rows[0].grid_repaired.max_load).toBeLessThan(plain.rows[0].grid_repaired.max_load);
}, 60_000);

test("a simulator's forwarding tables follow the weights", async () => {
  const sites = largestCities(5, "population");
  const tablesOf = async (dir: string) => {
    const [first] = routingIntervals(await readPlan(path(dir)), {
      sites,
      traffic: gravityTraffic(sites),
      minElevationDeg: 10,
    });
    return [...nextHops(first)];
  };
  expect(await tablesOf("tuned")).not.toEqual(await tablesOf("plain"));
});
