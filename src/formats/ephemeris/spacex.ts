import { InputError } from "../../model/errors.js";
import { parseNumber } from "../input/number.js";
import { quote } from "../input/text.js";
import { parseTaiMs } from "../input/time-scale.js";
import { addSample, type EphemerisFile, type EphemerisFormat, emptySegment } from "./format.js";

/** The year, the day of the year and the time in UTC, as one number. */
const STATE = /^\d{13}\.\d*\s/;
const COVARIANCE = /^[-+]?\d\.\d+e/i;

/**
 * The files that SpaceX publishes for Starlink: one satellite, in km, in the mean equator and equinox of J2000. Each
 * state has three lines of covariance below it.
 */
export const SPACEX: EphemerisFormat = {
  name: "SpaceX ephemeris",
  recognises: (text) => /^[ \t]{0,80}ephemeris_start ?:/im.test(text.slice(0, 2000)),
  parse,
};

function parse(text: string, source: string, stem: string): EphemerisFile {
  const [, objectId = "", name = stem] = /^MEME_(\d+)_([^_]+)_/i.exec(stem) ?? [];
  const segment = { ...emptySegment(name, source, "j2000"), objectId };
  for (const [at, written] of text.split("\n").entries()) {
    const line = written.trim();
    const refuse = (message: string) => new InputError(`${source}, line ${at + 1}: ${message}`);
    const isHeader = segment.taiMs.length === 0 && !/^\d/.test(line);
    if (isHeader || line === "" || line.startsWith("#") || COVARIANCE.test(line)) continue;
    if (/^created ?:/i.test(line)) throw refuse("a second ephemeris starts here. Give each a file of its own.");
    const [time, ...cells] = line.split(/\s+/);
    const numbers = cells.flatMap((cell) => parseNumber(cell) ?? []);
    if (!STATE.test(line) || cells.length !== 6 || numbers.length !== 6) {
      throw refuse(`${quote(line)} is not a time, a position and a velocity. Restore the line.`);
    }
    const taiMs = parseTaiMs(time, "UTC");
    if (typeof taiMs === "string") throw refuse(`the time ${quote(time)} ${taiMs}`);
    const fault = addSample(segment, taiMs, [numbers[0], numbers[1], numbers[2]]);
    if (fault) throw refuse(fault);
  }
  return { segments: segment.taiMs.length > 0 ? [segment] : [], warnings: [] };
}
