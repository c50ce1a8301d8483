import { expect } from "vitest";
import { graphOf, pathsTo } from "../../src/routing/graph.js";
import { TAIL_POWER } from "../../src/routing/satellites/fast.js";
import type { Snapshot } from "../../src/routing/snapshot.js";

/** The kernel sums demand in 32-bit floats, so its loads are close where its lengths are exact. */
export const LOAD_TOLERANCE = 1e-5;

export function expectWithin(actual: ArrayLike<number>, expected: ArrayLike<number>, tolerance: number): void {
  expect(actual).toHaveLength(expected.length);
  const errors = Array.from(expected, (value, at) => Math.abs(actual[at] - value));
  expect(Math.max(0, ...errors)).toBeLessThanOrEqual(tolerance);
}

/** By destination, the lengths of the paths that exist. */
export function pathsM(snapshot: Snapshot, links: Int32Array): number[][] {
  const graph = graphOf(snapshot, links);
  return graph.map((_, destination) => [...pathsTo(graph, destination).distancesM].filter(Number.isFinite));
}

/** Σ (path / longest)⁶⁴ over pairs, with no share counted above `mostShare`. */
export function tailOf(paths: number[][], longestM: number, mostShare = 1): number {
  return paths.flat().reduce((sum, metres) => sum + Math.min(mostShare, metres / longestM) ** TAIL_POWER / 2, 0);
}
