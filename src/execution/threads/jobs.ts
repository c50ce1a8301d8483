import type { Instance } from "../../links/instance.js";
import { type BaselineJob, measureBaselines } from "../../planning/baselines.js";
import { type MeasureJob, runMeasureJob } from "../../planning/measure.js";
import { type RouteJob, runRouteJob } from "../../planning/route-state.js";
import { type MoveJob, runMoveJob } from "../../routing/kernel/moves.js";
import { runSparseJob, type SparseJob } from "../../routing/kernel/sparse.js";
import { runScoreJob, type ScoreJob } from "../../routing/satellites/fast.js";
import { type IndependentJob, searchIndependent } from "../../search/methods/independent.js";

export type Job = ScoreJob | MoveJob | SparseJob | IndependentJob | BaselineJob | RouteJob | MeasureJob;

/** A job's result depends on the job and the problem alone, so it may run on any thread. */
export function runJob(instance: Instance, job: Job): object {
  switch (job.kind) {
    case "score":
      return runScoreJob(job);
    case "moves":
      return runMoveJob(job);
    case "sparse":
      return runSparseJob(job);
    case "independent":
      return searchIndependent(instance, job);
    case "route":
      return runRouteJob(instance, job);
    case "measure":
      return runMeasureJob(instance, job);
    case "baselines":
      return measureBaselines(instance, job);
  }
}
