import fc from "fast-check";
import { expect, test } from "vitest";
import { LinkGeometry } from "../../src/links/geometry.js";
import { lowestRadiusKm } from "../../src/links/segment.js";
import { EARTH_RADIUS_KM, MU_KM3_S2 } from "../../src/orbits/earth.js";
import { coastKm } from "../../src/orbits/kepler.js";
import { Positions } from "../../src/orbits/positions.js";
import { trackPropagator } from "../../src/orbits/tracks/track.js";
import { MAX_ACCELERATION_KM_S2, trackFault } from "../../src/orbits/tracks/track-validity.js";
import { minus, norm } from "../../src/orbits/vector.js";
import { walkerConstellation } from "../../src/orbits/walker.js";
import { sampled } from "../support/ephemeris-files.js";

const SHELL = { pattern: "delta", planes: 3, perPlane: 6, phasing: 1, inclinationDeg: 53, altitudeKm: 1400 } as const;
const DESIGN = walkerConstellation([SHELL], 0);

const trackOf = ({ samples }) => ({
  timesS: samples.map(({ timeS }) => timeS),
  positionsTemeKm: samples.flatMap(({ temeKm }) => temeKm),
});

function follow(track) {
  const [propagate, km] = [trackPropagator([track]), new Float64Array(3)];
  return (timeS: number) => {
    propagate(0, timeS, km, 0);
    return [km[0], km[1], km[2]] as const;
  };
}

test.each([
  [60, 0.000_01, 0.000_01],
  [300, 0.01, 0.1],
  [380, 0.03, 0.5],
])("samples %i s apart at 550 km are within %f km, and %f km in the steps at the ends", (stepS, middleKm, endKm) => {
  const low = walkerConstellation([{ ...SHELL, planes: 1, perPlane: 1, altitudeKm: 550 }], 0);
  const [truth, at] = [new Positions(low), follow(trackOf(sampled(low, stepS, 20 * stepS)[0]))];
  for (let steps = 0; steps <= 20; steps += 0.05) {
    const offKm = norm(minus(at(steps * stepS), truth.temeKm(steps * stepS)));
    expect(offKm).toBeLessThan(steps > 3 && steps < 17 ? middleKm : endKm);
  }
});

test("past its samples a satellite coasts on", () => {
  const at = follow(trackOf(sampled(DESIGN, 60, 600)[0]));
  for (const timeS of [-900, -0.5, 600.5, 9000]) {
    expect(norm(minus(at(timeS), new Positions(DESIGN).temeKm(timeS)))).toBeLessThan(0.01);
  }
});

test.each([0.1, 0.74, 0.95])("coasting at an eccentricity of %f meets Kepler's equation", (eccentricity) => {
  const axisKm = 7000 / (1 - eccentricity);
  const speedKmS = Math.sqrt((MU_KM3_S2 * (1 + eccentricity)) / 7000);
  for (const anomalyRad of [-2, 0.3, 1, 3, 9]) {
    const timeS = (anomalyRad - eccentricity * Math.sin(anomalyRad)) * Math.sqrt(axisKm ** 3 / MU_KM3_S2);
    const [x, y] = [Math.cos(anomalyRad) - eccentricity, Math.sqrt(1 - eccentricity ** 2) * Math.sin(anomalyRad)];
    expect(norm(minus(coastKm([7000, 0, 0], [0, speedKmS, 0], timeS), [axisKm * x, axisKm * y, 0]))).toBeLessThan(1e-5);
  }
});

const nudges = (mostKm: number, count: number) =>
  fc.array(
    fc.integer({ min: -1000, max: 1000 }).map((part) => (part * mostKm) / 1000),
    { minLength: count, maxLength: count },
  );

test("a damaged track is either refused or keeps to the acceleration that link geometry assumes", () => {
  const clean = trackOf(sampled(DESIGN, 60, 600)[0]);
  const verdicts = new Set<boolean>();
  const property = fc.property(fc.nat(32), fc.integer({ min: -12_000, max: 12_000 }), (moved, byM) => {
    const positionsTemeKm = clean.positionsTemeKm.with(moved, clean.positionsTemeKm[moved] + byM / 1000);
    const track = { ...clean, positionsTemeKm };
    const [isSound, at] = [trackFault(track, 600) === null, follow(track)];
    verdicts.add(isSound);
    // Second differences that straddle a sample would show a corner there.
    for (let timeS = 2; isSound && timeS < 600; timeS += 2) {
      const bendKm = norm(minus(minus(at(timeS + 0.1), at(timeS)), minus(at(timeS), at(timeS - 0.1))));
      if (bendKm / 0.01 > MAX_ACCELERATION_KM_S2) return false;
    }
    return true;
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
  expect(verdicts.size).toBe(2);
});

test("a link between noisy tracks is usable exactly where close sampling finds it clear", () => {
  const rules = {
    terminals: 4,
    intraPlane: "free",
    grazingAltitudeKm: 80,
    maxRangeKm: null,
    visibility: "continuous",
    betweenShells: true,
  } as const;
  const [noiseKm] = fc.sample(nudges(0.06, 997), { seed: 2, numRuns: 1 });
  const tracks = sampled(DESIGN, 60, 3600).map(trackOf);
  for (const [index, track] of tracks.entries()) {
    track.positionsTemeKm = track.positionsTemeKm.map((km, at) => km + noiseKm[(183 * index + at) % 997]);
    expect(trackFault(track, 3600)).toBeNull();
  }
  const geometry = new LinkGeometry(
    { ...DESIGN, orbits: { kind: "ephemeris", tracks } },
    { stateS: 900, states: 4 },
    rules,
  );
  let usable = 0;
  for (let state = 0; state < 4; state++) {
    const moments = Array.from({ length: 451 }, (_, step) => geometry.positions.temeKm(900 * state + 2 * step));
    for (let a = 0; a < 18; a++) {
      for (let b = a + 1; b < 18; b++) {
        const isClear = moments.every((km) => lowestRadiusKm(km, a, b) >= EARTH_RADIUS_KM + 80);
        expect(geometry.usable(a, b, state)).toBe(isClear);
        usable += Number(isClear);
      }
    }
  }
  expect(usable).toBeGreaterThan(72);
});
