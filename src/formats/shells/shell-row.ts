import { DEGREES_PER_UNIT, readAngleDeg } from "../input/angle.js";
import { findColumn, KM_PER_UNIT, type Role, role } from "../input/column.js";
import type { TableRow } from "../input/row.js";

/** A shell under the keys of a scenario, not yet checked. */
export interface ShellKeys {
  planes: number;
  per_plane: number;
  phasing: number;
  inclination_deg: number;
  altitude_km: number;
  pattern?: string;
  node_arc_deg?: number;
  first_node_deg?: number;
}

/** Up to here an orbit stays within 10 km or so of its circle. */
const MAX_ECCENTRICITY = 0.0015;

const named = (list: string, units?: Record<string, number>) => role(list.split(" "), units);

const PLANES = named(
  "planes number_of_planes num_planes n_planes orbital_planes orbits number_of_orbit number_of_orbits num_orbits " +
    "num_orbs of_orbit",
);
const PER_PLANE = named(
  "per_plane sats_per_plane satellites_per_plane sats_per_orbit satellites_per_orbit number_of_satellite_per_orbit " +
    "number_of_satellites_per_orbit number_of_satellites_per_plane num_sats_per_orb num_sats_per_plane sats of_satellites",
);
const TOTAL = named("satellites total_satellites total_sats total num_satellites number_of_satellites");
const ALTITUDE = named("altitude alt height", KM_PER_UNIT);
const INCLINATION = named("inclination incl inc", DEGREES_PER_UNIT);
const PHASING = named("phasing phase_shift phasing_factor phase_factor f");
const NODE_ARC = named("node_arc arc_of_ascending_nodes raan_spread", DEGREES_PER_UNIT);
const FIRST_NODE = named("first_node raan_offset raan0", DEGREES_PER_UNIT);
const PATTERN = named("pattern");
const ECCENTRICITY = named("eccentricity ecc");

export function isShellHeader(cells: readonly string[]): boolean {
  return [[PLANES], [PER_PLANE, TOTAL], [INCLINATION]].every((roles) => roles.some((one) => findColumn(cells, one)));
}

export function shellOfRow(row: TableRow): ShellKeys {
  const { layout } = row;
  const optional = (wanted: Role) => {
    const column = layout.find(wanted);
    return column && row.text(column.name) ? row.number(column.name) * column.unit : undefined;
  };
  const planes = row.integer(layout.require(PLANES).name);
  const per_plane = optional(PER_PLANE) ?? row.integer(layout.require(TOTAL).name) / planes;
  if (!Number.isInteger(per_plane))
    throw row.error(`the satellites do not fill ${planes} planes evenly. Correct one count.`);
  const eccentricity = optional(ECCENTRICITY) ?? 0;
  if (eccentricity > MAX_ECCENTRICITY) {
    throw row.error(`the eccentricity is ${eccentricity}, but Walker shells are circular. Give a table of elements.`);
  }
  const inclination_deg = readAngleDeg(row, layout.require(INCLINATION));
  const altitude = layout.require(ALTITUDE);
  // StarPerf spreads the planes of a polar shell over half the equator.
  const isStarPerfPolar = row.text("number_of_satellite_per_orbit") && inclination_deg > 80 && inclination_deg < 100;
  const arcDeg = optional(NODE_ARC) ?? (isStarPerfPolar ? 180 : 360);
  const pattern = (layout.find(PATTERN) && row.text("pattern").toLowerCase()) || (arcDeg === 180 ? "star" : undefined);
  const first_node_deg = optional(FIRST_NODE);
  return {
    planes,
    per_plane,
    phasing: optional(PHASING) ?? 0,
    inclination_deg,
    altitude_km: row.number(altitude.name) * altitude.unit,
    ...(pattern && { pattern }),
    ...(arcDeg !== 180 && arcDeg !== 360 && { node_arc_deg: arcDeg }),
    ...(first_node_deg && { first_node_deg }),
  };
}
