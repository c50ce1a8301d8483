import { Instance } from "../../links/instance.js";
import { linkChanges } from "../../links/link-list.js";
import { runsByState } from "../../links/link-runs.js";
import type { Fault } from "../../model/fault.js";
import type { LinkList } from "../../model/rules.js";
import { acquisitionCost } from "../../planning/change-cost.js";
import type { Plan } from "../../planning/plan.js";
import { changeFaults, cycleFaults } from "../../planning/rules/change-faults.js";
import { LinkChecker } from "../../planning/rules/link-faults.js";
import { rowsByState, untidyRuns, validRuns } from "../../planning/rules/row-faults.js";
import { scorePlain } from "../../routing/satellites/plain.js";
import { snapshotOf } from "../../routing/snapshot.js";
import { GroundChecker } from "./ground.js";
import { frontFaults, type Recomputed, recordFaults } from "./metrics.js";
import { trueObjectives } from "./objectives.js";

/** Faults beyond this many are counted but not kept: one wrong rule can fault every link of every state. */
export const MAX_FAULTS_KEPT = 1000;

export interface Verdict {
  faultCount: number;
  /** The first MAX_FAULTS_KEPT. */
  faults: Fault[];
  /** Untidiness that breaks no rule. */
  warnings: string[];
}

/** Rechecks every rule and figure of a plan with the plain scorer, trusting nothing but its problem and options. */
export function verifyPlan(plan: Plan): Verdict {
  const steps = verifyByState(plan);
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}

/** The same, pausing after each state with the fraction that is done. */
export function* verifyByState(plan: Plan): Generator<number, Verdict> {
  const { problem, options } = plan;
  const { states, stateS } = problem.span;
  const verdict: Verdict = { faultCount: 0, faults: [], warnings: untidyRuns(plan.runs) };
  const report = (fault: Fault) => {
    if (++verdict.faultCount <= MAX_FAULTS_KEPT) verdict.faults.push(fault);
  };
  const reportAll = (faults: Iterable<Fault>) => {
    for (const fault of faults) report(fault);
  };

  const runs = validRuns(plan, report);
  const records = rowsByState("states.csv", plan.states, states, report);
  const fronts = rowsByState("fronts.csv", plan.fronts, states, report);
  const checker = new LinkChecker(problem, new Instance(problem), options.static);
  const ground = new GroundChecker(plan, report);
  let first: LinkList | undefined;
  let previous: LinkList | undefined;
  let state = 0;
  for (const up of runsByState(runs, states)) {
    const links = Int32Array.from(up.flatMap(({ a, b }) => [a, b]));
    const snapshot = snapshotOf(problem, state);
    const score = scorePlain(snapshot, links);
    const { stats } = score;
    const recomputed: Recomputed = {
      state,
      startS: state * stateS,
      endS: (state + 1) * stateS,
      linkCount: up.length,
      changes: linkChanges(previous ?? links, links),
      stats,
      busiestGbps: stats.maxLoad * (problem.rules.capacity?.gbpsPerLoad ?? 0),
      change: acquisitionCost(problem.rules.setupS, previous, links, (kept) => scorePlain(snapshot, kept).stats),
    };
    reportAll(checker.faults(state, up, links));
    reportAll(changeFaults(options, state, recomputed.changes));
    reportAll(recordFaults(records[state], recomputed));
    const groundScore = ground.check(state, snapshot, links);
    reportAll(frontFaults(fronts[state], recomputed, trueObjectives(snapshot, links, score, groundScore)));
    first ??= links;
    previous = links;
    state++;
    yield state / states;
  }
  if (previous && first) reportAll(cycleFaults(plan, linkChanges(previous, first)));
  verdict.warnings.push(...ground.warnings);
  return verdict;
}
