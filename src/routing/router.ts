import type { LinkList } from "../links/rules.js";
import { mergeScoreParts, type Routed, runScoreJob, type ScoreJob, type ScorePart, type Shard } from "./fast.js";
import { LANES } from "./kernel.js";
import { MOVE_STRIDE, type MoveEffects, type MoveJob, mergeMoveEffects, runMoveJob } from "./moves.js";
import type { Scene } from "./scene.js";

/** Somewhere to run the kernel's jobs. */
export interface RouteRunner {
  threads: number;
  score(job: ScoreJob): Promise<ScorePart>;
  tryMoves(job: MoveJob): Promise<MoveEffects>;
}

export const IN_THIS_THREAD: RouteRunner = {
  threads: 1,
  score: async (job) => runScoreJob(job),
  tryMoves: async (job) => runMoveJob(job),
};

/** Work is counted in routed pairs, of about 6 ns each. A share smaller than this is not worth a message. */
const LEAST_SHARE_PAIRS = 100_000;
/** Trying a move on one destination costs about as much as routing this many pairs. */
export const MOVE_COST_PAIRS = 80;

/** Scores topologies and moves on the kernel, sharing the destinations among threads where that pays. */
export class Router {
  constructor(
    private readonly terminals: number,
    private readonly runner: RouteRunner = IN_THIS_THREAD,
  ) {}

  async score(scene: Scene, links: LinkList): Promise<Routed> {
    const satellites = scene.levels.length;
    const parts = await this.share(satellites, satellites, (runner, shard) =>
      runner.score({ kind: "score", scene, terminals: this.terminals, links, shard }),
    );
    return mergeScoreParts(scene, links, parts);
  }

  async tryMoves(job: Omit<MoveJob, "kind" | "terminals" | "shard">): Promise<MoveEffects> {
    const satellites = job.scene.levels.length;
    const destinations = job.sample?.wanted.reduce((sum, wanted) => sum + wanted, 0) ?? satellites;
    const pairsEach = satellites + (MOVE_COST_PAIRS * job.moves.length) / MOVE_STRIDE;
    const parts = await this.share(destinations, pairsEach, (runner, shard) =>
      runner.tryMoves({ ...job, kind: "moves", terminals: this.terminals, shard }),
    );
    return mergeMoveEffects(parts);
  }

  private share<Part>(
    destinations: number,
    pairsEach: number,
    run: (runner: RouteRunner, shard: Shard) => Promise<Part>,
  ): Promise<Part[]> {
    const worthwhile = Math.floor((destinations * pairsEach) / LEAST_SHARE_PAIRS);
    const of = Math.max(1, Math.min(this.runner.threads, worthwhile, Math.ceil(destinations / LANES)));
    const runner = of === 1 ? IN_THIS_THREAD : this.runner;
    return Promise.all(Array.from({ length: of }, (_, index) => run(runner, { index, of })));
  }
}
