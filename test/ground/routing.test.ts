import fc from "fast-check";
import { expect, test } from "vitest";
import { gravityTraffic } from "../../src/model/sites.js";
import { EARTH_RADIUS_KM } from "../../src/orbits/earth.js";
import { highestUtilisation } from "../../src/routing/capacity.js";
import { NO_HOP, nodesFrom } from "../../src/routing/flow.js";
import { pairFlowOf } from "../../src/routing/routing.js";
import { sitePairs } from "../../src/routing/sites/commodities.js";
import { scoreSitesPlain } from "../../src/routing/sites/plain.js";
import { siteSnapshotOf } from "../../src/routing/sites/snapshot.js";
import { spreadOf } from "../../src/routing/sites/spread.js";
import { linkLengthM, snapshotWithout } from "../../src/routing/snapshot.js";
import { pairsOf, range } from "../support/problems.js";
import { anyGroundNetwork, site } from "./networks.js";

const ORBIT_KM = EARTH_RADIUS_KM + 1000;
const rad = (angleDeg: number) => (angleDeg * Math.PI) / 180;

/** Satellites 1,000 km over the equator, at these longitudes. */
function skyAt(...longitudesDeg: number[]) {
  const points = longitudesDeg.flatMap((east) => [ORBIT_KM * Math.cos(rad(east)), ORBIT_KM * Math.sin(rad(east)), 0]);
  return {
    positionsEcefKm: Float64Array.from(points),
    levels: new Float64Array(longitudesDeg.length),
    distance: "great-circle",
  };
}

function snapshotAt(space, longitudesDeg: number[], minElevationDeg = 25) {
  const sites = longitudesDeg.map((east) => site(`${east}`, 0, east));
  return siteSnapshotOf(space, { sites, traffic: gravityTraffic(sites), minElevationDeg });
}

test("one link between two overhead satellites gives the figures worked out by hand", () => {
  const { stats, loads } = scoreSitesPlain(snapshotAt(skyAt(0, 60), [0, 60]), Int32Array.of(0, 1));
  const pathKm = 1000 + ORBIT_KM + 1000;
  expect(stats.pathKm.mean).toBeCloseTo(pathKm, 3);
  expect(stats.stretch.worst).toBeCloseTo(pathKm / (EARTH_RADIUS_KM * rad(60)), 6);
  expect(stats).toMatchObject({ hops: { mean: 3, p95: 3, worst: 3 }, unservedShare: 0 });
  expect([...loads]).toEqual([stats.served]);
});

test("a satellite is in view out to the angle that its elevation gives, unless it is out", () => {
  const edgeDeg = (Math.acos((EARTH_RADIUS_KM / ORBIT_KM) * Math.cos(rad(25))) * 180) / Math.PI - 25;
  const space = skyAt(edgeDeg - 0.001, edgeDeg + 0.001, 180);
  expect(snapshotAt(space, [0]).groundLinks[0].map(({ satellite }) => satellite)).toEqual([0]);
  const without = snapshotAt(snapshotWithout(space, [0]), [0]);
  expect(without.groundLinks[0]).toEqual([]);
  expect(without.highestDeg[0]).toBeCloseTo(25, 2);
});

test("a site that sees two satellites does not relay between them", () => {
  const { stats, loads, unserved } = scoreSitesPlain(snapshotAt(skyAt(0, 20), [0, 10, 20]), new Int32Array());
  expect(unserved).toEqual([[0, 2]]);
  expect(stats.unservedShare).toBeCloseTo(1 / 3, 12);
  expect(stats).toMatchObject({ hops: { worst: 2 } });
  expect(
    stats.served /
      highestUtilisation(
        loads,
        loads.map(() => 1),
      ),
  ).toBe(Infinity);
});

test("the 95th percentile is weighted by demand", () => {
  expect(spreadOf([9, 1, 2], [5, 90, 5])).toEqual({ mean: 1.45, p95: 2, worst: 9 });
  expect(spreadOf([9, 1], [6, 94]).p95).toBe(9);
  expect(spreadOf([], [])).toBeNull();
});

test("routes, loads and figures agree with Floyd–Warshall and a walk of each pair by the tie rule", () => {
  fc.assert(
    fc.property(anyGroundNetwork, ({ snapshot, links }) => {
      const [all, sites] = [range(snapshot.space.levels.length), range(snapshot.groundLinks.length)];
      const direct = all.map(() => all.map(() => Infinity));
      for (const [a, b] of pairsOf(links)) direct[a][b] = direct[b][a] = linkLengthM(snapshot.space, a, b);
      const far = direct.map((row, a) => row.with(a, 0));
      for (const k of all)
        for (const a of all) for (const b of all) far[a][b] = Math.min(far[a][b], far[a][k] + far[k][b]);

      const loads = pairsOf(links).map(() => 0);
      let [served, lost, metres, hops] = [0, 0, 0, 0];
      for (const [from, to] of sites.flatMap((a) => sites.filter((b) => b !== a).map((b) => [a, b]))) {
        const sent = snapshot.traffic[from * sites.length + to] / 2;
        const left = all.map((at) =>
          Math.min(...snapshot.groundLinks[to].map((down) => far[at][down.satellite] + down.lengthM)),
        );
        const totals = snapshot.groundLinks[from].map((up) => up.lengthM + left[up.satellite]);
        const pathM = Math.min(...totals);
        const forwarding = pairFlowOf(sitePairs(snapshot), { links }).forwardingTo(all.length + to);
        expect(forwarding.lengthsM[all.length + from]).toBe(pathM);
        if (pathM === Infinity) {
          expect(forwarding.next[all.length + from]).toBe(NO_HOP);
          lost += sent;
          continue;
        }
        const satellites = [snapshot.groundLinks[from][totals.indexOf(pathM)].satellite];
        for (const at of satellites) {
          const next = all.find((other) => direct[at][other] + left[other] === left[at]);
          if (next === undefined) break;
          satellites.push(next);
          loads[pairsOf(links).findIndex((ends) => ends.includes(at) && ends.includes(next))] += sent;
        }
        expect(nodesFrom(forwarding, all.length + from)).toEqual([all.length + from, ...satellites, all.length + to]);
        [served, metres, hops] = [served + sent, metres + sent * pathM, hops + sent * (satellites.length + 1)];
      }
      const score = scoreSitesPlain(snapshot, links);
      expect([...score.loads]).toEqual(loads);
      expect(score.stats.unservedShare).toBeCloseTo(lost && lost / (served + lost), 12);
      expect(score.stats.pathKm?.mean ?? 0).toBeCloseTo(served && metres / served / 1000, 7);
      expect(score.stats.hops?.mean ?? 0).toBeCloseTo(served && hops / served, 9);
    }),
    { seed: 2, numRuns: 150 },
  );
});
