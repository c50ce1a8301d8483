import { Candidates } from "../links/candidates.js";
import { LinkGeometry } from "../links/geometry.js";
import { LinkPolicy } from "../links/policy.js";
import type { Held } from "../links/terminals/held.js";
import { packGround } from "../routing/ground/packed.js";
import { groundSceneOf } from "../routing/ground/scene.js";
import { type Scene, sceneOf } from "../routing/scene.js";
import type { Problem } from "./problem.js";

/** A problem, with what each thread works out from it once. */
export class Setting {
  readonly geometry: LinkGeometry;
  readonly policy: LinkPolicy;
  private latest: Candidates | undefined;
  private wholeSpan: Candidates | undefined;

  constructor(readonly problem: Problem) {
    this.geometry = new LinkGeometry(problem.constellation, problem.span, problem.rules);
    this.policy = new LinkPolicy(problem.constellation, problem.rules);
  }

  /** `before` is what the state before held, where the plan names terminals. */
  candidates(state: number, before?: Held): Candidates {
    if (this.latest?.state !== state || this.latest.before !== before)
      this.latest = new Candidates(this.geometry, this.policy, this.problem.rules, state, 1, before);
    return this.latest;
  }

  /** A state under the demand that the guided search plans for: that between sites, where the problem has any. */
  aimedScene(state: number): Scene {
    const sky = sceneOf(this.problem, state);
    const { ground } = this.problem.demand;
    return ground ? { ...sky, levels: sky.levels.map(() => 1), ground: packGround(groundSceneOf(sky, ground)) } : sky;
  }

  /** The links that are usable from the first state to the last. */
  lastingCandidates(): Candidates {
    this.wholeSpan ??= new Candidates(this.geometry, this.policy, this.problem.rules, 0, this.problem.span.states);
    return this.wholeSpan;
  }
}
