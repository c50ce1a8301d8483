import type { LoadedScenario } from "../../formats/scenario/load.js";
import { walkerShellOf } from "../../formats/scenario/schema/shell-schema.js";
import { counted } from "../../metrics/format.js";
import type { Metrics } from "../../metrics/measure.js";
import { MEASURES } from "../../metrics/select.js";
import { rounded } from "../../metrics/stored-values.js";
import type { SearchOptions } from "../../model/options.js";
import type { PlanRecord } from "../../planning/plan-record.js";
import type { Validity } from "../../planning/rules/validity.js";
import { trafficOf } from "../../traffic/kinds.js";
import { gatewaysOf } from "../../traffic/traffic.js";
import { routingCell } from "../plan-row.js";

export const SWEEP_PAGE = "sweep.html";
export const SWEEP_TABLE = "sweep.csv";
export const figureFile = (name?: string): string => `sweep-${name}.svg`;
export const CURVES = ["load-delay", "load-changes", "delay-changes"];
const FIGURES = ["trade-off", ...CURVES, ...MEASURES.flatMap(({ chart }) => chart?.name ?? [])];
export const SWEEP_FILES = [SWEEP_PAGE, SWEEP_TABLE, ...FIGURES.map(figureFile)];

export type Outcome = { impossible: string } | (Validity & { record: PlanRecord });

/** `unsound` has a plan and figures, but breaks a rule; `impossible` has neither. */
type Status = "ok" | "unsound" | "impossible";

/** The further columns of a sweep of preferences or caps. `baseline` is a method, or `static`. */
export interface Steering {
  preference: number | null;
  max_new_links: number | null;
  baseline: string | null;
}

/** Whether the case is a point of a trade-off curve. */
export const isSteered = ({ steering }: SweepRow): boolean => steering?.baseline === null;

export type SweepRow = ReturnType<typeof sweepRow>;

function ending(outcome: Outcome): { status: Status; reason: string | null } {
  if ("impossible" in outcome) return { status: "impossible", reason: outcome.impossible };
  const { split, brokenOption } = outcome;
  if (split) {
    const reason = `A rule is broken in ${counted(split.states.length, "state")}. In state ${split.states[0]}, ${split.why}.`;
    return { status: "unsound", reason };
  }
  if (brokenOption) return { status: "unsound", reason: `In state ${brokenOption.state}, ${brokenOption.message}.` };
  return { status: "ok", reason: null };
}

/** What a case is, and how it ended. The four keys of a shell are null unless the constellation is one Walker shell. */
export function sweepRow(
  name: string,
  inputs: LoadedScenario,
  options: SearchOptions,
  outcome: Outcome,
  steering?: Steering,
) {
  const { constellation, links, time } = inputs.scenario;
  const gateways = gatewaysOf(trafficOf(inputs.problem)).length;
  const shell = constellation.shells?.length === 1 ? walkerShellOf(constellation.shells[0]) : null;
  const columns = {
    case: name,
    planes: shell?.planes ?? null,
    per_plane: shell?.perPlane ?? null,
    phasing: shell?.phasing ?? null,
    altitude_km: shell && rounded(shell.altitudeKm),
    terminals: links.terminals,
    max_range_km: links.max_range_km,
    ...(links.capacity_gbps !== null && { link_gbps: links.capacity_gbps }),
    ...(gateways > 0 && { gateways }),
    method: options.method,
    ...routingCell(options),
    seed: options.seed,
    satellites: inputs.problem.constellation.satellites.length,
    states: time.states,
    ...ending(outcome),
  };
  const metrics: Metrics = "record" in outcome ? outcome.record.summary.plan : {};
  return { columns, metrics, steering };
}
