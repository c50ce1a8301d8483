import { InputError } from "../../../model/errors.js";
import { readShells } from "../../shells/read.js";
import type { ShellKeys } from "../../shells/shell-row.js";
import { checkScenario } from "../parse.js";
import type { ScenarioFile } from "../schema/schema.js";

const NUMBER = String.raw`(\d+(?:\.\d+)?)`;
const NOTATION = new RegExp(`^${NUMBER}°?:(\\d+)/(\\d+)/(\\d+)(?:@${NUMBER}(?:km)?)?(?::(star|delta))?$`, "i");
const FORM = "INCLINATION:SATELLITES/PLANES/PHASING@ALTITUDE_KM, such as 53:1584/72/39@550, and add :star for a star";
/** D or S for the pattern, the altitude, the inclination and Walker's three numbers, as in `D:550:53:1584/72/39`. */
const CONSTELLATION_CODE = new RegExp(`^([DS]):${NUMBER}:${NUMBER}:(\\d+/\\d+/\\d+)$`, "i");
const NS3_LEO = new RegExp(`^${NUMBER}:${NUMBER}:(\\d+):(\\d+)$`);

/** Loose, so that a slip in the notation is told how to write it. */
export const looksLikeWalker = (source: string): boolean =>
  /^[^/]*:\s*\d+\/\d|^\d+\/\d+\/\d+(@|$)/.test(source) || NS3_LEO.test(source);

/** Other tools' notations in ours. */
function translated(notation: string): string {
  return notation
    .replace(
      CONSTELLATION_CODE,
      (_, kind, km, deg, counts) => `${deg}:${counts}@${km}${/s/i.test(kind) ? ":star" : ""}`,
    )
    .replace(NS3_LEO, (_, km, deg, planes, perPlane) => `${deg}:${planes * perPlane}/${planes}/0@${km}`);
}

function shellOf(notation: string): object {
  const match = NOTATION.exec(translated(notation.replace(/\s/g, "")));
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

/** The scenario of one shell for each notation. A `+` joins several in one word. */
export function walkerScenario(words: readonly string[]): ScenarioFile {
  const notations = words.flatMap((word) => word.split("+"));
  const where = ([, , shell]: readonly PropertyKey[]) => notations[Number(shell)] ?? notations.join(" ");
  return checkScenario({ constellation: { shells: notations.map(shellOf) } }, where);
}

/** With the keys that the notation has no place for after it. */
export function notationOf({
  planes,
  per_plane,
  phasing,
  inclination_deg,
  altitude_km,
  pattern,
  ...rest
}: ShellKeys): string {
  const keys = Object.entries(rest).map(([key, value]) => ` (${key}: ${value})`);
  const star = pattern === "star" ? ":star" : "";
  return `${inclination_deg}:${planes * per_plane}/${planes}/${phasing}@${altitude_km}${star}${keys.join("")}`;
}

/** The scenario of a file of notations, or of another tool's shells. Null for any other text. */
export function shellFileScenario(text: string, source: string): { file: ScenarioFile; warnings: string[] } | null {
  const words = text
    .replace(/#.*/g, "")
    .split(/[\s+]+/)
    .filter(Boolean);
  const isNotation = (word: string) => NOTATION.test(word) || CONSTELLATION_CODE.test(word);
  if (words.length > 0 && words.every(isNotation)) return { file: walkerScenario(words), warnings: [] };
  const read = readShells(text, source);
  if (!read) return null;
  const { shells, places, warnings } = read;
  const file = checkScenario({ constellation: { shells } }, ([, , shell]) => places[Number(shell)] ?? source);
  const understood = `${source} is read as the Walker ${shells.length > 1 ? "shells" : "shell"} ${shells.map(notationOf).join(" ")}.`;
  return { file, warnings: [understood, ...warnings] };
}
