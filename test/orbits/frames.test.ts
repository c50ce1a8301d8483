import { expect, test } from "vitest";
import { temeToEcef } from "../../src/orbits/earth.js";
import { toTemeKm } from "../../src/orbits/frames.js";
import { minus, norm } from "../../src/orbits/vector.js";

const POINT_KM = [5000, -3000, 4000] as const;

// From ERFA 2.0: eraPnm80 or eraNutm80 with all 106 terms, then the equation of the equinoxes without its 1994 terms.
test.each([
  ["1980-05-05T00:00Z", "j2000", [4994.48275, -3021.81862, 3990.4579]],
  ["2009-09-09T16:00Z", "j2000", [5002.60314, -2989.25605, 4004.7859]],
  ["2026-03-14T06:00Z", "j2000", [5007.23942, -2970.85965, 4012.67321]],
  ["2050-12-01T00:00Z", "j2000", [5013.90659, -2942.83684, 4024.97851]],
  ["2026-03-14T06:00Z", "mean-of-date", [4999.94759, -3000.17428, 3999.93479]],
  ["2009-09-09T16:00Z", "true-of-date", [4999.79737, -3000.33769, 4000]],
] as const)("at %s, %s is turned to TEME within 1 m", (time, frame, expectedKm) => {
  expect(norm(minus(toTemeKm(POINT_KM, frame, Date.parse(time)), expectedKm))).toBeLessThan(0.001);
});

test("an Earth-fixed position comes back as it was given", () => {
  const unixMs = Date.UTC(2026, 2, 14, 6);
  const [x, y, z] = temeToEcef(Float64Array.from(toTemeKm(POINT_KM, "earth-fixed", unixMs)), unixMs);
  expect(norm(minus([x, y, z], POINT_KM))).toBeLessThan(1e-9);
});
