import type { Constellation } from "../../../orbits/constellation.js";
import type { Excluded } from "../../../orbits/elements/catalogue.js";
import { altitudeToPeriodS, systemPeriodS } from "../../../orbits/period.js";
import { walkerConstellation } from "../../../orbits/walker.js";
import type { ScenarioFile } from "../schema/schema.js";
import { type ScenarioShell, walkerShellsOf } from "../schema/shell-schema.js";
import { countStates } from "../span.js";

/** Fixed, so that a design gives the same plan on any day. */
export const DESIGN_START = "2026-01-01T00:00:00Z";

/** A scenario's satellites, and the number of states, whose default depends on them. */
export interface Fleet {
  constellation: Constellation;
  states: number;
  /** Whether some satellite's index is not its place in the element files. */
  reordered?: boolean;
  excluded: Excluded[];
  warnings: string[];
}

export function fleetFromShells(
  shells: ScenarioShell[],
  { time, constellation: { j2 } }: ScenarioFile,
  source: string,
): Fleet {
  const constellation = walkerConstellation(walkerShellsOf(shells, j2), Date.parse(time.start ?? DESIGN_START));
  const orbitS = altitudeToPeriodS(Math.max(...constellation.shells.map((shell) => shell.altitudeKm)));
  const states = countStates(time, { orbitS, systemS: systemPeriodS(constellation) }, source);
  return { constellation, states, excluded: [], warnings: [] };
}
