import { linkKey } from "../../links/link-list.js";
import { mix } from "../../model/random.js";
import type { Topology } from "../topology/topology.js";

// The shapes that a move can have. Every stage builds its moves from these, and so do joins and the grid.

/** Links to drop and links to add, each as flat pairs of satellites. */
export interface Move {
  drops: number[];
  adds: number[];
}

/** Stands for no satellite. */
export const NONE = -1;

/** A move that adds a link, with the neighbour that each end gives up for it, or NONE. */
export interface Relink extends Move {
  freedByFirst: number;
  freedBySecond: number;
}

/** Names the neighbour that a satellite gives up for a link to `other`; undefined if it will give up none. */
export type Displace = (satellite: number, other: number) => number | undefined;

/**
 * Links two satellites. An end with no terminal to spare gives up the link that `displace` names, and the first end
 * gives up `dropped` in any case. Null where an end cannot make room.
 */
export function relink(
  topology: Topology,
  first: number,
  second: number,
  displace: Displace,
  dropped = NONE,
): Relink | null {
  const freedByFirst = dropped !== NONE || topology.hasRoom(first, second) ? dropped : displace(first, second);
  const freedBySecond = topology.hasRoom(second, first) ? NONE : displace(second, first);
  if (freedByFirst === undefined || freedBySecond === undefined) return null;
  const drops = freedByFirst === NONE ? [] : [first, freedByFirst];
  if (freedBySecond !== NONE) drops.push(second, freedBySecond);
  return { drops, adds: [first, second], freedByFirst, freedBySecond };
}

/**
 * The move with a second link, on a terminal that it frees. Between both freed ends, that makes it a swap.
 * Null where the link is held already, or not allowed.
 */
export function withSecondLink(topology: Topology, { drops, adds }: Move, a: number, b: number): Move | null {
  if (a === b || topology.has(a, b) || !topology.candidates.allows(a, b)) return null;
  return { drops, adds: [adds[0], adds[1], a, b] };
}

/** The move that takes this one back. */
export const reversed = ({ drops, adds }: Move): Move => ({ drops: adds, adds: drops });

export function applyMove(topology: Topology, { drops, adds }: Move): void {
  for (let at = 0; at < drops.length; at += 2) topology.remove(drops[at], drops[at + 1]);
  topology.addAll(adds);
}

/** What a move adds to a total over links. */
export function changeIn({ drops, adds }: Move, measure: (a: number, b: number) => number): number {
  let change = 0;
  for (let at = 0; at < adds.length; at += 2) change += measure(adds[at], adds[at + 1]);
  for (let at = 0; at < drops.length; at += 2) change -= measure(drops[at], drops[at + 1]);
  return change;
}

/** Equal for equal moves, however their links are listed. A rare clash only costs a move its turn. It fits V8's small integers. */
export function fingerprint(move: Move): number {
  return changeIn(move, (a, b) => mix(linkKey(a, b) + 1) >> 3);
}

/** A move, with what it does to the budget of new links. */
export interface CostedMove extends Move {
  newLinks: number;
  /** What it adds to the sum of the links' costs in changes. */
  changes: number;
}
