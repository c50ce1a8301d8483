// weights.csv and grid-weights.csv: a row for each link that has extra metres in a state.

import type { WeightRows } from "../../../planning/plan.js";
import type { Network } from "../../../routing/network.js";
import { parseTable } from "../../input/table.js";
import { readText } from "../../input/text.js";

const COLUMNS = ["state", "a", "b", "extra_m"];
export const WEIGHTS_HEADER = `${COLUMNS.join(",")}\n`;
/** About the longest text that Node can hold. */
const MAX_BYTES = 500 * 2 ** 20;

export function* weightLines(state: number, { links, extraM = new Uint32Array() }: Network): Generator<string> {
  for (const [link, metres] of extraM.entries()) {
    if (metres > 0) yield `${state},${links[2 * link]},${links[2 * link + 1]},${metres}\n`;
  }
}

function add(rows: WeightRows, state: number, ...row: number[]): void {
  if (!rows.has(state)) rows.set(state, []);
  rows.get(state)?.push(...row);
}

/** A long plan has millions of rows, too many for the reader of any table. Null unless the text is just as written. */
export function parseAsWritten(text: string, onlyState?: number): WeightRows | null {
  if (!text.startsWith(WEIGHTS_HEADER)) return null;
  const rows: WeightRows = new Map();
  const row: RegExp = /(\d+),(\d+),(\d+),(\d+)\n/y;
  row.lastIndex = WEIGHTS_HEADER.length;
  for (let line = 2; row.lastIndex < text.length; line++) {
    const cells = row.exec(text);
    if (!cells) return null;
    const state = Number(cells[1]);
    if (state === (onlyState ?? state)) add(rows, state, line, Number(cells[2]), Number(cells[3]), Number(cells[4]));
  }
  return rows;
}

export function parseAnyForm(text: string, path: string): WeightRows {
  const rows: WeightRows = new Map();
  for (const row of parseTable(text, path, COLUMNS)) {
    add(rows, row.number("state"), row.line, row.number("a"), row.number("b"), row.number("extra_m"));
  }
  return rows;
}

/** With `onlyState`, rows of other states may be left out. */
export async function readWeights(path: string, onlyState?: number): Promise<WeightRows> {
  const text = await readText(path, MAX_BYTES);
  return parseAsWritten(text, onlyState) ?? parseAnyForm(text, path);
}
