import type { TerminalGroup } from "../../model/terminal-group.js";
import type { References } from "./references.js";
import type { Scenario } from "./schema/schema.js";
import type { ScenarioGroup } from "./schema/terminal-schema.js";

function membersOf({ shell, satellites: listed }: ScenarioGroup, field: string, references: References): number[] {
  const { satellites, shells } = references.constellation;
  if (listed) return listed.map((ref, at) => references.satellite(ref, `${field}.satellites[${at}]`));
  if (shell !== undefined && shell >= shells.length) {
    throw references.error(`${field}.shell`, `is ${shell}, but there are ${shells.length} shells, numbered from 0.`);
  }
  return [...satellites.keys()].filter((index) => shell === undefined || satellites[index].place?.shell === shell);
}

/** A satellite belongs to the last group that names it. */
export function terminalGroupsOf({ terminals = [], links }: Scenario, references: References): TerminalGroup[] {
  const members = terminals.map((group, at) => membersOf(group, `terminals[${at}]`, references));
  const groupOf = new Map(members.flatMap((list, at) => list.map((satellite) => [satellite, at])));
  return terminals.map((group, at) => {
    const satellites = [...new Set(members[at])].filter((satellite) => groupOf.get(satellite) === at);
    if (satellites.length === 0) {
      throw references.error(
        `terminals[${at}]`,
        "has no satellite that a later group does not take. Put the wider group first.",
      );
    }
    const count = group.count ?? links.terminals;
    if (count > links.terminals) {
      throw references.error(
        `terminals[${at}]`,
        `has ${count} terminals, but links.terminals is ${links.terminals}. Raise it to ${count}.`,
      );
    }
    const pointing = group.pointing?.map((cone) => ({
      azimuthDeg: cone.azimuth_deg,
      elevationDeg: cone.elevation_deg,
      halfAngleDeg: cone.half_angle_deg,
    }));
    return {
      satellites,
      count,
      pointing: pointing ?? null,
      minRangeKm: group.min_range_km,
      maxRangeKm: group.max_range_km,
      maxTrackingDegS: group.max_tracking_deg_s,
      sunExclusionDeg: group.sun_exclusion_deg,
      crossPlaneLatitudeDeg: group.cross_plane_latitude_deg,
      rateGbps: group.rate_gbps,
    };
  });
}
