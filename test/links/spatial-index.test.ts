import fc from "fast-check";
import { expect, test } from "vitest";
import { SpatialIndex } from "../../src/links/spatial-index.js";
import { Random } from "../../src/model/random.js";
import { distanceKm } from "../../src/orbits/earth.js";
import { range, seeds } from "../support/problems.js";

test("the index lists the same points as a look at all pairs, whatever radius it was built for", () => {
  const radii = fc.integer({ min: 0, max: 30_000 });
  fc.assert(
    fc.property(seeds, fc.integer({ min: 1, max: 80 }), radii, radii, (seed, count, builtKm, askedKm) => {
      const random = new Random(seed);
      const pointsKm = Float64Array.from(range(3 * count), () => 16_000 * random.fraction() - 8000);
      const index = new SpatialIndex(pointsKm, builtKm);
      const within = (a) => range(count).filter((b) => a !== b && distanceKm(pointsKm, a, b) <= askedKm);
      const listed = (a) => index.near(a, askedKm).sort((x, y) => x - y);
      expect(range(count).map(listed)).toEqual(range(count).map(within));
    }),
    { seed: 1 },
  );
});

test("a point exactly at the radius is near, and one with no position is near nothing", () => {
  const index = new SpatialIndex(Float64Array.of(7000, 0, 0, 7500, 0, 0, Number.NaN, Number.NaN, Number.NaN), 500);
  expect(range(3).map((point) => index.near(point, 500))).toEqual([[1], [0], []]);
});
