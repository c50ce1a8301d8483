import { mismatches } from "../../analysis/verify/metrics.js";
import type { Instance } from "../../links/instance.js";
import type { MeasureGroup } from "../../metrics/measure.js";
import { groupsOf, partOf } from "../../metrics/select.js";
import { largest } from "../../metrics/summarise.js";
import { networkIn, type PlanRecord } from "../../planning/plan-record.js";
import type { PlanRunner } from "../../planning/plan-states.js";
import { storedGrid } from "../../planning/stored-networks.js";
import type { Frame } from "./data.js";
import { frameFlowOf } from "./delivery.js";
import { pack } from "./packing.js";
import { thinFront } from "./thinning.js";

export type FrameRunner = Pick<PlanRunner, "threads" | "measure">;

/** Routes one state for its link loads, which a plan folder does not store. `stale` names the files whose row is wrong. */
export async function frameOf(
  record: PlanRecord,
  instance: Instance,
  state: number,
  runner: FrameRunner,
): Promise<{ frame: Frame; stale: string[] }> {
  const { problem, states, fronts } = record;
  const network = networkIn(record, state);
  const measured = await runner.measure({ kind: "measure", state, network });
  const gridM = record.weights && storedGrid(record, instance, state).extraM;
  const { loads, slowest = [], flow } = measured;
  const metrics = states[state];
  const isStale = (group: MeasureGroup): boolean =>
    mismatches(partOf({ ...group, prefix: "" }, metrics.plan), measured.metrics, problem).length > 0;
  return {
    frame: {
      state,
      metrics,
      front: thinFront(fronts[state]),
      slowest,
      loads: pack(Float32Array.from(loads)),
      peakLoad: largest(loads),
      ...(network.extraM && gridM && { extraM: { plan: pack(network.extraM), grid: pack(gridM) } }),
      ...(flow && { flow: frameFlowOf(flow) }),
    },
    stale: groupsOf(problem).flatMap((group) => (isStale(group) ? group.file : [])),
  };
}
