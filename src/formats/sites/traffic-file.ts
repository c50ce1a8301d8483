import type { Site } from "../../model/demand.js";
import { InputError } from "../../model/errors.js";
import { addTraffic } from "../../model/sites.js";
import { SiteNames } from "../../traffic/sites/names.js";
import { DELIMITERS, decimalMarkOf, splitDelimited } from "../input/delimited.js";
import { parseNumber } from "../input/number.js";
import { Layout, TableRow } from "../input/row.js";
import { findHeader, type Header, parseTable } from "../input/table.js";
import { quote } from "../input/text.js";
import { amount, belowTitle, columnAmong, withoutComments } from "./columns.js";
import { findSite } from "./find-site.js";

const DEMAND_NAMES = ["demand", "weight", "traffic", "gbps"];
const FORMS = "Give a pair list with the header from,to,demand, or a matrix with site names above and beside it";

type Entry = [from: number, to: number, demand: number];
type Lookup = (row: TableRow, written: string) => number;

/** A pair list or a matrix. Both directions of a pair, and repeats of it, are added up. */
export function parseTraffic(
  written: string,
  source: string,
  sites: readonly Site[],
): { traffic: Float64Array; warnings: string[] } {
  const text = withoutComments(written);
  const header = findHeader(text, ["from", "to"]);
  const lookup = lookupAmong(sites);
  const entries =
    header?.missing.length === 0
      ? pairEntries(text, source, header, lookup)
      : matrixEntries(text, source, sites.length, lookup);
  const traffic = new Float64Array(sites.length ** 2);
  let [between, within] = [0, 0];
  for (const [from, to, demand] of entries) {
    if (from === to) within += demand;
    else between += addTraffic(traffic, sites.length, from, to, demand);
  }
  if (between === 0) throw new InputError(`${source}: there is no demand between two different sites. Add some.`);
  const note = `${source}: a demand of ${within} from sites to themselves needs no satellite, and is left out.`;
  return { traffic, warnings: within > 0 ? [note] : [] };
}

function lookupAmong(sites: readonly Site[]): Lookup {
  const names = new SiteNames(sites);
  const known = new Map<string, number>();
  return (row, written) => {
    if (!written) throw row.error("a site's name is empty. Fill it in.");
    const site = known.get(written) ?? findSite(names, written, false);
    if (typeof site === "string") throw row.error(site);
    known.set(written, site);
    return site;
  };
}

function* pairEntries(text: string, source: string, { line, delimiter }: Header, lookup: Lookup): Generator<Entry> {
  const header = splitDelimited(text, source, delimiter, line)[0].cells;
  const demand = columnAmong(header, DEMAND_NAMES);
  if (!demand && header.filter(Boolean).length > 2) {
    throw new InputError(
      `${source}, line ${line}: the header lacks demand. Name a column so, or keep only from and to.`,
    );
  }
  for (const row of parseTable(text, source, ["from", "to", ...(demand ? [demand] : [])])) {
    yield [lookup(row, row.text("from")), lookup(row, row.text("to")), demand ? amount(row, demand) : 1];
  }
}

function* matrixEntries(text: string, source: string, sites: number, lookup: Lookup): Generator<Entry> {
  const lastLine = text.split("\n").findLast((line) => /\d/.test(line)) ?? "";
  const delimiter = DELIMITERS.find((candidate) => lastLine.includes(candidate));
  const lines = delimiter ? belowTitle(splitDelimited(text, source, delimiter)) : [];
  if (!delimiter || lines.length < 2) {
    throw new InputError(`${source}: the file ${text.trim() ? `starts ${quote(text)}` : "is empty"}. ${FORMS}.`);
  }
  const widthOf = (cells: string[]) => cells.findLastIndex(Boolean) + 1;
  const columns = Array.from({ length: widthOf(lines[0].cells) }, (_, index) => `column ${index + 1}`);
  const layout = new Layout(source, columns, decimalMarkOf(lines, delimiter));
  const rows = lines.map(({ line, cells }) => {
    const row = new TableRow(layout, line, cells);
    if (widthOf(cells) <= columns.length) return row;
    throw row.error(`this row has ${widthOf(cells)} cells, but line ${lines[0].line} has ${columns.length}.`);
  });

  if (parseNumber(lines[0].cells[0]) !== null) {
    if (rows.length !== sites || columns.length !== sites) {
      throw rows[0].error(
        `a matrix without names must be ${sites} by ${sites}, not ${rows.length} by ${columns.length}. ${FORMS}.`,
      );
    }
    for (const [from, row] of rows.entries())
      for (const [to, column] of columns.entries()) yield [from, to, amount(row, column)];
    return;
  }
  const labelled = columns.slice(1);
  const withForms: Lookup = (row, written) => {
    try {
      return lookup(row, written);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${error.message}\n${FORMS}.`) : error;
    }
  };
  const targets = labelled.map((column) => withForms(rows[0], rows[0].text(column)));
  for (const row of rows.slice(1)) {
    const from = lookup(row, row.text(columns[0]));
    for (const [at, column] of labelled.entries()) if (row.text(column)) yield [from, targets[at], amount(row, column)];
  }
}
