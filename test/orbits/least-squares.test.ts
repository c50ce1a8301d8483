import { expect, test } from "vitest";
import { leastSquares, linearLeastSquares } from "../../src/orbits/elements/least-squares.js";

const closeTo = (values: number[]) => values.map((value) => expect.closeTo(value, 6));
const ONES = [1, 1, 1, 1];
const XS = [1, 2, 3, 4];
/** By the normal equations, the best line through these is 3.5 + 1.4 x. */
const YS = [6, 5, 7, 10];

test("a line is fitted to points that it cannot pass through", () => {
  expect(linearLeastSquares([ONES, XS], YS)).toEqual(closeTo([3.5, 1.4]));
});

test("a column of zeros gets 0, and does not disturb the others", () => {
  const zeros = [0, 0, 0, 0];
  expect(linearLeastSquares([ONES, zeros, XS], YS)).toEqual(closeTo([3.5, 0, 1.4]));
  expect(linearLeastSquares([zeros, zeros], YS)).toEqual([0, 0]);
});

test("a polynomial is recovered from its nearly parallel powers", () => {
  const xs = Array.from({ length: 21 }, (_, at) => at / 20);
  const factors = [1, 2, 3, 4, 5, 6, 7, 8, 9];
  const powers = factors.map((_, power) => xs.map((x) => x ** power));
  const ys = xs.map((x) => factors.reduce((sum, factor, power) => sum + factor * x ** power, 0));
  expect(linearLeastSquares(powers, ys)).toEqual(closeTo(factors));
});

test("a curve is fitted, and an unknown with a nudge of 0 is left as it is", () => {
  const residualsOf = ([size, rate, offset]: number[]) =>
    XS.map((x) => size * Math.exp(rate * x) + offset - (2 * Math.exp(0.5 * x) + 3));
  expect(leastSquares(residualsOf, [1, 0.3, 3], [1e-6, 1e-6, 0], 1e-10)).toEqual(closeTo([2, 0.5, 3]));
});
