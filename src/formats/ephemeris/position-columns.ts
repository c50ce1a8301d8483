// The two ways in which a table gives a position: latitude, longitude and altitude, or x, y and z.
import type { Frame } from "../../orbits/frames.js";
import { geodeticToEcefKm } from "../../orbits/geodetic.js";
import type { Vector } from "../../orbits/vector.js";
import { coordinate, coordinateReader, LATITUDE, LONGITUDE } from "../input/angle.js";
import { type Column, columnKey, KM_PER_UNIT, type Role, role } from "../input/column.js";
import { hasRoles } from "../input/find-tables.js";
import type { Layout, TableRow } from "../input/row.js";
import { TIME } from "../input/time.js";
import { addSample, lookUp, type Segment } from "./format.js";

const MAX_ALTITUDE_KM = 100_000;
const MAX_RADIUS_KM = 1e6;

const prefixed = (names: readonly string[]) =>
  ["", "geodetic", "detic", "sat", "sub"].flatMap((prefix) => names.map((name) => prefix + name));
const [LAT, LON] = [LATITUDE, LONGITUDE].map(({ names, hemispheres }) => coordinate(prefixed(names), hemispheres));
const ALTITUDE = role([...prefixed(["altitude", "alt", "height"]), "elevation", "h"], KM_PER_UNIT);

const FRAME_WORDS: Record<string, Frame> = {
  ecef: "earth-fixed",
  ecf: "earth-fixed",
  itrf: "earth-fixed",
  itrs: "earth-fixed",
  fixed: "earth-fixed",
  teme: "teme",
  j2000: "j2000",
  eme2000: "j2000",
  icrf: "j2000",
  gcrf: "j2000",
  gcrs: "j2000",
};
/** ECI may be any of the inertial frames. */
const AXIS_WORDS = ["", ...Object.keys(FRAME_WORDS), "eci", "position", "pos", "r", "p"];
const AXES = ["x", "y", "z"].map((axis) =>
  role([...new Set(AXIS_WORDS.flatMap((word) => [axis + word, word + axis]))], KM_PER_UNIT),
);

const isGeographic = hasRoles(LAT, LON);
const isCartesian = hasRoles(...AXES);
export const isPositionHeader = (cells: string[]): boolean =>
  hasRoles(TIME)(cells) && (isGeographic(cells) || isCartesian(cells));

/** Velocities are not needed, and STK's reports have them unasked. */
export const RATE_KEYS = /^(v[xyz]|[xyz]dot|(lat|lon|alt)rate)(kms|kmsec|ms|msec|degsec)?$/;

export interface PositionReader {
  /** What a new segment says of its frame. */
  blank(): Pick<Segment, "frame" | "frameUnstated" | "geographic">;
  add(row: TableRow, segment: Segment, timeMs: number): void;
}

/** A column without a unit is in km, unless it is too large to be anything but metres. */
function kmReader(layout: Layout, wanted: Role, isMetres: () => boolean): (row: TableRow) => number {
  const { name, unit }: Column = layout.require(wanted);
  const isBare = wanted.names.some((bare) => columnKey(bare) === columnKey(name));
  const factor = isBare && isMetres() ? 0.001 : unit;
  return (row) => row.number(name) * factor;
}

/** `title` is the text above the first table, in which STK names the frame. */
export function positionReader(first: TableRow, title: string): PositionReader {
  const { layout } = first;
  const geographic = isGeographic([...layout.columns]) && (layout.find(ALTITUDE) || !isCartesian([...layout.columns]));
  return geographic ? geographicReader(first) : cartesianReader(first, title);
}

function addTo(segment: Segment, row: TableRow, timeMs: number, km: Vector): void {
  const fault = addSample(segment, timeMs, km);
  if (fault) throw row.error(fault);
}

function geographicReader(first: TableRow): PositionReader {
  const { layout } = first;
  const [latitude, longitude] = [LAT, LON].map((wanted) => coordinateReader(layout, wanted));
  const altitude = kmReader(layout, ALTITUDE, () => first.number(layout.require(ALTITUDE).name) > MAX_ALTITUDE_KM);
  return {
    blank: () => ({ frame: "earth-fixed", geographic: [] }),
    add(row, segment, timeMs) {
      const latitudeDeg = latitude(row);
      const longitudeDeg = longitude(row);
      const altitudeKm = altitude(row);
      const refuse = (wanted: Role, rule: string) => {
        const { name } = layout.require(wanted);
        return row.error(`${name} is ${row.text(name)}, ${rule}`);
      };
      if (Math.abs(latitudeDeg) > 90) throw refuse(LAT, "which is past a pole. Are latitude and longitude swapped?");
      if (Math.abs(longitudeDeg) > 360) throw refuse(LON, "but must be within 360°.");
      if (altitudeKm > MAX_ALTITUDE_KM)
        throw refuse(ALTITUDE, "which is too high. For metres, name the column Alt (m).");
      addTo(segment, row, timeMs, geodeticToEcefKm(latitudeDeg, longitudeDeg, altitudeKm));
      segment.geographic?.push(latitudeDeg, longitudeDeg, altitudeKm);
    },
  };
}

function cartesianReader(first: TableRow, title: string): PositionReader {
  const { layout } = first;
  const names = AXES.map((axis) => layout.require(axis).name);
  const isMetres = () => Math.hypot(...names.map((name) => first.number(name))) > MAX_RADIUS_KM;
  const [x, y, z] = AXES.map((axis) => kmReader(layout, axis, isMetres));
  const words = Object.keys(FRAME_WORDS).join("|");
  const inHeader = new RegExp(words).exec(columnKey(names[0]))?.[0];
  const inTitle = new RegExp(`\\b(${words})(?: ECI)? Position`, "i").exec(title)?.[1];
  const frame = lookUp(FRAME_WORDS, inHeader ?? inTitle ?? "");
  return {
    blank: () => (frame ? { frame } : { frame: "j2000", frameUnstated: true }),
    add: (row, segment, timeMs) => addTo(segment, row, timeMs, [x(row), y(row), z(row)]),
  };
}
