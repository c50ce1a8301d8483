import { InputError } from "../../model/errors.js";
import { parseNumber } from "../input/number.js";
import { quote } from "../input/text.js";
import { clockToTaiMs, type TimeScale } from "../input/time-scale.js";
import { addSample, type EphemerisFile, type EphemerisFormat, emptySegment, lookUp, type Segment } from "./format.js";

/** Each system's scale, and how far its clock is behind that. Versions a and b have `ccc`, and are in GPS time. */
const TIME_SYSTEMS: Record<string, [TimeScale, behindMs: number]> = {
  GPS: ["GPS", 0],
  GAL: ["GPS", 0],
  QZS: ["GPS", 0],
  IRN: ["GPS", 0],
  BDT: ["GPS", 14_000],
  GLO: ["UTC", 0],
  UTC: ["UTC", 0],
  TAI: ["TAI", 0],
  ccc: ["GPS", 0],
};
/** Where the three coordinates of a position record end. */
const POSITION_WIDTH = 46;

/** The precise orbits of navigation and geodetic satellites, versions a to d: Earth-fixed, in km. */
export const SP3: EphemerisFormat = {
  name: "SP3 file",
  recognises: (text) => /^[ \t]{0,80}#[a-d ][PV ]\d{4} .*\n+[ \t]{0,80}##/im.test(text.slice(0, 10_000)),
  parse,
};

function parse(text: string, source: string): EphemerisFile {
  const lines = text.split("\n").map((line) => line.trim());
  const refuse = (at: number, message: string) => new InputError(`${source}, line ${at + 1}: ${message}`);
  const segments = new Map<string, Segment>();
  let system: [TimeScale, number] | undefined;
  let taiMs: number = Number.NaN;
  let epochs: number = 0;
  let statedEpochs: number = 0;
  for (const [at, line] of lines.entries()) {
    if (/^#[a-d ][PV ]\d/i.test(line)) {
      system = undefined;
      statedEpochs += Number(line.slice(32, 39)) || 0;
    } else if (line.startsWith("%c") && !system) {
      const written = line.slice(9, 12);
      system = lookUp(TIME_SYSTEMS, written);
      if (!system) throw refuse(at, `the time system is ${quote(written)}. Export it in GPS, UTC or TAI.`);
    } else if (line.startsWith("*")) {
      const [scale, behindMs] = system ?? TIME_SYSTEMS.GPS;
      const [year, month, day, hour, minute, second] = line.slice(1).trim().split(/\s+/).map(Number);
      const timeMs = clockToTaiMs(Date.UTC(year, month - 1, day, hour, minute) + 1000 * second + behindMs, scale);
      if (typeof timeMs === "string") throw refuse(at, `${quote(line)} is not an epoch. Restore the line.`);
      taiMs = timeMs;
      epochs = epochs + 1;
    } else if (/^P[A-Z ][ \d]\d/.test(line)) {
      const [x, y, z] = line.slice(4).trim().split(/\s+/, 3).map(parseNumber);
      if (line.length < POSITION_WIDTH || Number.isNaN(taiMs) || x === null || y === null || typeof z !== "number") {
        throw refuse(at, `${quote(line)} is not a position below an epoch. Restore the line.`);
      }
      // Version a has only GPS satellites, and no letter for them.
      const name = line[1].replace(" ", "G") + line.slice(2, 4).replace(" ", "0");
      const segment = segments.get(name) ?? emptySegment(name, source, "earth-fixed");
      segments.set(name, segment);
      const isMissing = x === 0 && y === 0 && z === 0;
      const fault = isMissing ? null : addSample(segment, taiMs, [x, y, z]);
      if (fault) throw refuse(at, fault);
    } else if (epochs > 0 && !/^(V|E[PVO]|[#+%]|\/\*|$)/.test(line)) {
      throw refuse(at, `${quote(line)} is not a record of SP3. Restore the line.`);
    }
  }
  const absent = [...segments.values()].filter((segment) => segment.taiMs.length === 0).map(({ name }) => name);
  return {
    segments: [...segments.values()].filter((segment) => segment.taiMs.length > 0),
    warnings: [
      ...(absent.length > 0 ? [`${source}: every position of ${absent.join(", ")} is marked as missing.`] : []),
      ...(epochs < statedEpochs
        ? [`${source}: it has ${epochs} of its ${statedEpochs} epochs, and may be cut short.`]
        : []),
    ],
  };
}
