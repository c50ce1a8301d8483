import type { MeanElements } from "../../orbits/constellation.js";
import { EARTH_RADIUS_KM } from "../../orbits/earth.js";
import { trueToMeanAnomalyRad } from "../../orbits/kepler.js";
import { altitudeToPeriodS, DAY_S } from "../../orbits/period.js";
import { DEGREES_PER_RADIAN } from "../../orbits/vector.js";
import { readAngleDeg } from "../input/angle.js";
import type { Column, Role } from "../input/column.js";
import type { Layout, TableRow } from "../input/row.js";
import { quote } from "../input/text.js";
import * as columns from "./columns.js";
import { elementsFault } from "./format.js";

/** What OMM's keywords must say where they are given. CelesTrak leaves most of them out. */
const ASSUMED: Record<string, string[]> = {
  CENTER_NAME: ["EARTH"],
  REF_FRAME: ["TEME"],
  TIME_SYSTEM: ["UTC"],
  MEAN_ELEMENT_THEORY: ["SGP4", "SGP/SGP4", "SDP4"],
};

function refuseOtherTheories(row: TableRow): void {
  for (const [keyword, accepted] of Object.entries(ASSUMED)) {
    const value = row.text(keyword);
    if (value && !accepted.includes(value.toUpperCase())) {
      throw row.error(`${keyword} is ${quote(value)}, but only ${accepted[0]} can be used.`);
    }
  }
  if (row.text("EPHEMERIS_TYPE") === "4") throw row.error("EPHEMERIS_TYPE 4 marks SGP4-XP. Use SGP4 elements.");
}

/** The first of several roles that the header has. */
function requireOne(layout: Layout, roles: Role[]): Column & { role: Role } {
  const role = roles.find((one) => layout.find(one)) ?? roles[0];
  return { ...layout.require(role), role };
}

function meanMotionRevPerDay(row: TableRow, { name, unit, role }: Column & { role: Role }): number {
  const value = row.number(name) * unit;
  if (role === columns.MEAN_MOTION) return value;
  if (role === columns.PERIOD) return DAY_S / value;
  const altitudeKm = role === columns.AXIS ? value - EARTH_RADIUS_KM : value;
  if (altitudeKm > 0 && altitudeKm < 1e5) return DAY_S / altitudeToPeriodS(altitudeKm);
  const remedy =
    altitudeKm > 0 ? `For metres, name the column ${role.names[0]}_m` : "For a height, name the column altitude_km";
  throw row.error(`${name} is ${row.text(name)}, which is an altitude of ${altitudeKm.toFixed(0)} km. ${remedy}.`);
}

/** Reads the rows of one layout, whether an OMM's or a table's, and says what it has to assume. */
export function elementReader(layout: Layout): {
  read(row: TableRow, epochMs: number): MeanElements;
  warnings: string[];
} {
  const [size, anomaly] = [columns.SIZES, columns.ANOMALIES].map((roles) => requireOne(layout, roles));
  const [inclination, node] = [columns.INCLINATION, columns.NODE].map((role) => layout.require(role));
  const [eccentricityColumn, bstar] = [columns.ECCENTRICITY, columns.BSTAR].map((role) => layout.find(role));
  const isMean = size.role === columns.MEAN_MOTION;
  if (isMean && bstar) for (const role of [columns.ECCENTRICITY, columns.PERIGEE]) layout.require(role);
  const perigee = layout.find(columns.PERIGEE);

  function read(row: TableRow, epochMs: number): MeanElements {
    refuseOtherTheories(row);
    const eccentricity = eccentricityColumn ? row.number(eccentricityColumn.name) : 0;
    const argumentOfPerigeeDeg = perigee ? readAngleDeg(row, perigee) : 0;
    const anomalyDeg = readAngleDeg(row, anomaly) - (anomaly.role === columns.PAST_NODE ? argumentOfPerigeeDeg : 0);
    const meanAnomalyDeg =
      anomaly.role === columns.MEAN_ANOMALY
        ? anomalyDeg
        : trueToMeanAnomalyRad(anomalyDeg / DEGREES_PER_RADIAN, eccentricity) * DEGREES_PER_RADIAN;
    const elements: MeanElements = {
      epochMs,
      meanMotionRevPerDay: meanMotionRevPerDay(row, size),
      eccentricity,
      inclinationDeg: readAngleDeg(row, inclination),
      ascendingNodeDeg: readAngleDeg(row, node),
      argumentOfPerigeeDeg,
      // Generators add a plane's phase to a slot's angle without wrapping it.
      meanAnomalyDeg: bstar ? meanAnomalyDeg : meanAnomalyDeg % 360,
      bstarPerEarthRadius: bstar ? row.number(bstar.name) : 0,
    };
    const fault = elementsFault(elements);
    if (fault) throw row.error(fault);
    return elements;
  }

  const assumed = isMean
    ? "there is no BSTAR, so the satellites fly without drag"
    : "classical elements are flown as SGP4 mean elements in TEME, without drag, some 10 km from their two-body orbits";
  return { read, warnings: isMean && bstar ? [] : [`${layout.source}: ${assumed}.`] };
}
