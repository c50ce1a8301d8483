import { Instance } from "../../links/instance.js";
import { byWiring } from "../../metrics/measure.js";
import { rounded } from "../../metrics/stored-values.js";
import { mean } from "../../metrics/summarise.js";
import type { Effort } from "../../model/options.js";
import { Random } from "../../model/random.js";
import { LOSS_KINDS, type StressResult, type StressRow, type Survival } from "../../model/stress-result.js";
import { networkIn, type PlanRecord } from "../../planning/plan-record.js";
import { guidedOptions, optionsPlannedWith, ownObjectiveIn } from "../../planning/repair/options.js";
import { storedGrid } from "../../planning/stored-networks.js";
import type { Search } from "../../search/method.js";
import { lossOf } from "./losses.js";
import { StressedState } from "./stressed-state.js";

/** Each trial takes a state of its own, as far as there are any, and draws its own losses. */
export const DEFAULT_STRESS = { seed: 1, effort: "quick" as Effort, shares: [0.01, 0.05, 0.1, 0.2], trials: 3 };

/** Keeps the draws of the losses apart from those of the repairs. */
const FIRST_STREAM = 2 ** 25;

function meanSurvival(all: Survival[]): Survival {
  const means = Object.keys(all[0]).map((key) => {
    const values = all.map((one) => one[key]).filter((value): value is number => Number.isFinite(value));
    return [key, values.length > 0 ? rounded(mean(values)) : null];
  });
  // Unrounded, as one pair in millions must not pass for none.
  return { ...Object.fromEntries(means), reachable: mean(all.map(({ reachable }) => reachable)) };
}

function meanRow(rows: StressRow[]): StressRow {
  return {
    loss: rows[0].loss,
    share_lost: rounded(mean(rows.map((row) => row.share_lost))),
    plan: meanSurvival(rows.map((row) => row.plan)),
    plan_repaired: meanSurvival(rows.map((row) => row.plan_repaired)),
    grid: meanSurvival(rows.map((row) => row.grid)),
    grid_repaired: meanSurvival(rows.map((row) => row.grid_repaired)),
  };
}

/** Measures what each kind and share of loss does to a plan and to the grid. Shares that remove the same give one row. */
export async function stressPlan(
  record: PlanRecord,
  { seed, effort, shares, trials }: typeof DEFAULT_STRESS,
  { runner, onProgress }: Pick<Search, "runner" | "onProgress">,
): Promise<StressResult> {
  const { problem } = record;
  const options = { ...guidedOptions(optionsPlannedWith(record), { effort }), seed, static: false, cycle: false };
  if (ownObjectiveIn(options)) options.objectives = null;
  const cases = LOSS_KINDS.flatMap((kind) => shares.toSorted((a, b) => a - b).map((share) => ({ kind, share })));
  let done = 0;
  const reportDone = () => onProgress(done / (cases.length * trials));
  const search = { instance: new Instance(problem), options, runner, onProgress: reportDone, secondsLeft: () => null };

  const states = Array.from({ length: trials }, (_, at) => Math.floor(((at + 0.5) * problem.span.states) / trials));
  const unharmed: Record<"plan" | "grid", Survival[]> = { plan: [], grid: [] };
  const byCase = cases.map((): StressRow[] => []);
  for (const [turn, state] of states.entries()) {
    const stressed = new StressedState(search, state, {
      plan: networkIn(record, state),
      grid: storedGrid(record, search.instance, state),
    });
    const whole = byWiring((side) => stressed.unharmed(side));
    for (const side of ["plan", "grid"] as const) unharmed[side].push(whole[side].survival);
    for (const [at, { kind, share }] of cases.entries()) {
      // Both sides draw alike, so they lose the same satellites wherever the choice does not depend on the links.
      const stream = FIRST_STREAM + turn * LOSS_KINDS.length + LOSS_KINDS.indexOf(kind);
      const losses = byWiring((side) => lossOf(kind, share, whole[side], new Random(seed, stream)));
      if (losses.plan.outages.length > 0) {
        const plan = await stressed.harmed("plan", losses.plan);
        const grid = await stressed.harmed("grid", losses.grid);
        byCase[at].push({
          loss: kind,
          share_lost: losses.plan.share,
          plan: plan.left,
          plan_repaired: plan.repaired,
          grid: grid.left,
          grid_repaired: grid.repaired,
        });
      }
      done++;
      await reportDone();
    }
  }
  const rows = byCase.filter(({ length }) => length > 0).map(meanRow);
  return {
    method: record.options.method,
    repair_method: "guided",
    seed,
    effort,
    states,
    unharmed: { plan: meanSurvival(unharmed.plan), grid: meanSurvival(unharmed.grid) },
    rows: rows.filter((row, at) => row.loss !== rows[at - 1]?.loss || row.share_lost !== rows[at - 1].share_lost),
  };
}
