import { expect, test } from "vitest";
import type { WalkerShell } from "../../src/orbits/constellation.js";
import { findMeeting } from "../../src/orbits/meetings.js";
import { periodToAltitudeKm, systemPeriodS } from "../../src/orbits/period.js";
import { Positions } from "../../src/orbits/positions.js";
import { walkerConstellation } from "../../src/orbits/walker.js";

const SHELL: WalkerShell = {
  pattern: "delta",
  planes: 4,
  perPlane: 6,
  phasing: 1,
  inclinationDeg: 53,
  altitudeKm: 550,
};
const design = (...changes: Partial<WalkerShell>[]) =>
  walkerConstellation(
    changes.map((change) => ({ ...SHELL, ...change })),
    0,
  );

test("in 53°:24/4/1 the planes' first satellites are 0°, 15°, 30° and 45° past their nodes", () => {
  const positionsKm = new Positions(design({})).temeKm(0);
  for (let plane = 0; plane < 4; plane++) {
    const [x, y, z] = positionsKm.subarray(18 * plane);
    const towardNodeKm = x * Math.cos((plane * Math.PI) / 2) + y * Math.sin((plane * Math.PI) / 2);
    const pastNodeRad = Math.atan2(z / Math.sin((53 * Math.PI) / 180), towardNodeKm);
    expect((pastNodeRad * 180) / Math.PI).toBeCloseTo(15 * plane, 9);
  }
});

test("satellites that meet are found, within a shell and between shells", () => {
  expect(findMeeting(design({ phasing: 0 }))).toEqual([0, 15]);
  expect(findMeeting(design({}))).toBeNull();
  expect(findMeeting(design({}, { inclinationDeg: 70 }))).toEqual([0, 24]);
  expect(findMeeting(design({}, { altitudeKm: 560 }))).toBeNull();
});

test.each([
  [[7200], 1],
  [[(2 * 86400) / 29], 2],
  [[(2 * 86400) / 29, (3 * 86400) / 43], 6],
  [[7200.1], 1],
  [[7201], null],
  [[5739], null],
])("orbits of %j s have a system period of %s days", (periodsS, days) => {
  const shells = periodsS.map((periodS) => ({ altitudeKm: periodToAltitudeKm(periodS) }));
  expect(systemPeriodS(design(...shells))).toBe(days && days * 86400);
});
