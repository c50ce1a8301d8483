import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { type Experiment, PAPER_METHODS, type SearchTrace, traceNsga2 } from "../analysis/paper.js";
import { type Run, type RunOptions, running } from "../execution/run.js";
import { checkRoomFor } from "../formats/output/paths.js";
import { writeFilesIn } from "../formats/output/write-file.js";
import { type LoadedScenario, loadScenario } from "../formats/scenario/load.js";
import { Instance } from "../links/instance.js";
import { completeOptions, type SearchOptions } from "../model/options.js";
import { claimsOf } from "../report/paper/claims.js";
import { methodsTable, runRows, scopeOf, verdictWord } from "../report/paper/tables.js";
import { planEach } from "./support/plan-each.js";

export interface ReproduceOptions extends RunOptions, Pick<SearchOptions, "effort"> {
  out: string;
  force?: boolean;
  /** Seeds 1 to this. */
  seeds: number;
  states: number;
}

/** For each seed, the search is watched in this many states, spread over the span. */
const TRACED_STATES = 3;

/** The paper's annealing also moves the in-plane links, as its Figure 7 shows. Its NSGA-II keeps them. */
function withFreePlanes({ scenario, problem, ...rest }: LoadedScenario): LoadedScenario {
  return {
    ...rest,
    scenario: { ...scenario, links: { ...scenario.links, intra_plane: "free" } },
    problem: { ...problem, rules: { ...problem.rules, intraPlane: "free" } },
  };
}

async function runExperiment({ out, seeds, states, effort }: ReproduceOptions, run: Run): Promise<Experiment> {
  const paper = await loadScenario("paper", { states });
  for (const warning of paper.warnings) run.onWarning?.(warning);
  const orders = PAPER_METHODS.flatMap((method) =>
    Array.from({ length: method === "grid" ? 1 : seeds }, (_, at) => ({
      dir: join(out, "plans", method === "grid" ? method : `${method}-${at + 1}`),
      loaded: method === "anneal" ? withFreePlanes(paper) : paper,
      options: completeOptions({ method, seed: at + 1, effort }),
    })),
  );
  const records = await planEach(orders, run);
  const [grid, anneal, nsga2, guided] = PAPER_METHODS.map((method) =>
    records.filter(({ options }) => options.method === method),
  );

  const instance = new Instance(paper.problem);
  const traces: SearchTrace[] = [];
  for (const { options } of nsga2) {
    // One more than an even share: the span is whole orbits, and even shares would all meet the same geometry.
    for (let state = 0; state < states; state += Math.floor(states / TRACED_STATES) + 1) {
      traces.push(traceNsga2(instance, options, state));
      await setImmediate();
      run.signal?.throwIfAborted();
    }
  }
  return { plans: { grid, anneal, nsga2, guided }, traces };
}

/** Runs the experiment of Zhai et al. (2023), tests its claims, and writes the page, the figures and the plans. */
export async function reproduce(options: ReproduceOptions) {
  // The plotting library takes long to load, and no other verb should wait for it.
  const { PAPER_FILES, paperFiles, tally } = await import("../report/paper/files.js");
  checkRoomFor(options.out, PAPER_FILES, options.force);
  const experiment = await running(options, (run) => runExperiment(options, run));
  const claims = claimsOf(experiment);
  await writeFilesIn(options.out, paperFiles(experiment, claims));
  return {
    page: join(options.out, PAPER_FILES[0]),
    experiment,
    claims,
    plans: runRows(experiment),
    headline: `${tally(claims)} It has ${scopeOf(experiment).facts.join(", ")}.`,
    verdicts: claims.map(verdictWord),
    methods: methodsTable(experiment),
  };
}
