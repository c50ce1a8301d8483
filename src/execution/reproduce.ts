import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { type Experiment, PAPER_METHODS, type SearchTrace, traceNsga2 } from "../analysis/paper.js";
import type { PlanInputs } from "../formats/plan-folder/write.js";
import { loadScenario } from "../formats/scenario/load.js";
import { Instance } from "../links/instance.js";
import type { PlanOptions } from "../model/options.js";
import { type Order, planSeveral, type SeveralRun } from "./plan-several.js";

export interface Scope {
  /** Seeds 1 to this. */
  seeds: number;
  /** The paper's whole day unless given. */
  states?: number;
  effort: PlanOptions["effort"];
}

/** For each seed, the search is watched in this many states, spread over the span. */
const TRACED_STATES = 3;

/** The paper's annealing also moves the in-plane links, as its Figure 7 shows. Its NSGA-II keeps them. */
function withFreePlanes({ scenario, problem, excluded }: PlanInputs): PlanInputs {
  return {
    scenario: { ...scenario, links: { ...scenario.links, intra_plane: "free" } },
    problem: { ...problem, rules: { ...problem.rules, intraPlane: "free" } },
    excluded,
  };
}

/** Runs the paper's experiment, leaving each plan as a folder under `dir`. */
export async function runExperiment(
  dir: string,
  { seeds, states, effort }: Scope,
  run: SeveralRun,
): Promise<Experiment> {
  const paper = await loadScenario("paper", { states });
  for (const warning of paper.warnings) run.onWarning?.(warning);
  const orders = PAPER_METHODS.flatMap((method): Order[] => {
    if (method === "grid") return [{ dir: join(dir, method), inputs: paper, method }];
    const inputs = method === "anneal" ? withFreePlanes(paper) : paper;
    return Array.from({ length: seeds }, (_, at) => ({
      dir: join(dir, `${method}-${at + 1}`),
      inputs,
      method,
      seed: at + 1,
      effort,
    }));
  });
  const records = await planSeveral(orders, run);
  const [grid, anneal, nsga2, guided] = PAPER_METHODS.map((method) =>
    records.filter(({ options }) => options.method === method),
  );

  const instance = new Instance(paper.problem);
  const { span } = paper.problem;
  const traces: SearchTrace[] = [];
  for (const { options } of nsga2) {
    // One more than an even share: the span is whole orbits, and even shares would all meet the same geometry.
    for (let state = 0; state < span.states; state += Math.floor(span.states / TRACED_STATES) + 1) {
      traces.push(traceNsga2(instance, options, state));
      await setImmediate();
      run.signal?.throwIfAborted();
    }
  }
  return { plans: { grid, anneal, nsga2, guided }, traces };
}
