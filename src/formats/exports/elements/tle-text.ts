import { InputError } from "../../../model/errors.js";
import type { MeanElements } from "../../../orbits/constellation.js";
import { wrapDeg } from "../../../orbits/grouping/clusters.js";
import { tleChecksum } from "../../elements/tle-lines.js";
import { rounded } from "../json-list.js";

/** Z9999. */
export const MAX_TLE_NUMBER = 339_999;
/** The letter that stands for 10, 11, … ten-thousands. I and O look like digits, and are left out. */
const ALPHA5 = "ABCDEFGHJKLMNPQRSTUVWXYZ";
/** An epoch has eight decimals of a day. */
const EPOCH_TICK_MS = 0.864;
const DAY_TICKS = 1e8;
const FIRST_TLE_YEAR = 1957;
const LAST_TLE_YEAR = 2056;
/** Some propagators divide by the eccentricity. */
const MIN_ECCENTRICITY = 1e-7;

export const tleEpochMs = (unixMs: number): number => Math.round(unixMs / EPOCH_TICK_MS) * EPOCH_TICK_MS;

/** The nearest elements that a TLE's columns hold exactly. */
export function asInTle(set: MeanElements): MeanElements {
  const angle = (deg: number) => rounded(wrapDeg(deg), 4) % 360;
  const drag = Math.max(-0.99999e9, Math.min(0.99999e9, set.bstarPerEarthRadius));
  return {
    epochMs: tleEpochMs(set.epochMs),
    meanMotionRevPerDay: rounded(set.meanMotionRevPerDay, 8),
    eccentricity: Math.max(MIN_ECCENTRICITY, rounded(set.eccentricity, 7)),
    inclinationDeg: rounded(set.inclinationDeg, 4),
    ascendingNodeDeg: angle(set.ascendingNodeDeg),
    argumentOfPerigeeDeg: angle(set.argumentOfPerigeeDeg),
    meanAnomalyDeg: angle(set.meanAnomalyDeg),
    bstarPerEarthRadius: Math.abs(drag) < 1e-10 ? 0 : Number(drag.toPrecision(5)),
  };
}

function epochText(epochMs: number): string {
  const ticks = Math.round(epochMs / EPOCH_TICK_MS);
  const dayMs = Math.floor(ticks / DAY_TICKS) * 86_400_000;
  const year = new Date(dayMs).getUTCFullYear();
  if (year < FIRST_TLE_YEAR || year > LAST_TLE_YEAR) {
    throw new InputError(
      `A TLE's epoch lies in the years ${FIRST_TLE_YEAR} to ${LAST_TLE_YEAR}, not in ${year}. Export omm instead.`,
    );
  }
  const day = 1 + (dayMs - Date.UTC(year, 0)) / 86_400_000;
  const fraction = ticks - Math.floor(ticks / DAY_TICKS) * DAY_TICKS;
  return `${String(year).slice(2)}${String(day).padStart(3, "0")}.${String(fraction).padStart(8, "0")}`;
}

/** A fraction without its point, then a power of ten. */
function packed(value: number): string {
  if (value === 0) return " 00000+0";
  const [digits, exponent] = Math.abs(value).toExponential(4).replace(".", "").split("e");
  const power = Number(exponent) + 1;
  return `${value < 0 ? "-" : " "}${digits}${power < 0 ? "" : "+"}${power}`;
}

/** A name line and two lines of 69 columns. `number` is at most MAX_TLE_NUMBER. */
export function tleText(name: string, number: number, elements: MeanElements): string {
  const set = asInTle(elements);
  const digits = String(number).padStart(5, "0");
  const id = number < 100_000 ? digits : ALPHA5[Number(digits.slice(0, 2)) - 10] + digits.slice(2);
  const angles = (...degrees: number[]) => degrees.map((deg) => deg.toFixed(4).padStart(8)).join(" ");
  const lines = [
    // Readers that split at spaces need something in the place of the launch designator.
    `1 ${id}U 00000A   ${epochText(set.epochMs)}  .00000000  00000+0 ${packed(set.bstarPerEarthRadius)} 0    1`,
    `2 ${id} ${angles(set.inclinationDeg, set.ascendingNodeDeg)} ${set.eccentricity.toFixed(7).slice(2)} ` +
      `${angles(set.argumentOfPerigeeDeg, set.meanAnomalyDeg)} ${set.meanMotionRevPerDay.toFixed(8).padStart(11)}    0`,
  ];
  return `${name}\n${lines.map((line) => `${line}${tleChecksum(line)}\n`).join("")}`;
}
