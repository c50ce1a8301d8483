import { readPlan as read } from "../formats/plan-folder/read.js";
import { type LinkRun, runsIn } from "../links/link-runs.js";
import type { Metrics } from "../metrics/measure.js";
import type { SearchOptions } from "../model/options.js";
import { Positions } from "../orbits/positions.js";
import type { Plan as StoredPlan } from "../planning/plan.js";
import { networkIn, type PlanRecord, recordOf } from "../planning/plan-record.js";
import { checked, numberThat, planPath, whole } from "./support/arguments.js";
import { plans } from "./support/handles.js";
import { type Overview, overviewOf } from "./support/overview.js";

/** What the folder says of one state, by the measures' keys, such as `max_load`. Null is no value. */
export type StateMetrics = Record<string, number | null>;

/** @deprecated Use `StateMetrics`, which has every measure. */
export interface StateFigures {
  links: number;
  linksAdded: number;
  linksRemoved: number;
  maxLoad: number;
  maxPathKm: number;
  meanPathKm: number;
  unreachablePairs: number;
  /** Null where links have no capacities. */
  maxUtilisation: number | null;
}

/**
 * A plan folder as it was when read. Its links and metrics are taken on trust; `verifyPlan` checks them.
 * A method throws InputError where a row has no meaning, such as a link to a satellite that does not exist.
 */
export interface Plan extends Overview {
  readonly folder: string;
  /** The options of the search that made it. */
  readonly options: SearchOptions;
  /** The schedule: one entry for each time that a link is held, sorted by `a`, `b` and `firstState`. */
  linkRuns(): LinkRun[];
  /** The links of one state, as sorted pairs of satellite indices with the lesser first. */
  linksIn(state: number): [a: number, b: number][];
  /** The metres that routing adds to each of those links, in that order. All 0 without link weights. */
  extraMetresIn(state: number): number[];
  metricsIn(state: number): StateMetrics;
  /** @deprecated Use `metricsIn`. */
  figuresIn(state: number): StateFigures;
  /** Every satellite's Earth-fixed position, by index, at a time from 0 to the end of the last state. */
  positionsEcefKm(timeS: number): [x: number, y: number, z: number][];
}

function figuresOf(metrics: Metrics): StateFigures {
  const of = (key: string): number => metrics[key] ?? 0;
  return {
    ...{ links: of("links"), linksAdded: of("links_added"), linksRemoved: of("links_removed") },
    ...{ maxLoad: of("max_load"), maxPathKm: of("max_path_km"), meanPathKm: of("mean_path_km") },
    ...{ unreachablePairs: of("unreachable_pairs"), maxUtilisation: metrics.max_utilisation ?? null },
  };
}

function describe(stored: StoredPlan, folder: string): Plan {
  const { name, problem, excluded, options } = stored;
  const { states, stateS } = problem.span;
  const endS = states * stateS;
  const time = numberThat((timeS) => timeS >= 0 && timeS <= endS, `a number of seconds from 0 to ${endS}`);
  // Put in order only when asked, so that a folder with faulty rows can still be read and verified.
  let record: PlanRecord | undefined;
  const ordered = () => (record ??= recordOf(stored, folder));
  let positions: Positions | undefined;

  return {
    ...overviewOf(name, problem, excluded),
    folder,
    options: structuredClone(options),
    linkRuns: () =>
      ordered().runs.map(({ a, b, firstState, lastState, terminals }) => ({
        ...{ a, b, firstState, lastState },
        ...(terminals && { terminals: [...terminals] }),
      })),
    linksIn(state) {
      checked(whole(0, states - 1), state, "linksIn: state");
      return runsIn(ordered().runs, state).map(({ a, b }) => [a, b]);
    },
    extraMetresIn(state) {
      const { links, extraM } = networkIn(ordered(), checked(whole(0, states - 1), state, "extraMetresIn: state"));
      return [...(extraM ?? new Uint32Array(links.length / 2))];
    },
    metricsIn: (state) => ({ ...ordered().states[checked(whole(0, states - 1), state, "metricsIn: state")].plan }),
    figuresIn: (state) => figuresOf(ordered().states[checked(whole(0, states - 1), state, "figuresIn: state")].plan),
    positionsEcefKm(timeS) {
      positions ??= new Positions(problem.constellation);
      const km = positions.ecefKm(checked(time, timeS, "positionsEcefKm: timeS"));
      return Array.from({ length: positions.count }, (_, at) => [km[3 * at], km[3 * at + 1], km[3 * at + 2]]);
    },
  };
}

/**
 * Reads a plan folder, and nothing outside it.
 * @throws InputError where the folder is not a finished plan.
 */
export async function readPlan(folder: string): Promise<Plan> {
  const stored = await read(checked(planPath, folder, "readPlan: folder"));
  return plans.issue(describe(stored, folder), { stored, folder });
}

/** @internal For the functions that take a plan or its folder. */
export async function storedPlanOf(plan: Plan | string, subject: string) {
  if (typeof plan !== "string") return plans.open(plan, subject);
  return { stored: await read(checked(planPath, plan, subject)), folder: plan };
}
