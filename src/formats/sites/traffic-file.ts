import type { Site } from "../../model/demand.js";
import { InputError } from "../../model/errors.js";
import { addTraffic } from "../../model/sites.js";
import { SiteNames } from "../../traffic/sites/names.js";
import { findColumn, role } from "../input/column.js";
import { findTables } from "../input/find-tables.js";
import { leadingJsonKeys } from "../input/json.js";
import { parseNumber } from "../input/number.js";
import { findPairColumns } from "../input/pair-columns.js";
import { Layout, type TableRow } from "../input/row.js";
import { rowsUnder } from "../input/table.js";
import { quote } from "../input/text.js";
import { unusedColumnWarnings } from "../input/unused.js";
import { amount, amountRole, bareRows } from "./columns.js";
import { findSite } from "./find-site.js";
import { type Entry, type Lookup, matrixEntries, TRAFFIC_FORMS } from "./traffic-matrix.js";

const DEMAND = amountRole("demand weight traffic gbps mbps kbps bps rate volume flow bandwidth load value".split(" "));

/** A pair list or a matrix. Both directions of a pair, and repeats of it, are added up. */
export function parseTraffic(
  text: string,
  source: string,
  sites: readonly Site[],
): { traffic: Float64Array; warnings: string[] } {
  const names = new SiteNames(sites);
  const known = new Map<string, number>();
  const lookup: Lookup = (row, written) => {
    if (!written) throw row.error("a site's name is empty. Fill it in.");
    const site = known.get(written) ?? findSite(names, written, false);
    if (typeof site === "string") throw row.error(site);
    known.set(written, site);
    return site;
  };
  const pairs = pairRows(text, source, names);
  const entries = pairs ? pairEntries(pairs, lookup) : matrixEntries(text, source, sites.length, lookup);
  const traffic = new Float64Array(sites.length ** 2);
  let between = 0;
  let within = 0;
  for (const [from, to, demand] of entries) {
    if (from === to) within += demand;
    else between += addTraffic(traffic, sites.length, from, to, demand);
  }
  if (between === 0) throw new InputError(`${source}: there is no demand between two different sites. Add some.`);
  const mayCountFromOne = known.has("1") && !known.has("0") && sites[1].name !== "1" && known.get("1") === 1;
  const notes = [
    within > 0 && `${source}: a demand of ${within} from sites to themselves needs no satellite, and is left out.`,
    mayCountFromOne && `${source}: numbers count the sites from 0, so 1 is ${quote(sites[1].name)}. If not, use names.`,
  ];
  return { traffic, warnings: [...notes.filter((note) => note !== false), ...unusedColumnWarnings(pairs ?? [])] };
}

/** Null for a file that is no pair list. */
function pairRows(text: string, source: string, names: SiteNames): TableRow[] | null {
  if (leadingJsonKeys(text).length > 0)
    throw new InputError(`${source}: traffic is not read from JSON. ${TRAFFIC_FORMS}.`);
  const isSite = (cell = "") => parseNumber(cell) === null && names.exactly(cell).length > 0;
  // Sites may themselves be called A and B.
  const isHeader = (cells: string[]) => {
    const ends = findPairColumns(cells);
    return ends !== undefined && (!ends.every(isSite) || findColumn(cells.slice(1), DEMAND) !== undefined);
  };
  const tables = findTables(text, source, isHeader);
  if (tables.length > 0) return tables.flatMap(({ rows }) => rows);
  const { lines, mark } = bareRows(text, source);
  if (!isSite(lines[0]?.cells[0]) || !lines.every(({ cells }) => cells[1] && parseNumber(cells[1]) === null))
    return null;
  return rowsUnder(new Layout(source, ["from", "to", "demand"].slice(0, lines[0].cells[2] ? 3 : 2), mark), lines);
}

function pairColumns(layout: Layout): { ends: string[]; demand?: string } {
  const ends = (findPairColumns(layout.columns) ?? []).map((name) => layout.require(role([name])).name);
  const demand = layout.find(DEMAND)?.name;
  if (demand || layout.columns.filter(Boolean).length <= 2) return { ends, demand };
  throw layout.error(`the header lacks demand. Name a column so, or keep only ${ends.join(" and ")}.`);
}

function* pairEntries(rows: TableRow[], lookup: Lookup): Generator<Entry> {
  const columns = new Map<Layout, ReturnType<typeof pairColumns>>();
  for (const row of rows) {
    const { ends, demand } = columns.get(row.layout) ?? pairColumns(row.layout);
    columns.set(row.layout, { ends, demand });
    yield [lookup(row, row.text(ends[0])), lookup(row, row.text(ends[1])), demand ? amount(row, demand) : 1];
  }
}
