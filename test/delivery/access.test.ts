import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../../src/model/random.js";
import { siteDirections } from "../../src/model/sites.js";
import { EARTH_RADIUS_KM } from "../../src/orbits/earth.js";
import { angleDeg, minus, norm, scaled, type Vector } from "../../src/orbits/vector.js";
import { accessOf } from "../../src/routing/gateways/access.js";
import { snapshotOf, snapshotWithout } from "../../src/routing/snapshot.js";
import { anyInstance, range, seeds, walkerInstance } from "../support/problems.js";
import { deliveryOf } from "./cases.js";

test("satellites are asked for what a look from every user at every satellite gives", () => {
  let [unseen, capped] = [0, 0];
  fc.assert(
    fc.property(anyInstance, seeds, fc.constantFrom(0, 25, 60), ({ problem }, seed, minElevationDeg) => {
      const delivery = deliveryOf(seed, 150, 1, { minElevationDeg });
      const { users } = delivery;
      const random = new Random(seed);
      users.latitudesDeg = users.latitudesDeg.map((deg) => Math.max(-90, Math.min(90, 1.6 * deg)));
      users.altitudesM = users.weights.map(() => random.below(9000) - 400);
      const snapshot = snapshotWithout(snapshotOf(problem, 1), [0]);
      const satellites = range(snapshot.levels.length);
      const [asked, askedKm] = [satellites.map(() => 0), satellites.map(() => 0)];
      const total = users.weights.reduce((sum, weight) => sum + weight);
      let unseenGbps = 0;
      users.weights.forEach((weight, user) => {
        const place = { latitudeDeg: users.latitudesDeg[user], longitudeDeg: users.longitudesDeg[user] };
        const up = [...siteDirections([{ ...place, name: "", altitudeM: 0, weight }])] as Vector;
        const sight = (at: number) =>
          minus(
            [...snapshot.positionsEcefKm.subarray(3 * at, 3 * at + 3)] as Vector,
            scaled(up, EARTH_RADIUS_KM + users.altitudesM[user] / 1000),
          );
        const seen = satellites.filter(
          (at) => at > 0 && angleDeg(up, scaled(sight(at), 1 / norm(sight(at)))) <= 90 - minElevationDeg,
        );
        const gbps = (delivery.offeredGbps * weight) / total;
        if (seen.length === 0) unseenGbps += gbps;
        for (const at of seen) {
          asked[at] += gbps / seen.length;
          askedKm[at] += (gbps / seen.length) * norm(sight(at));
        }
      });
      const access = accessOf(snapshot, delivery, 1);
      expect(access.unseenGbps).toBeCloseTo(unseenGbps, 6);
      for (const at of satellites) {
        expect(access.askedGbps[at]).toBeCloseTo(Math.min(asked[at], delivery.userLinkGbps), 6);
        expect(access.userRangesM[at] / 1000).toBeCloseTo(askedKm[at] / asked[at] || 0, 2);
      }
      unseen += Number(unseenGbps > 0);
      capped += Number(asked.some((gbps) => gbps > delivery.userLinkGbps));
    }),
    { seed: 1, numRuns: 40 },
  );
  expect(Math.min(unseen, capped)).toBeGreaterThan(5);
});

test("a gateway has its own elevation, and sends nothing while it is out", () => {
  const { problem } = walkerInstance({ planes: 8, perPlane: 10 });
  const delivery = deliveryOf(1, 5, 1);
  const [gateway] = delivery.gateways;
  delivery.gateways.push({ ...gateway, minElevationDeg: 40, outages: [{ firstState: 1, lastState: 1 }] });
  const states = range(3).map((state) => accessOf(snapshotOf(problem, state), delivery, state).gateways);
  expect(states.map(([, second]) => second.rateGbps)).toEqual([400, 0, 400]);
  for (const [low, high] of states) expect(high.feederLinks.length).toBeLessThan(low.feederLinks.length);
});
