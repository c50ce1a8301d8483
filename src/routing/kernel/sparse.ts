// A move's row of load changes is mostly zero or tiny. The sparse form keeps the rest, on the thread that made the row.
import { EXTRA_CHANGES, type MoveEffects, type MoveJob, mergeMoveEffects, SUMS_STRIDE, tryInKernel } from "./moves.js";

/** By link: a change is kept if it is above the one or below the other. */
export interface Thresholds {
  minRises: Int32Array;
  minFalls: Int32Array;
}

export interface SparseJob extends Omit<MoveJob, "kind" | "shard"> {
  kind: "sparse";
  thresholds: Thresholds;
}

export interface SparseEffects {
  /** Move m's entries run from `starts[m]` up to `starts[m + 1]`. */
  starts: Int32Array;
  links: Int32Array;
  changes: Int32Array;
  /** By move, the loads of its added links. */
  extras: Int32Array;
  sums: Float64Array;
}

let kept = new Int32Array(0);

export function sparsify({ changes, sums }: MoveEffects, { minRises, minFalls }: Thresholds): SparseEffects {
  const [moves, count] = [sums.length / SUMS_STRIDE, minRises.length];
  const width = count + EXTRA_CHANGES;
  if (kept.length < changes.length) kept = new Int32Array(changes.length);
  const [found, starts, extras] = [kept, new Int32Array(moves + 1), new Int32Array(EXTRA_CHANGES * moves)];
  let size = 0;
  for (let move = 0; move < moves; move++) {
    for (let link = 0, at = move * width; link < count; link++, at++) {
      found[size] = link;
      size += +(changes[at] > minRises[link]) | +(changes[at] < minFalls[link]);
    }
    starts[move + 1] = size;
    extras.set(changes.subarray(move * width + count, (move + 1) * width), EXTRA_CHANGES * move);
  }
  const sparse = { starts, links: found.slice(0, size), changes: new Int32Array(size), extras, sums: sums.slice() };
  for (let move = 0; move < moves; move++) {
    for (let at = starts[move]; at < starts[move + 1]; at++) sparse.changes[at] = changes[move * width + found[at]];
  }
  return sparse;
}

export function runSparseJob(job: SparseJob): SparseEffects {
  return sparsify(mergeMoveEffects([tryInKernel({ ...job, shard: { index: 0, of: 1 } })]), job.thresholds);
}
