// Link runs as one flat array, which the writer and the page both read.

import type { LinkRun } from "../../links/link-runs.js";
import type { LinkList } from "../../model/rules.js";

/** For each run: a × 2¹⁶ + b, its first state and its last. */
export type RunTable = Uint32Array;
const STRIDE = 3;
const END_RANGE = 2 ** 16;

export interface StateLinks {
  links: LinkList;
  /** By link: the first and the last state of its run. */
  firstStates: number[];
  lastStates: number[];
}

export function runTable(runs: LinkRun[]): RunTable {
  return Uint32Array.from(
    runs.flatMap(({ a, b, firstState, lastState }) => [a * END_RANGE + b, firstState, lastState]),
  );
}

export function linksAt(table: RunTable, state: number): StateLinks {
  const ends: number[] = [];
  const firstStates: number[] = [];
  const lastStates: number[] = [];
  for (let at = 0; at < table.length; at += STRIDE) {
    if (table[at + 1] > state || table[at + 2] < state) continue;
    ends.push(Math.floor(table[at] / END_RANGE), table[at] % END_RANGE);
    firstStates.push(table[at + 1]);
    lastStates.push(table[at + 2]);
  }
  return { links: Int32Array.from(ends), firstStates, lastStates };
}
