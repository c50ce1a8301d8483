import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { expect, test } from "vitest";
import { geodetic, groundTrack } from "../../../src/formats/exports/graphs/ground-track.js";
import { linkLengthM, snapshotOf } from "../../../src/routing/snapshot.js";
import { planned, runsIn, small, storedIn } from "../../support/limited-plan.js";
import { range, walkerInstance } from "../../support/problems.js";
import { exported, HOSTILE_NAMES, planOf, type Run, smallPlan, withNames } from "./exported.js";

const RULES = { links: { setup_s: 30, capacity_gbps: 10 }, outages: [{ satellite: 7, from_s: 600 }] };

function parseGraphml(text: string) {
  expect(XMLValidator.validate(text)).toBe(true);
  const options = { ignoreAttributes: false, attributeNamePrefix: "", parseTagValue: false };
  const { key, graph } = new XMLParser(options).parse(text).graphml;
  const items = (of: string) =>
    graph[of].map(({ data, ...ends }) => {
      for (const each of data) expect(key).toContainEqual(expect.objectContaining({ id: each.key, for: of }));
      return { ...ends, ...Object.fromEntries(data.map((each) => [each.key, each["#text"]])) };
    });
  return { nodes: items("node"), edges: items("edge") };
}

test("GraphML holds a state with its loads, or every run of the plan", async () => {
  const { plan } = await planned(small(RULES), { method: "random" });
  withNames(plan, HOSTILE_NAMES);
  const { nodes, edges } = parseGraphml((await exported(plan, { format: "graphml", state: 2 })).read());
  expect(nodes.slice(0, 2).map(({ name }) => name)).toEqual(HOSTILE_NAMES.slice(0, 2));
  expect(nodes.filter(({ in_service }) => in_service === "false").map(({ id }) => id)).toEqual(["7"]);
  expect(edges.map((edge) => [edge.source, edge.target, edge.terminal_a, edge.capacity_gbps].map(Number))).toEqual(
    runsIn(plan, 2).map(({ a, b, terminals }) => [a, b, terminals[0], 10]),
  );
  const { max_load: maxLoad, max_link_km: maxLinkKm } = storedIn(plan, 2);
  expect(Math.max(...edges.map(({ load }) => Number(load))) / maxLoad).toBeCloseTo(1, 4);
  expect(Math.max(...edges.map(({ length_km }) => Number(length_km)))).toBeCloseTo(maxLinkKm, 3);

  const whole = parseGraphml((await exported(plan, { format: "graphml" })).read());
  expect(whole.edges.map((edge) => [edge.source, edge.target, edge.start_s, edge.end_s].map(Number))).toEqual(
    plan.runs.map(({ a, b, firstState, lastState }) => [
      a,
      b,
      firstState && 300 * firstState + 30,
      300 * lastState + 300,
    ]),
  );
});

test("GeoJSON has a point for each satellite, and a line between the points of each link", async () => {
  const { plan } = await planned(small(), { method: "random" });
  const { read, warnings } = await exported(plan, { format: "geojson" });
  const { type, features } = JSON.parse(read());
  expect([type, warnings]).toEqual(["FeatureCollection", [expect.stringContaining("state 0 of 5")]]);
  const links = features.slice(24);
  expect(new Set(links.map(({ geometry }) => geometry.type))).toEqual(new Set(["LineString", "MultiLineString"]));
  const ends = links
    .map(({ geometry }) => geometry.coordinates.flat(2))
    .map((flat) => [flat.slice(0, 2), flat.slice(-2)]);
  expect(ends).toEqual(runsIn(plan, 0).map(({ a, b }) => [a, b].map((end) => features[end].geometry.coordinates)));
});

test("positions are on the WGS 84 ellipsoid", () => {
  // 45° N at sea level, and the polar radius, from the ellipsoid's definition.
  const near = (latitudeDeg, altitudeKm) => ({ latitudeDeg, altitudeKm: expect.closeTo(altitudeKm, 2) });
  expect(geodetic([0, -4517.590879, 4487.348409])).toMatchObject({ longitudeDeg: -90, ...near(45, 0) });
  expect(geodetic([0, 0, 6856.752314])).toMatchObject(near(expect.closeTo(90, 4), 500));
});

test("no line runs the long way round the map", () => {
  const coordinate = fc.oneof(fc.integer({ min: -7000, max: 7000 }), fc.constant(0));
  const point = fc.tuple(coordinate, coordinate, fc.integer({ min: 6500, max: 7000 }));
  const property = fc.property(point, point, (from, to) => {
    const lines = groundTrack(from, to);
    for (const line of lines) {
      for (const [at, [longitude, latitude]] of line.slice(1).entries()) {
        expect(Math.abs(longitude - line[at][0])).toBeLessThanOrEqual(latitude > 89 ? 180 : 5);
      }
    }
    if (lines.length > 1)
      expect([Math.abs(lines[1][0][0]), lines[1][0]]).toEqual([180, [-lines[0].at(-1)[0], lines[0].at(-1)[1]]]);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
  expect(groundTrack([-7000, 100, 0], [-7000, -100, 0])).toEqual([
    [
      [179.18154, 0],
      [180, 0],
    ],
    [
      [-180, 0],
      [-179.18154, 0],
    ],
  ]);
});

const routesOf = async (plan, state: number) => {
  const { read, warnings } = await exported(plan, { format: "routes", state });
  return { rows: parse(read(), { columns: true }) as Record<string, string>[], warnings };
};

test("following the next hops gives the plan's paths", async () => {
  const { plan } = await planned(small(RULES), { method: "random" });
  const { rows, warnings } = await routesOf(plan, 2);
  expect(rows).toHaveLength(24 * 23);
  expect(warnings.join("\n")).toMatch(/^46 rows have no next hop.*\n.*30 s into it/);
  const snapshot = snapshotOf(plan.problem, 2);
  const links = new Set(runsIn(plan, 2).flatMap(({ a, b }) => [`${a}-${b}`, `${b}-${a}`]));
  const pathsKm = new Map(rows.map((row) => [`${row.source}-${row.destination}`, Number(row.path_km)]));
  for (const { source, destination, next_hop, path_km } of rows) {
    expect(next_hop === "").toBe(source === "7" || destination === "7");
    if (next_hop === "") continue;
    expect(links).toContain(`${source}-${next_hop}`);
    const restKm = pathsKm.get(`${next_hop}-${destination}`) ?? 0;
    expect(restKm + linkLengthM(snapshot, +source, +next_hop) / 1000).toBeCloseTo(+path_km, 6);
  }
  expect(Math.max(...pathsKm.values())).toBeCloseTo(storedIn(plan, 2).max_path_km, 3);
});

test("a tie goes to the lowest-numbered neighbour", async () => {
  const { problem } = walkerInstance({ planes: 1, perPlane: 6, phasing: 0 });
  const ring = range(6).map((a): Run => (a < 5 ? [a, a + 1, 0, 0] : [0, 5, 0, 0]));
  const { rows } = await routesOf(planOf(problem, ring), 0);
  const across = rows.filter(({ source, destination }) => Math.abs(+source - +destination) === 3);
  expect(Object.fromEntries(across.map((row) => [row.source, +row.next_hop]))).toEqual({
    0: 1,
    1: 0,
    2: 1,
    3: 2,
    4: 3,
    5: 0,
  });
});

test("a satellite with more links than any may have is still scored", async () => {
  const plan = await smallPlan(range(10).map((b): Run => [0, b + 1, 0, 0]));
  expect(parseGraphml((await exported(plan, { format: "graphml", state: 0 })).read()).edges).toHaveLength(10);
});
