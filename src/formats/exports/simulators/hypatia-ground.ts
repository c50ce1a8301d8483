import type { Site } from "../../../model/demand.js";
import { siteDirections } from "../../../model/sites.js";
import { EARTH_RADIUS_KM } from "../../../orbits/earth.js";
import { DEGREES_PER_RADIAN } from "../../../orbits/vector.js";
import { someOf } from "../../scenario/warnings.js";
import type { ExportJob } from "../job.js";
import type { Flight } from "./hypatia-limits.js";

/** Altitudes further apart than this ratio are poorly served by one range from the ground. */
const MAX_ALTITUDE_RATIO = 1.25;

/** From the ground to a satellite at this distance from the Earth's centre, seen at this elevation. */
function slantRangeKm(radiusKm: number, elevationDeg: number): number {
  const riseKm = EARTH_RADIUS_KM * Math.sin(elevationDeg / DEGREES_PER_RADIAN);
  return Math.sqrt(radiusKm ** 2 - EARTH_RADIUS_KM ** 2 + riseKm ** 2) - riseKm;
}

/** The one length by which Hypatia limits ground links, and what is lost by it over all snapshots. */
export class GroundLimit {
  private readonly reachable = new Set<number>();
  private readonly cutOff = new Set<string>();
  private hasMixedAltitudes = false;

  constructor(
    private readonly job: ExportJob,
    private readonly sites: Site[],
    private readonly minElevationDeg: number,
  ) {}

  lengthKm({ meanRadiiKm, minRadiiKm, midpointsEcefKm }: Flight): number {
    const { length } = meanRadiiKm;
    const [lowestKm, medianKm, highestKm] = [0, length >> 1, length - 1].map((at) => meanRadiiKm[at]);
    const groundKm = slantRangeKm(medianKm, this.minElevationDeg);
    for (const [index, km] of minRadiiKm.entries()) if (km - EARTH_RADIUS_KM <= groundKm) this.reachable.add(index);
    this.hasMixedAltitudes ||= highestKm - EARTH_RADIUS_KM > MAX_ALTITUDE_RATIO * (lowestKm - EARTH_RADIUS_KM);
    if (this.hasMixedAltitudes || this.hasOwnElevations) {
      for (const ecefKm of midpointsEcefKm()) this.noteCutOff(ecefKm, groundKm);
    }
    return groundKm;
  }

  /** Call it after the last snapshot. */
  warn(): void {
    if (!this.hasMixedAltitudes && !this.hasOwnElevations) return;
    const { length } = this.job.plan.problem.constellation.satellites;
    const never = length - this.reachable.size;
    const cutOff = [...this.cutOff];
    const sentences = [
      `Hypatia limits ground links by one length, which stands for ${this.minElevationDeg}° of elevation at the median altitude.`,
      this.hasOwnElevations && "The sites' own minimum elevations are left out.",
      never > 0
        ? `${never} of the ${length} satellites fly higher than that length, and can never be reached from the ground.`
        : this.hasMixedAltitudes &&
          "Lower satellites are reached nearer the horizon, and higher ones only nearer the zenith.",
      cutOff.length > 0 &&
        `${cutOff.length === 1 ? "1 site loses its" : `${cutOff.length} sites lose their`} service in some state: ${someOf(cutOff)}.`,
      (never > 0 || cutOff.length > 0) && "To reach further, raise max_gsl_length_m in description.txt.",
    ];
    this.job.warn(sentences.filter(Boolean).join(" "));
  }

  private get hasOwnElevations(): boolean {
    return this.sites.some(({ minElevationDeg = this.minElevationDeg }) => minElevationDeg !== this.minElevationDeg);
  }

  /** Notes the sites that have a satellite high enough in their sky, but none near enough. */
  private noteCutOff(ecefKm: Float64Array, groundKm: number): void {
    const directions = siteDirections(this.sites);
    for (const [site, { name, altitudeM, minElevationDeg = this.minElevationDeg }] of this.sites.entries()) {
      const [upX, upY, upZ] = directions.subarray(3 * site, 3 * site + 3);
      const radiusKm = EARTH_RADIUS_KM + altitudeM / 1000;
      const minSine = Math.sin(minElevationDeg / DEGREES_PER_RADIAN);
      let isSeen = false;
      let isNear = false;
      for (let at = 0; at < ecefKm.length && !isNear; at += 3) {
        const x = ecefKm[at] - radiusKm * upX;
        const y = ecefKm[at + 1] - radiusKm * upY;
        const z = ecefKm[at + 2] - radiusKm * upZ;
        const rangeKm = Math.sqrt(x * x + y * y + z * z);
        isSeen ||= x * upX + y * upY + z * upZ >= minSine * rangeKm;
        isNear = rangeKm <= groundKm;
      }
      if (isSeen && !isNear) this.cutOff.add(name);
    }
  }
}
