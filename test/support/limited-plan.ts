import { dirname, join } from "node:path";
import { verifyByState } from "../../src/analysis/verify/verify.js";
import { FolderDraft } from "../../src/formats/plan-folder/draft/draft.js";
import { readPlan } from "../../src/formats/plan-folder/read.js";
import { PlanWriter } from "../../src/formats/plan-folder/write.js";
import { loadScenario } from "../../src/formats/scenario/load.js";
import { Instance } from "../../src/links/instance.js";
import { describeFault } from "../../src/model/fault.js";
import { DEFAULT_OPTIONS, type SearchOptions } from "../../src/model/options.js";
import { measureBaselines } from "../../src/planning/baselines.js";
import type { Plan } from "../../src/planning/plan.js";
import { planStates } from "../../src/planning/plan-states.js";
import type { PlannedState } from "../../src/planning/planned-state.js";
import { runRouteJob } from "../../src/planning/route-state.js";
import { IN_THIS_THREAD } from "../../src/routing/router.js";
import { searchIndependent } from "../../src/search/methods/independent.js";
import { inputFiles } from "./input-files.js";

/** 24 satellites, high enough that each sees about half of the others, over five states of 300 s. */
export function small(keys: object = {}): object {
  return {
    constellation: { shells: [{ planes: 4, per_plane: 6, phasing: 1, inclination_deg: 55, altitude_km: 4000 }] },
    time: { state_s: 300, states: 5 },
    ...keys,
  };
}

const written = (scenario: object) => inputFiles({ "scenario.json": JSON.stringify(scenario) });

export const load = (scenario: object) => loadScenario(written(scenario));

/** Plans in this thread with little effort, and reads the folder back. */
export async function planned(scenario: object, given: Partial<SearchOptions> = {}) {
  const path = written(scenario);
  const inputs = await loadScenario(path);
  const options: SearchOptions = { ...DEFAULT_OPTIONS, effort: "quick", population: 8, generations: 10, ...given };
  const instance = new Instance(inputs.problem);
  const dir = join(dirname(path), "plan");
  const writer = new PlanWriter(new FolderDraft(dir), inputs, options);
  const states: PlannedState[] = [];
  for await (const state of planStates({
    instance,
    options,
    runner: {
      ...IN_THIS_THREAD,
      searchIndependent: async (job) => searchIndependent(instance, job),
      route: async (job) => runRouteJob(instance, job),
      baselines: async (job) => measureBaselines(instance, job),
    },
    onProgress: async () => {},
    secondsLeft: () => null,
  })) {
    writer.add(state);
    states.push(state);
  }
  const summary = writer.finish();
  return { dir, states, summary, plan: await readPlan(dir) };
}

export function verifyPlan(plan: Plan) {
  const steps = verifyByState(plan);
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}

export const faultsOf = (plan: Plan) => verifyPlan(plan).faults.map(describeFault);

export const runsIn = ({ runs }: Plan, state: number) =>
  runs.filter(({ firstState, lastState }) => firstState <= state && state <= lastState);

export const statesOf = ({ problem }: Plan) => [...Array(problem.span.states).keys()];

/** The plan's own cells in a state's row of states.csv. Changing them changes the plan. */
export const storedIn = ({ metricRows }: Plan, state: number) =>
  metricRows.find((row) => row.file === "states.csv" && row.state === state).metrics.plan;

export const linked = (plan: Plan, a: number, b: number) =>
  statesOf(plan).map((state) => runsIn(plan, state).some((run) => run.a === a && run.b === b));
