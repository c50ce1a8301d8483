import { option } from "../../../model/errors.js";
import type { MeanElements } from "../../../orbits/constellation.js";
import { type ExportJob, intervalOf } from "../job.js";
import { type Drift, Fitter, MAX_DRIFT_KM } from "./fitter.js";

/** `isWholePlan` is whether one set of orbits had to serve for every state. */
export function warnOfDrift({ plan, singleRun, warn }: ExportJob, drift: Drift, isWholePlan: boolean): void {
  if (drift.km <= MAX_DRIFT_KM) return;
  const atFirst =
    drift.firstStateKm === undefined ? "" : `, and ${drift.firstStateKm.toFixed(2)} km in the first state`;
  const remedy =
    isWholePlan && plan.problem.span.states > 1
      ? `For closer orbits at any time, export that state with ${option("state")}${singleRun ? ` in place of ${option("singleRun")}` : ""}.`
      : "For closer orbits, plan shorter states.";
  warn(
    `Under SGP4 the exported orbits are up to ${drift.km.toFixed(1)} km from the plan's ` +
      `(satellite ${drift.satellite} at ${Math.round(drift.timeS)} s)${atFirst}. ${remedy}`,
  );
}

/** The sets that a plan was made from, if it has them and no state is asked for; otherwise refitted ones. */
export function elementSets(job: ExportJob, asWritten = (set: MeanElements) => set): MeanElements[] {
  const { constellation, span } = job.plan.problem;
  const fitter = new Fitter(job.plan.problem);
  const isWholePlan = job.state === undefined;
  const own = isWholePlan && constellation.orbits.kind === "elements" && constellation.orbits.sets.map(asWritten);
  const { sets, drift } = own ? { sets: own, drift: fitter.driftOf(own, intervalOf(span)) } : fitter.over(job.state);
  warnOfDrift(job, drift, isWholePlan);
  return sets;
}
