import { InputError } from "../../model/errors.js";
import { checkScenario } from "./parse.js";
import type { ScenarioFile } from "./schema/schema.js";

const NUMBER = String.raw`(\d+(?:\.\d+)?)`;
const NOTATION = new RegExp(`^${NUMBER}°?:(\\d+)/(\\d+)/(\\d+)(?:@${NUMBER}(?:km)?)?(?::(star|delta))?$`, "i");
const FORM = "INCLINATION:SATELLITES/PLANES/PHASING@ALTITUDE_KM, such as 53:1584/72/39@550, and add :star for a star";

/** Loose, so that a slip in the notation is told how to write it. */
export const looksLikeWalker = (source: string): boolean => /^[^/]*:\s*\d+\/\d|^\d+\/\d+\/\d+(@|$)/.test(source);

function shellOf(notation: string): object {
  const match = NOTATION.exec(notation.replace(/\s/g, ""));
  if (!match) throw new InputError(`${notation}: there is no such file. For a Walker shell, write ${FORM}.`);
  const [, inclination_deg, satellites, planes, phasing, altitude_km, pattern] = match;
  if (!altitude_km) throw new InputError(`${notation}: the altitude is missing. Write ${FORM}.`);
  const per_plane = Number(satellites) / Number(planes);
  if (!Number.isInteger(per_plane)) {
    throw new InputError(`${notation}: ${satellites} satellites do not fill ${planes} planes evenly. Write ${FORM}.`);
  }
  const numbers = Object.entries({ planes, per_plane, phasing, inclination_deg, altitude_km });
  return { ...Object.fromEntries(numbers.map(([key, value]) => [key, Number(value)])), pattern };
}

/** The scenario of one shell for each notation. */
export function walkerScenario(notations: readonly string[]): ScenarioFile {
  const where = ([, , shell]: readonly PropertyKey[]) => notations[Number(shell)] ?? notations.join(" ");
  return checkScenario({ constellation: { shells: notations.map(shellOf) } }, where);
}
