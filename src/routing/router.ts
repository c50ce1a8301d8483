import type { LinkList } from "../model/rules.js";
import { LANES, type Sample } from "./kernel/kernel.js";
import { MOVE_STRIDE, type MoveEffects, type MoveJob, mergeMoveEffects, runMoveJob } from "./kernel/moves.js";

import { runSparseJob, type SparseEffects, type SparseJob, sparsify, type Thresholds } from "./kernel/sparse.js";
import {
  mergeScoreParts,
  type Routed,
  runScoreJob,
  type ScoreJob,
  type ScorePart,
  type Shard,
} from "./satellites/fast.js";
import type { Snapshot } from "./snapshot.js";

/** Somewhere to run the kernel's jobs. */
export interface RouteRunner {
  threads: number;
  score(job: ScoreJob): Promise<ScorePart>;
  tryMoves(job: MoveJob): Promise<MoveEffects>;
  trySparse(job: SparseJob): Promise<SparseEffects>;
}

export const IN_THIS_THREAD: RouteRunner = {
  threads: 1,
  score: async (job) => runScoreJob(job),
  tryMoves: async (job) => runMoveJob(job),
  trySparse: async (job) => runSparseJob(job),
};

/** Work is counted in routed pairs, of about 6 ns each. A share smaller than this is not worth a message. */
const MIN_SHARE_PAIRS = 100_000;
/** Trying a move on one destination costs about as much as routing this many pairs. */
export const MOVE_COST_PAIRS = 60;

export type MoveBatch = Omit<MoveJob, "kind" | "terminals" | "shard">;

/** Between sites, another thread would first have to find the distances that this one holds. */
const MIN_SITE_MOVES = 400;

function shardsWorth(destinations: number, pairsEach: number): number {
  const worthwhile = Math.floor((destinations * pairsEach) / MIN_SHARE_PAIRS);
  return Math.max(1, Math.min(worthwhile, Math.ceil(destinations / LANES)));
}

/** Into how many shards a trial is worth cutting, and whether it is worth sending to another thread at all. */
function jobSize({ snapshot, sample, sites, moves }: MoveBatch): { shards: number; isLarge: boolean } {
  const satellites = snapshot.levels.length;
  const count = moves.length / MOVE_STRIDE;
  if (sites) return { shards: 1, isLarge: count >= MIN_SITE_MOVES };
  const destinations = sample?.wanted.reduce((sum, wanted) => sum + wanted, 0) ?? satellites;
  const shards = shardsWorth(destinations, satellites + MOVE_COST_PAIRS * count);
  return { shards, isLarge: shards > 1 };
}

/** Scores topologies and moves on the kernel, sharing the destinations among threads where that pays. */
export class Router {
  constructor(
    private readonly terminals: number,
    private readonly runner: RouteRunner = IN_THIS_THREAD,
  ) {}

  async score(snapshot: Snapshot, links: LinkList): Promise<Routed> {
    const satellites = snapshot.levels.length;
    const parts = await this.share(shardsWorth(satellites, satellites), (runner, shard) =>
      runner.score({ kind: "score", snapshot, terminals: this.terminals, links, shard }),
    );
    return mergeScoreParts(snapshot, links, parts);
  }

  /** By link, an estimate of its load from some of the destinations. */
  async sampleLoads(snapshot: Snapshot, links: LinkList, sample: Sample): Promise<Float64Array> {
    const { terminals } = this;
    const { loads, loadUnit } = await this.runner.score({
      kind: "score",
      snapshot,
      terminals,
      links,
      sample,
      shard: { index: 0, of: 1 },
    });
    return loads.map((load) => load * loadUnit);
  }

  async tryMoves(job: MoveBatch, shares = jobSize(job).shards): Promise<MoveEffects> {
    const parts = await this.share(shares, (runner, shard) =>
      runner.tryMoves({ ...job, kind: "moves", terminals: this.terminals, shard }),
    );
    return mergeMoveEffects(parts);
  }

  /** `siblings` is how many such jobs run at once, this one included. Where they fill the threads, none is split. */
  async trySparse(job: MoveBatch, thresholds: Thresholds, siblings = 1): Promise<SparseEffects> {
    const { shards, isLarge } = jobSize(job);
    const shares = Math.min(shards, Math.ceil(this.runner.threads / siblings));
    if (shares > 1) return sparsify(await this.tryMoves(job, shares), thresholds);
    return (isLarge ? this.runner : IN_THIS_THREAD).trySparse({
      ...job,
      kind: "sparse",
      terminals: this.terminals,
      thresholds,
    });
  }

  private share<Part>(shards: number, run: (runner: RouteRunner, shard: Shard) => Promise<Part>): Promise<Part[]> {
    const of = Math.min(shards, this.runner.threads);
    const runner = of === 1 ? IN_THIS_THREAD : this.runner;
    return Promise.all(Array.from({ length: of }, (_, index) => run(runner, { index, of })));
  }
}
