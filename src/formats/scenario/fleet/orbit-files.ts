import { InputError } from "../../../model/errors.js";
import type { ElementFile } from "../../elements/format.js";
import { describeFound, looksLikeElements, parseElements } from "../../elements/read.js";
import type { EphemerisFile, EphemerisFormat } from "../../ephemeris/format.js";
import { OEM_KVN } from "../../ephemeris/oem-kvn.js";
import { OEM_XML } from "../../ephemeris/oem-xml.js";
import { POSITION_TABLE } from "../../ephemeris/position-table.js";
import { SP3 } from "../../ephemeris/sp3.js";
import { SPACEX } from "../../ephemeris/spacex.js";
import { STK } from "../../ephemeris/stk.js";
import { sourceName, stemOf } from "../../input/bytes.js";
import { isFolder, listFolder } from "../../input/folder.js";
import { type NamedText, quote, readTextIfAny, readTextWithNames } from "../../input/text.js";
import { readShells } from "../../shells/read.js";
import { someOf } from "../warnings.js";
import { notationOf } from "./walker-notation.js";

/** Holds element sets or segments of ephemerides, never both. */
export type OrbitFile = ElementFile & EphemerisFile;

export const ORBIT_FORMATS = "TLE, OMM, OEM, SP3, STK .e, SpaceX's ephemerides, or a table of elements or positions";
const EPHEMERIS_FORMATS: EphemerisFormat[] = [OEM_KVN, OEM_XML, STK, SP3, SPACEX, POSITION_TABLE];
/** Of all the files of one source together, unpacked. */
const MAX_CHARACTERS = 2 ** 30;

/** Null for text in no format of orbits. */
export function parseOrbits(text: string, path: string): OrbitFile | null {
  const source = sourceName(path);
  const format = EPHEMERIS_FORMATS.find(({ recognises }) => recognises(text));
  // A table of element sets may also say where each satellite is at its epoch.
  const mayBeElements = !format || (format === POSITION_TABLE && /mean.?motion/i.test(text.slice(0, 10_000)));
  if (mayBeElements && looksLikeElements(text)) {
    return { segments: [], ...parseElements(text, source) };
  }
  if (!format) return null;
  const file = format.parse(text, source, stemOf(path));
  if (file.segments.length > 0) return { entries: [], ...file };
  throw new InputError(`${source}: this ${format.name} has no positions. If it was cut short, export it again.`);
}

type Read = OrbitFile & { source: string };

/** A folder's files are alike, and so are their warnings. */
function withoutRepeats(files: Read[]): string[] {
  const alike = new Map<string, { warning: string; more: number }>();
  for (const { source, warnings } of files) {
    for (const warning of warnings) {
      const key = warning.replace(source, "");
      const first = alike.get(key);
      if (first) first.more++;
      else alike.set(key, { warning, more: 0 });
    }
  }
  return [...alike.values()].map(({ warning, more }) => warning + (more ? ` The same holds for ${more} more.` : ""));
}

function notOrbits(source: string, text: string): InputError {
  const shells = readShells(text, source)?.shells.map(notationOf).join(" ");
  return new InputError(
    shells
      ? `${source}: these are the Walker shells ${shells}. Plan the file alone, or list them under constellation.shells.`
      : `${source}: these are not orbits (${ORBIT_FORMATS}). ${describeFound(text)}`,
  );
}

function joined(files: Read[], skipped: string[]): OrbitFile {
  const elements = files.find(({ entries }) => entries[0]);
  const ephemeris = files.find(({ segments }) => segments[0]);
  if (elements && ephemeris) {
    throw new InputError(`${elements.source} has element sets, and ${ephemeris.source} an ephemeris. Give one kind.`);
  }
  const numbered = files.find((file) => file.numbered);
  if (numbered && files.length > 1) {
    throw new InputError(`${numbered.source} numbers its own satellites, as Hypatia's tles.txt does. Give it alone.`);
  }
  const warnings = withoutRepeats(files);
  if (skipped.length > 0) warnings.push(`Skipped, as they hold no orbits: ${someOf(skipped)}.`);
  return {
    entries: files.flatMap(({ entries }) => entries),
    segments: files.flatMap(({ segments }) => segments),
    warnings,
  };
}

/** Files and folders. Every file that is named must hold orbits; a folder's other files are skipped with a warning. */
export async function readOrbitFiles(paths: readonly string[]): Promise<OrbitFile> {
  const files: Read[] = [];
  const skipped: string[] = [];
  let characters = 0;
  const add = (path: string, { text, warnings }: NamedText): boolean => {
    characters += text.length;
    if (characters > MAX_CHARACTERS)
      throw new InputError(`${path}: with this file the orbits are over 1 GB. Give fewer.`);
    const file = parseOrbits(text, path);
    if (file) files.push({ ...file, source: sourceName(path), warnings: [...warnings, ...file.warnings] });
    return file !== null;
  };
  for (const path of new Set(paths)) {
    if (!(await isFolder(path))) {
      const read = await readTextWithNames(path);
      if (add(path, read)) continue;
      throw notOrbits(sourceName(path), read.text);
    }
    const before = files.length;
    const listing = await listFolder(path);
    for (const inside of listing.files) {
      const read = await readTextIfAny(inside);
      if (!read) skipped.push(`${inside} (not text)`);
      else if (!add(inside, read)) skipped.push(`${inside} (${quote(read.text.slice(0, 60))})`);
    }
    for (const other of listing.others) skipped.push(`${other} (not a file)`);
    if (files.length > before) continue;
    throw new InputError(`${path}: no file in this folder holds orbits (${ORBIT_FORMATS}). Name one that does.`);
  }
  return joined(files, skipped);
}
