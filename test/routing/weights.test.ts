import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../../src/model/random.js";
import { routeSatellites } from "../../src/routing/satellites/fast.js";
import { scorePlain } from "../../src/routing/satellites/plain.js";
import { scoreSites } from "../../src/routing/sites/fast.js";
import { scoreSitesPlain } from "../../src/routing/sites/plain.js";
import { nextHopsChanged, nextHopsChangedPlain } from "../../src/routing/weights/next-hops.js";
import { anyGroundNetwork } from "../ground/networks.js";
import { anyShape, networkOf, seeds } from "../support/problems.js";
import { expectWithin, LOAD_TOLERANCE } from "../support/scores.js";

/** Multiples of the lattice's step make ties between routes of different lengths; the largest overflow the kernel. */
const anyExtra = fc.tuple(seeds, fc.constantFrom(1, 750_000, 1_500_000, 3e8, 1.4e9)).map(([seed, stepM]) => {
  return (links: Int32Array): Uint32Array => {
    const random = new Random(seed);
    return Uint32Array.from({ length: links.length / 2 }, () => stepM * random.below(4));
  };
});

/** Four satellites on a rectangle of 1,000 by 2,000 km, linked round it. Only 0 and 1 talk. */
const ring = {
  snapshot: {
    positionsEcefKm: Float64Array.from([7000, 0, 0, 7000, 1000, 0, 7000, 1000, 2000, 7000, 0, 2000]),
    levels: Float64Array.from([10, 10, 0, 0]),
    distance: "route" as const,
  },
  links: Int32Array.from([0, 1, 0, 3, 1, 2, 2, 3]),
};

test("extra metres move a route, whose length and demand stay the true ones", () => {
  const { snapshot, links } = ring;
  const kept = scorePlain(snapshot, links, Uint32Array.from([3_999_999, 0, 0, 0]));
  expect([kept.stats.meanPathKm, ...kept.loads]).toEqual([1000, 0.1, 0, 0, 0]);
  const moved = scorePlain(snapshot, links, Uint32Array.from([4_000_001, 0, 0, 0]));
  expect([moved.stats.meanPathKm, ...moved.loads]).toEqual([5000, 0, 0.02, 0.02, 0.02]);
  const tied = scorePlain(snapshot, links, Uint32Array.from([4_000_000, 0, 0, 0]));
  expect(tied.loads).toEqual(kept.loads);
});

test("under link weights, the kernel equals the plain scorer between satellites", () => {
  const agrees = fc.property(anyShape, anyExtra, (shape, extraOf) => {
    const { snapshot, terminals, links } = networkOf(shape);
    const plain = scorePlain(snapshot, links, extraOf(links));
    const { maxLoad, meanPathKm, ...exact } = plain.stats;
    const { stats, loads } = routeSatellites(snapshot, terminals, links, extraOf(links));
    expect(stats).toMatchObject(exact);
    expectWithin([stats.maxLoad, ...loads], [maxLoad, ...plain.loads], LOAD_TOLERANCE * maxLoad);
    expectWithin([stats.meanPathKm], [meanPathKm], LOAD_TOLERANCE * meanPathKm);
  });
  fc.assert(agrees, { seed: 1, numRuns: 200 });
});

test("and between sites", () => {
  const agrees = fc.property(anyGroundNetwork, anyExtra, ({ snapshot, links }, extraOf) => {
    const [fast, plain] = [scoreSites, scoreSitesPlain].map((score) => score(snapshot, links, extraOf(links)));
    const numbersOf = ({ stats: { pathKm, stretch, hops, unservedShare }, loads }) => [
      ...[pathKm, stretch, hops].flatMap((spread) => Object.values<number>(spread ?? {})),
      unservedShare,
      ...loads,
    ];
    expectWithin(numbersOf(fast), numbersOf(plain), 1e-9);
  });
  fc.assert(agrees, { seed: 1, numRuns: 200 });
});

test("weights of 0 give the very bits of no weights", () => {
  const agrees = fc.property(anyShape, (shape) => {
    const { snapshot, terminals, links } = networkOf(shape);
    const zeros = new Uint32Array(links.length / 2);
    expect(routeSatellites(snapshot, terminals, links, zeros)).toEqual(routeSatellites(snapshot, terminals, links));
  });
  fc.assert(agrees, { seed: 1, numRuns: 50 });
});

test("the share of next hops that change is counted over every satellite and destination", () => {
  const before = { ...ring, extraM: Uint32Array.from([0, 0, 0, 1]) };
  expect(nextHopsChanged(before, before)).toBe(0);
  // With 0-1 shunned, 0 and 1 send to each other and to the far corner the other way, as 2 does to 0 and 3 to 1.
  expect(nextHopsChanged(before, { ...ring, extraM: Uint32Array.from([9e6, 0, 0, 0]) })).toBe(6 / 12);
});

test("the kernel counts them as the plain routine does", () => {
  const agrees = fc.property(anyShape, seeds, anyExtra, (shape, seed, extraOf) => {
    const [before, after] = [networkOf(shape), networkOf({ ...shape, seed })];
    for (const later of [after, { ...before, extraM: extraOf(before.links) }]) {
      expect(nextHopsChanged(before, later)).toBe(nextHopsChangedPlain(before, later));
    }
  });
  fc.assert(agrees, { seed: 1, numRuns: 80 });
});
