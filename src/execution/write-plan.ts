import { setImmediate } from "node:timers/promises";
import { explainWriteFault } from "../formats/output/write-fault.js";
import { FolderDraft } from "../formats/plan-folder/draft/draft.js";
import type { Fingerprint } from "../formats/plan-folder/draft/fingerprint.js";
import { PlanWriter } from "../formats/plan-folder/write.js";
import type { LoadedScenario } from "../formats/scenario/load.js";
import { Instance } from "../links/instance.js";
import type { Limits } from "../metrics/limits.js";
import { InputError, option, PlanError } from "../model/errors.js";
import type { SearchOptions } from "../model/options.js";
import type { Recipe } from "../model/recipe.js";
import type { LinkList } from "../model/rules.js";
import type { Summary } from "../model/summary.js";
import { holdsLinks, recipeOfPlan } from "../planning/plan.js";
import type { PlannedState } from "../planning/planned-state.js";
import { checkRouting } from "../planning/route-state.js";
import { cycleWarning, groundWarning, slowMethodWarning } from "../planning/rules/check-options.js";
import { manySitesWarning } from "../planning/rules/many-sites.js";
import { UnlinkableTally } from "../planning/rules/unlinkable-tally.js";
import { type Validity, ValidityTally } from "../planning/rules/validity.js";
import { recipeWarning } from "../search/recipe.js";
import { trafficOf } from "../traffic/kinds.js";
import type { Run } from "./run.js";

/** What to plan, and into which folder. */
export interface PlanOrder {
  dir: string;
  loaded: LoadedScenario;
  options: SearchOptions;
}

/** The folder is written whether or not the plan is valid. */
export interface WrittenPlan extends PlanOrder, Validity {
  threads: number;
  summary: Summary;
  limits?: Limits;
  /** Absent for a finished plan of a version that stored none. */
  recipe?: Recipe;
  /** What scored the plan's links: `plain` if the kernel could not hold those of some state. */
  kernel: "simd" | "plain";
  firstLinks: LinkList;
}

/** Notes what a `WrittenPlan` says of its states, as they pass. */
export class PlanTally {
  private readonly validity: ValidityTally;
  private firstLinks: LinkList = new Int32Array(0);
  private kernel: WrittenPlan["kernel"] = "simd";

  constructor(private readonly order: PlanOrder) {
    this.validity = new ValidityTally(order.options);
  }

  add(planned: PlannedState): void {
    this.validity.add(planned);
    if (planned.state === 0) this.firstLinks = planned.links;
    if (planned.beyondKernel) this.kernel = "plain";
  }

  finish(summary: Summary, recipe: Recipe | undefined, threads: number): WrittenPlan {
    const { order, firstLinks, kernel } = this;
    const limits = trafficOf(order.loaded.problem).limits?.(summary.metrics.plan);
    return {
      ...order,
      threads,
      summary,
      limits,
      recipe,
      kernel,
      firstLinks,
      ...this.validity.finish(summary.cycleChanges),
    };
  }
}

/**
 * Writes states into a plan folder as they come. On any error the folder's plan, if it has one, is as it was. Given the
 * `fingerprint` of the inputs, the finished states wait beside it for `resume`. An abort gives up the folder at once.
 */
export async function writePlan(
  order: PlanOrder,
  run: Run,
  statesFor: (draft: FolderDraft) => AsyncIterable<PlannedState>,
  fingerprint?: Fingerprint,
): Promise<WrittenPlan> {
  const { dir, loaded, options } = order;
  const { force, resume, threads, signal } = run;
  signal?.throwIfAborted();
  checkRouting(loaded.problem, options);
  const draft = new FolderDraft(dir, { force, resume, fingerprint });
  const leave = (): void => void (draft.leave() && run.onStep?.({ kind: "unfinished", folder: dir }));
  signal?.addEventListener("abort", leave);
  try {
    const recipe = recipeOfPlan(loaded.problem, options, loaded.origin);
    const checks = [slowMethodWarning, cycleWarning, groundWarning, manySitesWarning];
    for (const warning of [...checks.map((check) => check(loaded.problem, options, threads)), recipeWarning(recipe)]) {
      if (warning) run.onWarning?.(warning);
    }
    const writer = new PlanWriter(draft, loaded, options);
    const tally = new PlanTally(order);
    const unlinkable = new UnlinkableTally(new Instance(loaded.problem), holdsLinks(options, loaded.origin));
    for await (const planned of statesFor(draft)) {
      // Work on this thread would otherwise never let a signal in.
      await setImmediate();
      signal?.throwIfAborted();
      writer.add(planned);
      tally.add(planned);
      unlinkable.add(planned.state, planned.links);
    }
    for (const warning of unlinkable.warnings()) run.onWarning?.(warning);
    signal?.throwIfAborted();
    const summary = writer.finish();
    run.onStep?.({ kind: "finished", folder: dir });
    return tally.finish(summary, recipe, threads);
  } catch (error) {
    const fault = explainWriteFault(error, dir);
    const kept = draft.leave();
    signal?.throwIfAborted();
    if (kept && (fault instanceof InputError || fault instanceof PlanError)) {
      fault.message += ` The finished states are kept: to go on, run the same command with ${option("resume")}.`;
    }
    throw fault;
  } finally {
    signal?.removeEventListener("abort", leave);
  }
}
