import type { LinkList } from "../links/rules.js";
import { mergeScoreParts, type Routed, runScoreJob, type ScoreJob, type ScorePart, type Shard } from "./fast.js";
import { routeGround } from "./ground/routed.js";
import { LANES } from "./kernel.js";
import { MOVE_STRIDE, type MoveEffects, type MoveJob, mergeMoveEffects, runMoveJob } from "./moves.js";
import type { Scene } from "./scene.js";
import { runSiftJob, type Sieve, type SiftedEffects, type SiftJob, sift } from "./sift.js";

/** Somewhere to run the kernel's jobs. */
export interface RouteRunner {
  threads: number;
  score(job: ScoreJob): Promise<ScorePart>;
  tryMoves(job: MoveJob): Promise<MoveEffects>;
  siftMoves(job: SiftJob): Promise<SiftedEffects>;
}

export const IN_THIS_THREAD: RouteRunner = {
  threads: 1,
  score: async (job) => runScoreJob(job),
  tryMoves: async (job) => runMoveJob(job),
  siftMoves: async (job) => runSiftJob(job),
};

/** Work is counted in routed pairs, of about 6 ns each. A share smaller than this is not worth a message. */
const LEAST_SHARE_PAIRS = 100_000;
/** Trying a move on one destination costs about as much as routing this many pairs. */
export const MOVE_COST_PAIRS = 80;

/** Under ground demand, another thread would first have to find the distances that this one holds. */
const LEAST_GROUND_MOVES = 400;

type Trial = Omit<MoveJob, "kind" | "terminals" | "shard">;

/** Scores topologies and moves on the kernel, sharing the destinations among threads where that pays. */
export class Router {
  constructor(
    private readonly terminals: number,
    private readonly runner: RouteRunner = IN_THIS_THREAD,
  ) {}

  async score(scene: Scene, links: LinkList): Promise<Routed> {
    if (scene.ground) return routeGround(scene, scene.ground, links);
    const satellites = scene.levels.length;
    const parts = await this.share(this.sharesWorth(satellites, satellites), (runner, shard) =>
      runner.score({ kind: "score", scene, terminals: this.terminals, links, shard }),
    );
    return mergeScoreParts(scene, links, parts);
  }

  async tryMoves(job: Trial, shares = this.sharesOf(job)): Promise<MoveEffects> {
    const parts = await this.share(shares, (runner, shard) =>
      runner.tryMoves({ ...job, kind: "moves", terminals: this.terminals, shard }),
    );
    return mergeMoveEffects(parts);
  }

  /** `siblings` is how many such jobs run at once, this one included. Where they fill the threads, none is split. */
  async siftMoves(job: Trial, sieve: Sieve, siblings = 1): Promise<SiftedEffects> {
    const worth = this.sharesOf(job);
    const shares = Math.min(worth, Math.ceil(this.runner.threads / siblings));
    const isLarge = job.scene.ground ? job.moves.length >= MOVE_STRIDE * LEAST_GROUND_MOVES : worth > 1;
    if (shares > 1) return sift(await this.tryMoves(job, shares), sieve);
    return (isLarge ? this.runner : IN_THIS_THREAD).siftMoves({
      ...job,
      kind: "sift",
      terminals: this.terminals,
      sieve,
    });
  }

  private sharesOf({ scene, sample, moves }: Trial): number {
    if (scene.ground) return 1;
    const satellites = scene.levels.length;
    const destinations = sample?.wanted.reduce((sum, wanted) => sum + wanted, 0) ?? satellites;
    return this.sharesWorth(destinations, satellites + (MOVE_COST_PAIRS * moves.length) / MOVE_STRIDE);
  }

  private sharesWorth(destinations: number, pairsEach: number): number {
    const worthwhile = Math.floor((destinations * pairsEach) / LEAST_SHARE_PAIRS);
    return Math.max(1, Math.min(this.runner.threads, worthwhile, Math.ceil(destinations / LANES)));
  }

  private share<Part>(of: number, run: (runner: RouteRunner, shard: Shard) => Promise<Part>): Promise<Part[]> {
    const runner = of === 1 ? IN_THIS_THREAD : this.runner;
    return Promise.all(Array.from({ length: of }, (_, index) => run(runner, { index, of })));
  }
}
