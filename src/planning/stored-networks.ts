// The networks of a stored plan and of its grid, from the links that are up and the rows of their weights.

import type { Instance } from "../links/instance.js";
import { linkKey, linkKeys } from "../links/link-list.js";
import type { LinkRun } from "../links/link-runs.js";
import type { ByWiring } from "../metrics/measure.js";
import { InputError } from "../model/errors.js";
import { describeFault, type Fault, isIndex } from "../model/fault.js";
import type { ProblemWithoutDemand } from "../model/problem.js";
import type { LinkList } from "../model/rules.js";
import type { Network } from "../routing/network.js";
import { untunedNetwork } from "../routing/routing.js";
import { gridLinksIn } from "./baselines.js";
import type { Plan } from "./plan.js";

export const WEIGHT_FILES = { plan: "weights.csv", grid: "grid-weights.csv" } as const;
/** A row is its line, a, b and the extra metres. */
const ROW_STRIDE = 4;
const MAX_EXTRA_M = 2 ** 32 - 1;

type Stored = Pick<Plan, "options" | "weights"> & { problem: ProblemWithoutDemand };
type OnFault = (fault: Fault) => void;

function refuse(fault: Fault): never {
  throw new InputError(`${describeFault(fault)}. Run orbweave verify to list every fault.`);
}

function whyNoWeight(a: number, b: number, extraM: number, satellites: number): string | null {
  const stranger = [a, b].find((end) => !isIndex(end, satellites));
  if (stranger !== undefined) return `there is no satellite ${stranger}; indices run from 0 to ${satellites - 1}`;
  if (a > b) return `a must be less than b; write ${b},${a}`;
  if (isIndex(extraM, MAX_EXTRA_M + 1)) return null;
  return `extra_m is ${extraM}, but must be a whole number of metres from 0 to ${MAX_EXTRA_M}`;
}

/** Reports the rows of no state. */
export function checkWeightStates({ problem: { span }, weights }: Stored, onFault: OnFault = refuse): void {
  for (const wiring of ["plan", "grid"] as const) {
    for (const [state, rows] of weights?.[wiring] ?? []) {
      const message = `there is no state ${state}; states run from 0 to ${span.states - 1}`;
      for (let at = 0; at < rows.length && !isIndex(state, span.states); at += ROW_STRIDE) {
        onFault({ file: WEIGHT_FILES[wiring], line: rows[at], state: null, message });
      }
    }
  }
}

/** Links with their stored weights, if the plan has any. A faulty row is reported, and counts for nothing. */
export function withStoredWeights(
  { problem, options, weights }: Stored,
  wiring: keyof ByWiring<never>,
  state: number,
  links: LinkList,
  onFault: OnFault = refuse,
): Network {
  const network = untunedNetwork(links, options.routing);
  if (!weights) return network;
  const rows = weights[wiring].get(state) ?? [];
  const positions = new Map(Array.from(linkKeys(links), (key, link) => [key, link]));
  const extraM = new Uint32Array(links.length / 2);
  const lines = new Uint32Array(links.length / 2);
  for (let at = 0; at < rows.length; at += ROW_STRIDE) {
    const [line, a, b, metres] = rows.slice(at, at + ROW_STRIDE);
    const fault = (text: string): void => onFault({ file: WEIGHT_FILES[wiring], line, state, message: text });
    const why = whyNoWeight(a, b, metres, problem.constellation.satellites.length);
    const link = positions.get(linkKey(a, b));
    if (why) fault(why);
    else if (link === undefined) {
      // Another version may wire the grid otherwise, so a link that the grid lacks is no fault.
      if (wiring === "plan") fault(`link ${a}-${b} is not up in this state; remove the row`);
    } else if (lines[link] > 0) fault(`link ${a}-${b} is also on line ${lines[link]}; keep one row`);
    else {
      extraM[link] = metres;
      lines[link] = line;
    }
  }
  return { ...network, extraM };
}

/** What a stored plan holds in a state, from the runs that are up in it. */
export function networkOfRuns(plan: Stored, state: number, up: readonly LinkRun[], onFault?: OnFault): Network {
  return withStoredWeights(plan, "plan", state, Int32Array.from(up.flatMap(({ a, b }) => [a, b])), onFault);
}

/** The grid that a stored plan was set beside. */
export function storedGrid(plan: Stored, instance: Instance, state: number, onFault?: OnFault): Network {
  return withStoredWeights(plan, "grid", state, gridLinksIn(instance, state), onFault);
}
