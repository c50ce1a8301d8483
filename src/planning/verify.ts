import { linkChanges } from "../links/link-list.js";
import type { LinkList } from "../links/rules.js";
import { scorePlain } from "../routing/plain.js";
import { sceneOf } from "../routing/scene.js";
import { changeCost } from "./change-cost.js";
import { runsByState } from "./link-runs.js";
import type { Plan } from "./plan.js";
import { changeFaults, cycleFaults } from "./verify-changes.js";
import type { Fault } from "./verify-fault.js";
import { frontFaults, recordFaults, type Truth } from "./verify-figures.js";
import { GroundChecker } from "./verify-ground.js";
import { LinkChecker } from "./verify-links.js";
import { trueObjectives } from "./verify-objectives.js";
import { rowsByState, soundRuns, untidyRuns } from "./verify-rows.js";

/** Faults beyond this many are counted but not kept: one wrong rule can fault every link of every state. */
export const MOST_FAULTS_KEPT = 1000;

export interface Verdict {
  faultCount: number;
  /** The first MOST_FAULTS_KEPT. */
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
    if (++verdict.faultCount <= MOST_FAULTS_KEPT) verdict.faults.push(fault);
  };
  const reportAll = (faults: Iterable<Fault>) => {
    for (const fault of faults) report(fault);
  };

  const runs = soundRuns(plan, report);
  const records = rowsByState("states.csv", plan.states, states, report);
  const fronts = rowsByState("fronts.csv", plan.fronts, states, report);
  const checker = new LinkChecker(problem);
  const ground = new GroundChecker(plan, report);
  let first: LinkList | undefined;
  let previous: LinkList | undefined;
  let state = 0;
  for (const up of runsByState(runs, states)) {
    const links = Int32Array.from(up.flatMap(({ a, b }) => [a, b]));
    const scene = sceneOf(problem, state);
    const score = scorePlain(scene, links);
    const { figures } = score;
    const truth: Truth = {
      state,
      startS: state * stateS,
      endS: (state + 1) * stateS,
      linkCount: up.length,
      changes: linkChanges(previous ?? links, links),
      figures,
      busiestGbps: figures.maxLoad * (problem.rules.capacity?.gbpsPerLoad ?? 0),
      change: changeCost(problem.rules.setupS, previous, links, (kept) => scorePlain(scene, kept).figures),
    };
    reportAll(checker.faults(state, up, links));
    reportAll(changeFaults(options, state, truth.changes));
    reportAll(recordFaults(records[state], truth));
    const groundScore = ground.check(state, scene, links);
    reportAll(frontFaults(fronts[state], truth, trueObjectives(scene, links, score, groundScore)));
    first ??= links;
    previous = links;
    state++;
    yield state / states;
  }
  if (previous && first) reportAll(cycleFaults(plan, linkChanges(previous, first)));
  verdict.warnings.push(...ground.warnings);
  return verdict;
}
