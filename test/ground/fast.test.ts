import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../../src/model/random.js";
import { scoreSites } from "../../src/routing/sites/fast.js";
import { scoreSitesPlain } from "../../src/routing/sites/plain.js";
import { quickSpreadOf, spreadOf } from "../../src/routing/sites/spread.js";
import { range, seeds } from "../support/problems.js";
import { expectWithin } from "../support/scores.js";
import { anyGroundNetwork, cityNetwork } from "./networks.js";

/** Matches the same shape, with every finite number right but for rounding. */
function near(value: unknown): unknown {
  if (typeof value === "number" && Number.isFinite(value)) return expect.closeTo(value, 9 - Math.log10(1 + value));
  if (value === null || typeof value !== "object") return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, near(inner)]));
}

function expectTwins({ snapshot, links }): void {
  const [fast, plain] = [scoreSites(snapshot, links), scoreSitesPlain(snapshot, links)];
  expect(fast.stats).toEqual(near(plain.stats));
  expect(fast.unserved).toEqual(plain.unserved);
  expectWithin(fast.loads, plain.loads, 1e-9 * Math.max(0, ...plain.loads));
}

test("the kernel scores ground demand as the plain scorer does, with ties, splits and capacities", () => {
  fc.assert(fc.property(anyGroundNetwork, expectTwins), { seed: 1, numRuns: 200 });
});

test("so it does on a shell, as the sites, the links and the state change from one call to the next", () => {
  const calls = [
    [100, 1, 0],
    [100, 1, 0],
    [100, 2, 0],
    [100, 2, 1],
    [17, 2, 1],
    [2, 2, 1],
    [130, 2, 1],
    [16, 3, 1],
  ];
  for (const [cities, seed, state] of calls) expectTwins(cityNetwork(cities, seed, state));
});

test("so it does where only the traffic changes, or the links are edited in place", () => {
  const { snapshot, links } = cityNetwork(40, 1);
  const few = snapshot.traffic.map((demand, at) => (Math.abs((at % 40) - Math.floor(at / 40)) === 1 ? demand : 0));
  for (const traffic of [few, snapshot.traffic, few]) expectTwins({ snapshot: { ...snapshot, traffic }, links });
  [links[0], links[2]] = [links[2], links[0]];
  expectTwins({ snapshot, links });
  expectTwins({ snapshot, links: new Int32Array() });
});

test("the quick spread is the plain one, however the values bunch", () => {
  const shape = fc.record({
    seed: seeds,
    count: fc.constantFrom(1025, 1040, 3000),
    steps: fc.constantFrom(1, 2, 20, 1e9),
    skew: fc.constantFrom(0.01, 1, 200),
    even: fc.boolean(),
  });
  const agrees = fc.property(shape, ({ seed, count, steps, skew, even }) => {
    const random = new Random(seed);
    const values = range(count).map(() => (Math.floor(steps * random.fraction()) / steps) ** skew);
    const weights = values.map(() => (even ? 0.1 : 1e-3 + random.fraction() ** 20));
    const plain = spreadOf(values, weights);
    expect(quickSpreadOf(values, weights)).toEqual({ ...plain, mean: near(plain.mean) });
  });
  fc.assert(agrees, { seed: 1, numRuns: 80 });
});
