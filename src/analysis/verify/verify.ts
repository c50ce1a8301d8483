import { Instance } from "../../links/instance.js";
import { linkChanges } from "../../links/link-list.js";
import { runsByState } from "../../links/link-runs.js";
import type { Metrics } from "../../metrics/measure.js";
import { describeFault, type Fault, type Verdict } from "../../model/fault.js";
import { gridLinksIn } from "../../planning/baselines.js";
import { StateMeter } from "../../planning/measure.js";
import { holdsLinks, type MetricRow, type Plan } from "../../planning/plan.js";
import { changeFaults, cycleFaults } from "../../planning/rules/change-faults.js";
import { LinkChecker } from "../../planning/rules/link-faults.js";
import { metricRowsByState, rowsByState, untidyRuns, validRuns } from "../../planning/rules/row-faults.js";
import { UnlinkableTally } from "../../planning/rules/unlinkable-tally.js";
import { checkWeightStates, networkOfRuns, withStoredWeights } from "../../planning/stored-networks.js";
import type { Network } from "../../routing/network.js";
import { trafficsOf } from "../../traffic/kinds.js";
import { beatenBounds, frontFaults, rowMismatches } from "./metrics.js";

/** Faults beyond this many are counted but not kept: one wrong rule can fault every link of every state. */
export const MAX_FAULTS_KEPT = 1000;

/**
 * Rechecks every rule and figure of a plan with the plain scorer, trusting nothing but its problem and options.
 * It pauses after each state with the fraction that is done.
 */
export function* verifyByState(plan: Plan): Generator<number, Omit<Verdict, "ok">> {
  const { problem, options } = plan;
  const { states, stateS } = problem.span;
  const verdict: Omit<Verdict, "ok"> = { faultCount: 0, faults: [], warnings: untidyRuns(plan.runs) };
  const onFault = (fault: Fault) => {
    if (++verdict.faultCount <= MAX_FAULTS_KEPT) verdict.faults.push(fault);
  };
  const reportAll = (faults: Iterable<Fault>) => {
    for (const fault of faults) onFault(fault);
  };

  const runs = validRuns(plan, onFault);
  checkWeightStates(plan, onFault);
  const metricRows = metricRowsByState(plan, onFault);
  const fronts = rowsByState("fronts.csv", plan.fronts, states, onFault);
  if (plan.inheritedChanges) reportAll(changeFaults(options, 0, plan.inheritedChanges));
  const instance = new Instance(problem);
  const isStatic = holdsLinks(options, plan.origin);
  const checker = new LinkChecker(instance, isStatic);
  const unlinkable = new UnlinkableTally(instance, isStatic);
  const hasGroundTraffic = trafficsOf(problem).length > 1;
  let first: Network | undefined;
  let before: Network | undefined;
  let gridWarning: string | undefined;
  let state = 0;
  for (const up of runsByState(runs, states)) {
    const network = networkOfRuns(plan, state, up, onFault);
    const { links } = network;
    const meter = new StateMeter(problem, state, "plain");
    const measured = meter.measure(network);
    const times = { start_s: state * stateS, end_s: (state + 1) * stateS };
    const actual = {
      ...times,
      ...measured.metrics,
      ...meter.linkMetrics(network, before),
      ...meter.weightMetrics(network, before),
    };
    reportAll(checker.faults(state, up, links));
    unlinkable.add(state, links);
    reportAll(changeFaults(options, state, linkChanges(before?.links ?? links, links)));
    for (const row of metricRows[state]) {
      const wrong = [...rowMismatches(row, "plan", actual, problem), ...beatenBounds(row, actual, problem)];
      reportAll(wrong.map((text) => ({ file: row.file, line: row.line, state, message: text })));
    }
    reportAll(frontFaults(fronts[state], meter, links, measured));
    const isGridChecked = gridWarning === undefined && hasGroundTraffic;
    const grid = withStoredWeights(
      plan,
      "grid",
      state,
      isGridChecked ? gridLinksIn(instance, state) : new Int32Array(),
      onFault,
    );
    if (isGridChecked) gridWarning = gridMismatch(meter, grid, metricRows[state], measured.metrics);
    first ??= network;
    before = network;
    yield ++state / states;
  }
  if (before && first) reportAll(cycleFaults(plan, linkChanges(before.links, first.links)));
  verdict.warnings.push(...unlinkable.warnings());
  if (gridWarning) verdict.warnings.push(gridWarning);
  return verdict;
}

/**
 * A value of the grid that differs is no fault of the plan: another version may wire the grid otherwise.
 * Between satellites the grid is not checked at all, as that would double the time.
 */
function gridMismatch(meter: StateMeter, grid: Network, rows: MetricRow[], measured: Metrics): string | undefined {
  const { problem, state } = meter;
  const { metrics } = meter.measureOwn(grid);
  const beside = meter.besideGrid(grid, measured);
  for (const row of rows) {
    const [text] = [...rowMismatches(row, "grid", metrics, problem), ...rowMismatches(row, "plan", beside, problem)];
    if (!text) continue;
    const first = describeFault({ file: row.file, line: row.line, state, message: `the grid's ${text}` });
    return `${first}. Later rows of the grid were not checked; orbweave score gives them all.`;
  }
  return undefined;
}
