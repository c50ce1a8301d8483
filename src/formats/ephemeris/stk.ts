import { InputError } from "../../model/errors.js";
import { geocentricToEcefKm, geodeticToEcefKm } from "../../orbits/geodetic.js";
import type { Vector } from "../../orbits/vector.js";
import { parseNumber } from "../input/number.js";
import { quote } from "../input/text.js";
import { offsetMs, parseTaiMs } from "../input/time-scale.js";
import { addSample, type EphemerisFile, type EphemerisFormat, type Segment } from "./format.js";
import { type StkHeader, stkHeader } from "./stk-header.js";

/** The keyword above the rows says what they hold. */
const ROWS_KEYWORD = /^Ephemeris\w*TimePos\w*$/i;
const READABLE_ROWS = /^Ephemeris(LLA|LLR)?TimePos(Vel)?(Acc)?$/i;

/** STK's `.e` file: one satellite, which takes the file's name. */
export const STK: EphemerisFormat = {
  name: "STK .e",
  recognises: (text) => /^[ \t]{0,80}BEGIN[ \t]{1,80}Ephemeris\b/im.test(text.slice(0, 100_000)),
  parse,
};

function timeOf(text: string, { times, epochTaiMs }: StkHeader): number | string {
  if (times !== "seconds") return parseTaiMs(text, times);
  const afterMs = offsetMs(parseNumber(text));
  return typeof afterMs === "string" ? afterMs : (epochTaiMs ?? 0) + afterMs;
}

function positionKm([a, b, c]: number[], angles: string | undefined, { kmPerUnit }: StkHeader): Vector {
  if (!angles) return [a * kmPerUnit, b * kmPerUnit, c * kmPerUnit];
  return (angles.toUpperCase() === "LLA" ? geodeticToEcefKm : geocentricToEcefKm)(a, b, c * kmPerUnit);
}

function parse(text: string, source: string, stem: string): EphemerisFile {
  const lines = text.split("\n").map((line) => line.trim());
  const refuse = (at: number, message: string) => new InputError(`${source}, line ${at + 1}: ${message}`);
  const top = lines.findIndex((line) => ROWS_KEYWORD.test(line));
  const end = lines.findIndex((line) => /^END\s+Ephemeris$/i.test(line));
  if (top < 0 || end < top) {
    const lacking = top < 0 ? "line such as EphemerisTimePosVel above the positions" : "END Ephemeris below them";
    throw new InputError(`${source}: there is no ${lacking}. If the file was cut short, export it again.`);
  }
  const second = lines.findIndex((line, at) => at > end && ROWS_KEYWORD.test(line));
  if (second >= 0) throw refuse(second, "a second ephemeris starts here. Give each satellite a file of its own.");
  const kind = READABLE_ROWS.exec(lines[top]);
  if (!kind) throw refuse(top, `${quote(lines[top])} cannot be read. Export it as EphemerisTimePosVel.`);
  const [, angles, velocity, acceleration] = kind;
  const width = 3 + (velocity ? 3 : 0) + (acceleration ? 3 : 0);

  const header = stkHeader(lines.slice(0, top), source);
  const undated = header.times === "seconds" && header.epochTaiMs === null;
  const frame = angles ? "earth-fixed" : header.frame;
  const segment: Segment = { name: stem, objectId: "", source, frame, undated, taiMs: [], positionsKm: [] };
  for (let at = top + 1; at < end && !/^(Covariance|StateErrorTransition|BEGIN\s)/i.test(lines[at]); at++) {
    if (lines[at] === "" || lines[at].startsWith("#")) continue;
    const cells = lines[at].split(/\s+/);
    const numbers = cells.slice(-width).flatMap((cell) => parseNumber(cell) ?? []);
    if (cells.length <= width || numbers.length < width) {
      throw refuse(at, `${quote(lines[at])} is not a time and ${width} numbers. Restore the line.`);
    }
    const time = cells.slice(0, -width).join(" ");
    const taiMs = timeOf(time, header);
    if (typeof taiMs === "string") throw refuse(at, `the time ${quote(time)} ${taiMs}`);
    const fault = addSample(segment, taiMs, positionKm(numbers, angles, header));
    if (fault) throw refuse(at, fault);
  }
  const { length } = segment.taiMs;
  if (length === 0) throw refuse(top, "there are no positions below this line. Export the file again.");
  const miscounted = `${source}: NumberOfEphemerisPoints is ${header.points}, but there are ${length}. All are used.`;
  return { segments: [segment], warnings: (header.points ?? length) === length ? [] : [miscounted] };
}
