import { measureYardsticks, type YardstickJob } from "../planning/yardsticks.js";
import { runScoreJob, type ScoreJob } from "../routing/fast.js";
import { type MoveJob, runMoveJob } from "../routing/moves.js";
import { runSiftJob, type SiftJob } from "../routing/sift.js";
import { type AloneJob, searchAlone } from "../search/alone.js";
import type { Setting } from "../search/setting.js";

export type Job = ScoreJob | MoveJob | SiftJob | AloneJob | YardstickJob;

/** A job's result depends on the job and the problem alone, so it may run on any thread. */
export function runJob(setting: Setting, job: Job): object {
  switch (job.kind) {
    case "score":
      return runScoreJob(job);
    case "moves":
      return runMoveJob(job);
    case "sift":
      return runSiftJob(job);
    case "alone":
      return searchAlone(setting, job);
    case "yardsticks":
      return measureYardsticks(setting, job);
  }
}
