// Figures worked out from the definitions, for the scorer that the kernel is tested against and for the kernel.
import { describe, expect, test } from "vitest";
import { EARTH_RADIUS_KM } from "../../src/orbits/earth.js";
import { Router } from "../../src/routing/router.js";
import { scorePlain } from "../../src/routing/satellites/plain.js";

const near = (values: number[]) => values.map((value) => expect.closeTo(value, 8));

describe.each([
  ["the plain scorer", async (snapshot, links) => scorePlain(snapshot, links)],
  ["the kernel", (snapshot, links) => new Router(2).score(snapshot, links)],
])("%s", (_, scorer) => {
  const score = (pointsKm, levels, distance, links) =>
    scorer(
      { positionsEcefKm: Float64Array.from(pointsKm.flat()), levels: Float64Array.from(levels), distance },
      Int32Array.from(links),
    );
  const square = [
    [7000, 0, 0],
    [7000, 1000, 0],
    [7000, 1000, 1000],
    [7000, 0, 1000],
  ];

  test("sends half of a pair's demand each way, and on a tie through the lowest-numbered neighbour", async () => {
    const { stats, loads } = await score(square, [1, 0, 2, 0], "route", [2, 3, 3, 0, 0, 1, 1, 2]);
    expect([...loads]).toEqual(near([0, 0, 0.001, 0.001]));
    expect(stats).toMatchObject({ maxPathKm: 2000, maxLinkKm: 1000, unreachablePairs: 0 });
    expect(stats.meanPathKm).toBeCloseTo(2000, 2);
  });

  test("divides by the ground distance, but by no less than 1,000 km", async () => {
    const points = [
      [7000, 0, 0],
      [7500, 0, 0],
      [0, 7000, 0],
    ];
    const quarterKm = (Math.PI / 2) * EARTH_RADIUS_KM;
    const { loads } = await score(points, [1, 2, 3], "great-circle", [0, 1, 0, 2]);
    expect([...loads]).toEqual(near([2 / 1000 + 6 / quarterKm, 9 / quarterKm]));
  });

  test("counts pairs with no path, and leaves them out of the other figures", async () => {
    const { stats } = await score(square, [1, 1, 1, 1], "route", [0, 1]);
    expect(stats).toMatchObject({ unreachablePairs: 5, maxPathKm: 1000, maxLoad: expect.closeTo(0.001, 8) });
  });

  test("takes satellites at one point to be a metre apart", async () => {
    const { stats } = await score([square[0], square[0]], [1, 1], "route", [0, 1]);
    expect(stats).toMatchObject({ maxPathKm: 0.001, maxLoad: expect.closeTo(1000, 3) });
  });

  test("gives zeros, not NaN, with no demand or no links", async () => {
    const none = { maxLoad: 0, maxPathKm: 0, meanPathKm: 0, maxLinkKm: 0, unreachablePairs: 6 };
    expect((await score(square, [1, 1, 1, 1], "route", [])).stats).toEqual(none);
    expect((await score(square, [0, 0, 0, 0], "route", [0, 1])).stats).toMatchObject({ maxLoad: 0, meanPathKm: 0 });
  });
});
