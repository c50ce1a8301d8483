import { InputError } from "../../model/errors.js";
import type { Frame } from "../../orbits/frames.js";
import { quote } from "../input/text.js";
import { parseTaiMs, STK_DATE_FORMATS, type TimeScale } from "../input/time-scale.js";
import { lookUp } from "./format.js";

const FRAMES: Record<string, Frame> = {
  J2000: "j2000",
  ICRF: "j2000",
  Inertial: "j2000",
  MeanOfDate: "mean-of-date",
  TrueOfDate: "true-of-date",
  TEMEOfDate: "teme",
  Fixed: "earth-fixed",
};
const KM_PER_UNIT = { Meters: 0.001, Kilometers: 1 };
const TIME_FORMATS: Record<string, TimeScale | "seconds"> = { EpSec: "seconds", ...STK_DATE_FORMATS };

export interface StkHeader {
  frame: Frame;
  kmPerUnit: number;
  /** The scale of the rows' dates, where they do not count seconds from the epoch. */
  times: TimeScale | "seconds";
  epochTaiMs: number | null;
  points: number | null;
}

/** From the trimmed lines above the rows. A keyword that is left out has STK's own default. */
export function stkHeader(lines: string[], source: string): StkHeader {
  const find = (keyword: string) => {
    const at = lines.findIndex((line) => line.split(/\s/, 1)[0].toLowerCase() === keyword.toLowerCase());
    if (at < 0) return null;
    const value = lines[at].slice(keyword.length).trim();
    const error = (rest: string) => new InputError(`${source}, line ${at + 1}: ${keyword} ${quote(value)} ${rest}`);
    return { value, error };
  };
  const among = <T>(keyword: string, table: Record<string, T>, unstated: T): T => {
    const found = find(keyword);
    if (!found) return unstated;
    const meaning = lookUp(table, found.value);
    if (meaning === undefined) throw found.error(`cannot be read. Export it with ${Object.keys(table).join(" or ")}.`);
    return meaning;
  };
  among("CentralBody", { Earth: true }, true);
  among("TimeScale", { TAI: true }, true);
  const epoch = find("ScenarioEpoch");
  const epochTaiMs = epoch && parseTaiMs(epoch.value.replace(/UTCG$/i, ""), "UTC");
  if (typeof epochTaiMs === "string") throw epoch?.error(epochTaiMs);
  return {
    frame: among("CoordinateSystem", FRAMES, "earth-fixed"),
    kmPerUnit: among("DistanceUnit", KM_PER_UNIT, KM_PER_UNIT.Meters),
    times: among("TimeFormat", TIME_FORMATS, "seconds"),
    epochTaiMs,
    points: Number(find("NumberOfEphemerisPoints")?.value) || null,
  };
}
