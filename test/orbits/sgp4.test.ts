import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseTleLines } from "../../src/formats/elements/tle-lines.js";
import type { MeanElements } from "../../src/orbits/constellation.js";
import { sgp4Propagator } from "../../src/orbits/elements/sgp4.js";
import { EPOCH_MS, entry } from "../support/element-sets.js";
import { describeWithShared, sharedPath } from "../support/shared.js";

function positionsOf(set: MeanElements, startMs: number): (timeS: number) => number[] {
  const propagate = sgp4Propagator([set], startMs);
  const outKm = new Float64Array(3);
  return (timeS) => {
    propagate(0, timeS, outKm, 0);
    return [...outKm];
  };
}

test("a position does not depend on earlier calls, even where a resonance is integrated", () => {
  const property = fc.property(
    fc.constantFrom({}, { meanMotionRevPerDay: 1.0027 }, { meanMotionRevPerDay: 2.005, eccentricity: 0.7 }),
    fc.array(fc.integer({ min: -500_000, max: 500_000 }), { minLength: 2, maxLength: 6 }),
    (changes, timesS) => {
      const { elements } = entry(1, changes);
      const reused = positionsOf(elements, EPOCH_MS);
      for (const timeS of timesS) expect(reused(timeS)).toEqual(positionsOf(elements, EPOCH_MS)(timeS));
    },
  );
  fc.assert(property, { seed: 1 });
});

test("a satellite has no position at any time after it decays", () => {
  const positionAt = positionsOf(entry(1, { meanMotionRevPerDay: 16, bstarPerEarthRadius: 0.01 }).elements, EPOCH_MS);
  expect(positionAt(0).every(Number.isFinite)).toBe(true);
  for (let day = 10; day < 400; day++) expect(positionAt(day * 86400)).toEqual([Number.NaN, Number.NaN, Number.NaN]);
});

describeWithShared("Vallado's SGP4 verification cases", () => {
  test("positions agree to 1 m", () => {
    const text = (name: string) => readFileSync(sharedPath("data/sgp4", name), "utf8");
    const lines = text("SGP4-VER.TLE").match(/^[12] .*/gm) ?? [];
    const cases = text("tcppver.out")
      .split(/^\d+ xx\s*$/m)
      .slice(1);
    let checked = 0;
    for (const [index, rows] of cases.entries()) {
      const [first, second] = [0, 1].map((line) => ({ text: lines[2 * index + line], where: `case ${index}` }));
      // This case provokes an error with a mean motion near 0, which the reader refuses.
      if (first.text.startsWith("1 33334")) continue;
      const { id, elements } = parseTleLines(first, second);
      const positionAt = positionsOf(elements, elements.epochMs);
      for (const row of rows.trim().split("\n")) {
        const [minutes, ...expectedKm] = row.trim().split(/\s+/).map(Number);
        const offKm = Math.hypot(...positionAt(60 * minutes).map((km, axis) => km - expectedKm[axis]));
        expect(offKm, `satellite ${id} at ${minutes} min`).toBeLessThan(0.001);
        checked++;
      }
    }
    expect(checked).toBeGreaterThan(600);
  });
});
