import { InputError } from "../../model/errors.js";
import type { CatalogueEntry } from "../../orbits/elements/catalogue.js";
import { quote } from "../input/text.js";
import type { ElementFile, ElementFormat } from "./format.js";
import { dayOutsideYear, parseTleLines, type TleLine, tleChecksum } from "./tle-lines.js";

/** Names may start with a digit too, but do not go on with a catalogue number and more. */
export const ELEMENT_LINE = /^[12] [ \dA-Z]{4}\d[A-Z ] ?[ \d]/i;
const RECOGNISABLE = /^[^\S\n]{0,80}[12] [ \dA-Z]{4}\d[A-Z ].{0,20}\d\.\d{4}/im;

/** Hypatia's planes and satellites in each, or SNS3's count. */
const COUNT_LINE = /^(\d+)(?:\s+(\d+))?$/;

/**
 * Two-line sets, each with or without a name above it, which may have Space-Track's `0 ` in front. A count above the
 * first name makes it the tles.txt of Hypatia or SNS3.
 */
export const TLE: ElementFormat = { name: "TLE", recognises: (text) => RECOGNISABLE.test(text), parse };

function parse(text: string, source: string): ElementFile {
  const lines = text
    .split("\n")
    .map(
      (line, index): TleLine => ({
        text: line.trim(),
        where: `${source}, line ${index + 1}`,
      }),
    )
    .filter((line) => line.text !== "" && !line.text.startsWith("#"));
  return parseTles(lines);
}

/** From lines that are trimmed and not blank. */
export function parseTles(lines: TleLine[]): ElementFile {
  const kindAt = (at: number) => (at < lines.length && ELEMENT_LINE.test(lines[at].text) ? lines[at].text[0] : "text");

  const entries: CatalogueEntry[] = [];
  const stray: TleLine[] = [];
  const damaged: TleLine[] = [];
  const outsideYear: TleLine[] = [];
  for (let at = 0; at < lines.length; at++) {
    if (kindAt(at) === "text") {
      // Text above the first set is a title.
      if (kindAt(at + 1) === "text" && entries.length > 0) stray.push(lines[at]);
      continue;
    }
    if (kindAt(at) !== "1" || kindAt(at + 1) !== "2") {
      const lacking = kindAt(at) === "1" ? "line 2 below" : "line 1 above";
      throw new InputError(`${lines[at].where}: this TLE has no ${lacking} it. Restore it, or remove the satellite.`);
    }
    const pair = [lines[at], lines[at + 1]] as const;
    const { id, elements } = parseTleLines(...pair);
    if (dayOutsideYear(pair[0])) outsideYear.push(pair[0]);
    const name = at > 0 && kindAt(at - 1) === "text" ? lines[at - 1].text.replace(/^0 +/, "") : id;
    entries.push({ id, name, elements });
    damaged.push(...pair.filter((line) => line.text.length > 68 && line.text[68] !== String(tleChecksum(line.text))));
    at++;
  }
  const warnings = [
    ...warnOnce(damaged, () => "the checksum is wrong, so the line was edited or damaged. It is used as written"),
    ...warnOnce(outsideYear, (line) => dayOutsideYear(line) ?? ""),
    ...warnOnce(stray, (line) => `${quote(line.text)} has no elements below it, and is skipped`),
  ];
  // A lone number straight above line 1 may as well be the first satellite's name.
  const [, planes, perPlane] = COUNT_LINE.exec(lines[0]?.text ?? "") ?? [];
  if (!planes || (kindAt(1) !== "text" && !perPlane)) return { entries, warnings };
  return { entries: inFileOrder(entries, Number(planes) * Number(perPlane ?? 1), lines[0]), warnings, numbered: true };
}

/** Indices follow ids, so catalogue numbers that do not rise give way to the places in the file. */
function inFileOrder(entries: CatalogueEntry[], count: number, { text, where }: TleLine): CatalogueEntry[] {
  if (entries.length !== count) {
    throw new InputError(
      `${where}: ${quote(text)} counts ${count} satellites, but ${entries.length} follow. Restore them, or correct it.`,
    );
  }
  const rising = entries.every(({ id }, at) => at === 0 || Number(entries[at - 1].id) < Number(id));
  return rising ? entries : entries.map((entry, index) => ({ ...entry, id: String(index) }));
}

function warnOnce(lines: TleLine[], describe: (line: TleLine) => string): string[] {
  if (lines.length === 0) return [];
  return [`${lines[0].where}: ${describe(lines[0])}${lines.length > 1 ? ` (${lines.length} such lines)` : ""}.`];
}
