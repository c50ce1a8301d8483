// A move's row of load changes is mostly zero or tiny. The sparse form keeps the rest, on the thread that made the row.
import {
  EXTRA_CHANGES,
  kernelOf,
  type MoveEffects,
  type MoveJob,
  mergeMoveEffects,
  SUMS_STRIDE,
  tryInKernel,
} from "./moves.js";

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

/** For the sum of several shards' rows. `runSparseJob` does the same within the kernel. */
export function sparsify({ changes, sums }: MoveEffects, { minRises, minFalls }: Thresholds): SparseEffects {
  const moves = sums.length / SUMS_STRIDE;
  const count = minRises.length;
  const width = count + EXTRA_CHANGES;
  if (kept.length < changes.length) kept = new Int32Array(changes.length);
  const found = kept;
  const starts = new Int32Array(moves + 1);
  const extras = new Int32Array(EXTRA_CHANGES * moves);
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
  const kernel = kernelOf(job);
  const { changes, sums } = mergeMoveEffects([tryInKernel({ ...job, shard: { index: 0, of: 1 } }, kernel)]);
  const { minRises, minFalls } = job.thresholds;
  const moves = sums.length / SUMS_STRIDE;
  const count = minRises.length;
  const ownSums = sums.slice();
  const width = count + EXTRA_CHANGES;
  const rowsAt = changes.byteOffset / 4;
  // In entries of memory: after the rows come both thresholds, then room for every link and every change.
  const room = changes.length + 4;
  const risesAt = rowsAt + room;
  const fallsAt = risesAt + width;
  const linksAt = fallsAt + width;
  const valuesAt = linksAt + room;
  kernel.reserve(4 * (valuesAt + room) - kernel.reserve(0));
  const memory = new Int32Array(kernel.wasm.memory.buffer);
  memory.set(minRises, risesAt);
  memory.set(minFalls, fallsAt);

  const starts = new Int32Array(moves + 1);
  const extras = new Int32Array(EXTRA_CHANGES * moves);
  for (let move = 0; move < moves; move++) {
    const row = rowsAt + move * width;
    const size = starts[move];
    starts[move + 1] =
      size + kernel.wasm.sift(4 * row, count, 4 * risesAt, 4 * fallsAt, 4 * (linksAt + size), 4 * (valuesAt + size));
    for (let nth = 0; nth < EXTRA_CHANGES; nth++) extras[EXTRA_CHANGES * move + nth] = memory[row + count + nth];
  }
  const listAt = (at: number): Int32Array => memory.slice(at, at + starts[moves]);
  return { starts, links: listAt(linksAt), changes: listAt(valuesAt), extras, sums: ownSums };
}
