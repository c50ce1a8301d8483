import type { LinkList } from "../model/rules.js";
import { LANES } from "./kernel/kernel.js";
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
import { routeSites } from "./sites/routed.js";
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
export const MOVE_COST_PAIRS = 80;

/** Under ground demand, another thread would first have to find the distances that this one holds. */
const MIN_GROUND_MOVES = 400;

type Trial = Omit<MoveJob, "kind" | "terminals" | "shard">;

/** Scores topologies and moves on the kernel, sharing the destinations among threads where that pays. */
export class Router {
  constructor(
    private readonly terminals: number,
    private readonly runner: RouteRunner = IN_THIS_THREAD,
  ) {}

  async score(snapshot: Snapshot, links: LinkList): Promise<Routed> {
    if (snapshot.ground) return routeSites(snapshot, snapshot.ground, links);
    const satellites = snapshot.levels.length;
    const parts = await this.share(this.sharesWorth(satellites, satellites), (runner, shard) =>
      runner.score({ kind: "score", snapshot, terminals: this.terminals, links, shard }),
    );
    return mergeScoreParts(snapshot, links, parts);
  }

  async tryMoves(job: Trial, shares = this.sharesOf(job)): Promise<MoveEffects> {
    const parts = await this.share(shares, (runner, shard) =>
      runner.tryMoves({ ...job, kind: "moves", terminals: this.terminals, shard }),
    );
    return mergeMoveEffects(parts);
  }

  /** `siblings` is how many such jobs run at once, this one included. Where they fill the threads, none is split. */
  async trySparse(job: Trial, thresholds: Thresholds, siblings = 1): Promise<SparseEffects> {
    const worth = this.sharesOf(job);
    const shares = Math.min(worth, Math.ceil(this.runner.threads / siblings));
    const isLarge = job.snapshot.ground ? job.moves.length >= MOVE_STRIDE * MIN_GROUND_MOVES : worth > 1;
    if (shares > 1) return sparsify(await this.tryMoves(job, shares), thresholds);
    return (isLarge ? this.runner : IN_THIS_THREAD).trySparse({
      ...job,
      kind: "sparse",
      terminals: this.terminals,
      thresholds,
    });
  }

  private sharesOf({ snapshot, sample, moves }: Trial): number {
    if (snapshot.ground) return 1;
    const satellites = snapshot.levels.length;
    const destinations = sample?.wanted.reduce((sum, wanted) => sum + wanted, 0) ?? satellites;
    return this.sharesWorth(destinations, satellites + (MOVE_COST_PAIRS * moves.length) / MOVE_STRIDE);
  }

  private sharesWorth(destinations: number, pairsEach: number): number {
    const worthwhile = Math.floor((destinations * pairsEach) / MIN_SHARE_PAIRS);
    return Math.max(1, Math.min(this.runner.threads, worthwhile, Math.ceil(destinations / LANES)));
  }

  private share<Part>(of: number, run: (runner: RouteRunner, shard: Shard) => Promise<Part>): Promise<Part[]> {
    const runner = of === 1 ? IN_THIS_THREAD : this.runner;
    return Promise.all(Array.from({ length: of }, (_, index) => run(runner, { index, of })));
  }
}
