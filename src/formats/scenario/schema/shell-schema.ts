import type { z } from "zod";
import { MAX_SATELLITES } from "../../../model/problem.js";
import type { Pattern, WalkerShell } from "../../../orbits/constellation.js";
import { DECAY_ALTITUDE_KM } from "../../../orbits/elements/decay.js";
import { altitudeToPeriodS, periodToAltitudeKm } from "../../../orbits/period.js";
import { choice, count, keys, METRES, quantity } from "./quantities.js";

export const MAX_ALTITUDE_KM = 100_000;
/** How closely an altitude and a period must agree: enough for either to have been rounded. */
const AGREEMENT_KM = 2;

const periodS = quantity(
  Math.ceil(altitudeToPeriodS(DECAY_ALTITUDE_KM)),
  Math.floor(altitudeToPeriodS(MAX_ALTITUDE_KM)),
  "seconds",
  ["minutes", 60],
  ["hours", 3600],
  ["milliseconds", 0.001],
);

/** There is a seam where the last plane is over two steps from the first. */
function patternOfArc(arcDeg: number, planes: number): Pattern {
  return 360 - arcDeg > arcDeg / planes || arcDeg <= 180 ? "star" : "delta";
}

export const shellSchema = keys({
  planes: count(1, MAX_SATELLITES),
  per_plane: count(1, MAX_SATELLITES),
  phasing: count(0, MAX_SATELLITES).default(0),
  inclination_deg: quantity(0, 180, "degrees"),
  altitude_km: quantity(DECAY_ALTITUDE_KM, MAX_ALTITUDE_KM, "km", METRES).optional(),
  period_s: periodS.optional(),
  pattern: choice("delta", "star").default("delta"),
  node_arc_deg: quantity(0, 360, "degrees").optional(),
  first_node_deg: quantity(-360, 360, "degrees").optional(),
}).superRefine(({ planes, phasing, altitude_km, period_s, pattern, node_arc_deg }, context) => {
  const refuse = (key: string, message: string) => context.addIssue({ code: "custom", path: [key], message });
  if (planes > 1 && phasing >= planes) {
    refuse("phasing", `is ${phasing}, but must be 0 to ${planes - 1}: it is Walker's F, not an angle.`);
  }
  if (pattern === "star" && node_arc_deg !== undefined && patternOfArc(node_arc_deg, planes) !== "star") {
    refuse("node_arc_deg", `is ${node_arc_deg}, which leaves no seam, but pattern is star. Give only one of them.`);
  }
  if (altitude_km === undefined) {
    if (period_s === undefined) refuse("altitude_km", "is missing. Give it, or period_s.");
  } else if (period_s !== undefined && Math.abs(periodToAltitudeKm(period_s) - altitude_km) > AGREEMENT_KM) {
    refuse(
      "period_s",
      `is ${period_s} seconds, an altitude of ${periodToAltitudeKm(period_s).toFixed(0)} km, but altitude_km is ` +
        `${altitude_km} km above the surface, a period of ${altitudeToPeriodS(altitude_km).toFixed(0)} seconds. ` +
        "Give only one of them.",
    );
  }
});

export type ScenarioShell = z.output<typeof shellSchema>;

/** Where both are given, the period decides the orbit, as it is what makes a system period exact. */
export function walkerShellOf(shell: ScenarioShell): WalkerShell {
  const { node_arc_deg: nodeArcDeg, first_node_deg: firstNodeDeg } = shell;
  return {
    pattern: nodeArcDeg === undefined ? shell.pattern : patternOfArc(nodeArcDeg, shell.planes),
    planes: shell.planes,
    perPlane: shell.per_plane,
    phasing: shell.phasing,
    inclinationDeg: shell.inclination_deg,
    altitudeKm: shell.period_s === undefined ? Number(shell.altitude_km) : periodToAltitudeKm(shell.period_s),
    ...(nodeArcDeg !== undefined && { nodeArcDeg }),
    ...(firstNodeDeg !== undefined && { firstNodeDeg }),
  };
}

export function walkerShellsOf(shells: ScenarioShell[], j2 = false): WalkerShell[] {
  return shells.map((shell) => ({ ...walkerShellOf(shell), ...(j2 && { j2 }) }));
}
