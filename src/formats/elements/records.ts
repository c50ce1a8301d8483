// Element sets from rows of keys and values, whichever of CSV, JSON, XML and KVN they came in.
import type { Layout, TableRow } from "../input/row.js";
import { quote } from "../input/text.js";
import { readTimes, TIME } from "../input/time.js";
import { taiToUtcMs } from "../input/time-scale.js";
import { unusedColumnWarnings } from "../input/unused.js";
import { parseCatalogueNumber } from "./catalogue-number.js";
import { ANOMALIES, INCLINATION, isElementHeader, NAME, NODE, NUMBER, SIZES, STANDARD_KEYS } from "./columns.js";
import { elementReader } from "./element-row.js";
import type { ElementEntry, ElementFile } from "./format.js";
import { epochWarnings, radianWarnings } from "./plausibility.js";
import { ELEMENT_LINE, parseTles } from "./tle.js";
import type { TleLine } from "./tle-lines.js";

const whereIs = ({ layout, line }: TableRow) => `${layout.source}, ${layout.unit} ${line}`;
const linesOf = (cell: string) => cell.split("\n").map((line) => line.trim());
const holdsTle = (cell: string) => linesOf(cell).some((line) => ELEMENT_LINE.test(line) && line.length > 30);

/** A record without an orbit is skipped with a warning. One with part of an orbit is refused. */
export function elementsOfRows(rows: TableRow[]): ElementFile {
  const byLayout = new Map<Layout, TableRow[]>();
  for (const row of rows) byLayout.get(row.layout)?.push(row) ?? byLayout.set(row.layout, [row]);
  const entries = new Map<TableRow, ElementEntry[]>();
  const warnings: string[] = [];
  for (const [layout, group] of byLayout) {
    const elements = [...SIZES, INCLINATION, NODE, ...ANOMALIES].flatMap((role) => layout.find(role) ?? []);
    const at = elements.map(({ name }) => layout.columns.indexOf(name));
    const hasElements = (row: TableRow) => at.some((index) => row.cells[index]);
    // Space-Track gives both, and its elements have more digits than its TLEs.
    const prefersElements = isElementHeader(layout.columns) && layout.columns.some((name) => /^epoch$/i.test(name));
    const isTle = (row: TableRow) => !(prefersElements && hasElements(row)) && row.cells.some(holdsTle);
    for (const row of group.filter(isTle)) {
      const file = parseTles(tleLinesOf(row));
      entries.set(row, file.entries);
      warnings.push(...file.warnings);
    }
    const filled = group.filter((row) => !entries.has(row) && hasElements(row));
    if (filled.length === 0) continue;
    const file = readElements(filled, layout);
    for (const [index, row] of filled.entries()) entries.set(row, [file.entries[index]]);
    warnings.push(...file.warnings);
  }
  const empty = rows.filter((row) => !entries.has(row));
  if (empty.length > 0) {
    const named = empty.slice(0, 10).map((row) => [row.line, nameOf(row) && `(${nameOf(row)})`].join(" ").trim());
    const more = empty.length > named.length ? ` and ${empty.length - named.length} more` : "";
    const { source, unit } = empty[0].layout;
    warnings.push(`${source}, ${unit} ${named.join(", ")}${more}: skipped as empty, with no elements.`);
  }
  return {
    entries: rows.flatMap((row) => entries.get(row) ?? []),
    warnings: [...firstOfEachKind(warnings), ...unusedColumnWarnings([...entries.keys()], STANDARD_KEYS)],
  };
}

/** Warnings that differ only in their numbers are of one kind. */
function firstOfEachKind(warnings: string[]): string[] {
  const kinds = new Map<string, string>();
  for (const warning of warnings)
    kinds.set(warning.replace(/\d+/g, ""), kinds.get(warning.replace(/\d+/g, "")) ?? warning);
  return [...kinds.values()];
}

function nameOf(row: TableRow): string {
  const column = row.layout.find(NAME);
  return column ? row.text(column.name) : "";
}

function tleLinesOf(row: TableRow): TleLine[] {
  const { columns } = row.layout;
  const number = row.layout.find(NUMBER);
  // The lines hold the number too.
  if (number) row.text(number.name);
  const lines = columns.flatMap((name, at) => {
    if (!holdsTle(row.cells[at] ?? "")) return [];
    row.text(name);
    return [linesOf(row.cells[at]).filter(Boolean)];
  });
  const inOrder = lines.sort((a, b) => (a.length + b.length === 2 ? Number(a[0][0]) - Number(b[0][0]) : 0)).flat();
  const name = ELEMENT_LINE.test(inOrder[0]) ? nameOf(row) : "";
  return [name, ...inOrder].filter(Boolean).map((text) => ({ text, where: whereIs(row) }));
}

function readElements(rows: TableRow[], layout: Layout): ElementFile {
  const { read, warnings } = elementReader(layout);
  const [name, number] = [NAME, NUMBER].map((role) => layout.find(role)?.name);
  // A catalogue's elements mean nothing without their epoch.
  const epoch =
    number || warnings.length === 0 ? layout.require({ ...TIME, names: ["epoch", ...TIME.names] }) : layout.find(TIME);
  const times = epoch && readTimes(rows, epoch, false);
  const undated = times?.undated ?? true;
  const entries = rows.map((row, at): ElementEntry => {
    const written = number ? row.text(number) : "";
    const id = written ? parseCatalogueNumber(written) : "";
    if (id === null) throw row.error(`${number} is ${quote(written)}, but must be a number like 44713 or A0001.`);
    const timeMs = times?.timesMs[at] ?? 0;
    const elements = read(row, undated ? timeMs : taiToUtcMs(timeMs));
    return { id, name: (name && row.text(name)) || id, elements, ...(undated && { undated }) };
  });
  const sets = entries.map(({ elements }) => elements);
  const doubts =
    times && !undated ? [...times.warnings, ...epochWarnings(sets, times.resolutionMs, layout.source)] : [];
  return { entries, warnings: [...warnings, ...doubts, ...radianWarnings(sets, layout)] };
}
