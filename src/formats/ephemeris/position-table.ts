import { role } from "../input/column.js";
import { findTables, locateHeader, type Table } from "../input/find-tables.js";
import { readTimes, TIME } from "../input/time.js";
import { unusedColumnWarnings } from "../input/unused.js";
import { type EphemerisFile, type EphemerisFormat, emptySegment, type Segment } from "./format.js";
import { isPositionHeader, positionReader, RATE_KEYS } from "./position-columns.js";

const NAME = role(
  (
    "satellite sat name satellite_name sat_name object_name object spacecraft satellite_id sat_id id norad_cat_id " +
    "norad_id norad prn sv node node_id index"
  ).split(" "),
);

/**
 * Times and positions, as STK's reports have them in text or CSV. Satellites are told apart by a column of names or,
 * as in STK, by a table each.
 */
export const POSITION_TABLE: EphemerisFormat = {
  name: "table of positions",
  recognises: (text) => locateHeader(text, isPositionHeader) !== null,
  parse,
};

/** A table that has no names is of the satellite before, unless its times start again. */
function nameTables(segments: Segment[], titles: string[], stem: string): void {
  let satellites = 0;
  const numbers = segments.map(({ taiMs }, at) => {
    const before = segments[at - 1]?.taiMs.at(-1) ?? Infinity;
    return taiMs[0] < before ? ++satellites : satellites;
  });
  for (const [at, segment] of segments.entries()) {
    const numbered = satellites > 1 ? `${stem}-${numbers[at]}` : stem;
    segment.name = titles.length === segments.length ? titles[at] : numbered;
  }
}

function readTable({ layout, rows }: Table, title: string): EphemerisFile {
  const time = layout.require(TIME);
  const names = layout.find(NAME);
  if (rows.length === 0) return { segments: [], warnings: [] };
  const positions = positionReader(rows[0], title);
  const { undated, timesMs, warnings } = readTimes(rows, time);
  const segments: Segment[] = [];
  const byName = new Map<string, Segment>();
  for (const [at, row] of rows.entries()) {
    const name = names ? row.text(names.name) : "";
    if (names && !name) throw row.error(`${names.name} is empty. Name the satellite in every row.`);
    let segment = byName.get(name);
    // Blocks without names may follow each other under one header.
    const startsAgain = !names && segment && segment.taiMs.length > 2 && segment.taiMs[0] === timesMs[at];
    if (!segment || startsAgain) {
      segment = { ...emptySegment(name, layout.source, "earth-fixed"), undated, ...positions.blank() };
      byName.set(name, segment);
      segments.push(segment);
    }
    positions.add(row, segment, timesMs[at]);
  }
  return { segments, warnings };
}

function parse(text: string, source: string, stem: string): EphemerisFile {
  const tables = findTables(text, source, isPositionHeader);
  const title = text.split("\n", (tables[0]?.rows[0]?.line ?? 1) - 1).join("\n");
  const files = tables.map((table) => readTable(table, title));
  const segments = files.flatMap((file) => file.segments);
  const titles = Array.from(text.matchAll(/\bSatellite-([\w.()-]{1,200})[,:]/g), ([, name]) => name);
  nameTables(
    segments.filter(({ name }) => !name),
    titles,
    stem,
  );
  const unused = unusedColumnWarnings(
    tables.flatMap(({ rows }) => rows),
    RATE_KEYS,
  );
  return { segments, warnings: [...files.flatMap((file) => file.warnings).slice(0, 1), ...unused] };
}
