import { compareRuns, type LinkRun } from "../../links/link-runs.js";
import { WIRINGS } from "../../metrics/measure.js";
import { InputError } from "../../model/errors.js";
import { describeFault, type Fault, isIndex } from "../../model/fault.js";
import type { ProblemWithoutDemand } from "../../model/problem.js";
import { groupsOf } from "../../traffic/kinds.js";
import type { MetricRow, Plan, Row } from "../plan.js";
import { checkWeightStates } from "../stored-networks.js";

export function whyNoRun({ a, b, firstState, lastState }: LinkRun, satellites: number, states: number): string | null {
  const stranger = [a, b].find((end) => !isIndex(end, satellites));
  if (stranger !== undefined) return `there is no satellite ${stranger}; indices run from 0 to ${satellites - 1}`;
  if (a === b) return `satellite ${a} is linked to itself; remove the row`;
  const outside = [firstState, lastState].find((state) => !isIndex(state, states));
  if (outside !== undefined) return `there is no state ${outside}; states run from 0 to ${states - 1}`;
  return firstState > lastState ? `first_state ${firstState} is after last_state ${lastState}` : null;
}

export function turnedRound({ a, b, terminals, ...rest }: Row<LinkRun>): Row<LinkRun> {
  return { ...rest, a: b, b: a, ...(terminals && { terminals: [terminals[1], terminals[0]] }) };
}

/** The sorted runs, for a command that cannot go on if any is not valid. */
export function usableRuns(plan: Plan): Row<LinkRun>[] {
  checkWeightStates(plan);
  return validRuns(plan, (fault) => {
    throw new InputError(`${describeFault(fault)}. Run orbweave verify to list every fault.`);
  });
}

/** The runs that the other checks can use: in range, with a < b, and no link twice in a state. */
export function validRuns(
  { runs, problem }: { runs: Plan["runs"]; problem: ProblemWithoutDemand },
  onFault: (fault: Fault) => void,
): Row<LinkRun>[] {
  const fault = (line: number, text: string, state: number | null = null) =>
    onFault({ file: "links.csv", line, state, message: text });
  const inRange = runs.flatMap((run) => {
    const why = whyNoRun(run, problem.constellation.satellites.length, problem.span.states);
    if (why) fault(run.line, why);
    else if (run.a > run.b) fault(run.line, `a must be less than b; write ${run.b},${run.a}`);
    return why ? [] : [run.a < run.b ? { ...run } : turnedRound(run)];
  });

  const valid: Row<LinkRun>[] = [];
  for (const run of inRange.sort(compareRuns)) {
    const before = valid.at(-1);
    if (before?.a === run.a && before.b === run.b && run.firstState <= before.lastState) {
      fault(run.line, `link ${run.a}-${run.b} is also on line ${before.line}; join the two rows`, run.firstState);
      before.lastState = Math.max(before.lastState, run.lastState);
    } else valid.push(run);
  }
  return valid;
}

/** Departures from the form of links.csv that leave the schedule's meaning as it is. */
export function untidyRuns(runs: readonly Row<LinkRun>[]): string[] {
  const sorted = runs.toSorted(compareRuns);
  const misplaced = runs.find((run, at) => at > 0 && compareRuns(runs[at - 1], run) > 0);
  const continued = sorted.find((run, at) => {
    const before = sorted[at - 1];
    return at > 0 && before.a === run.a && before.b === run.b && before.lastState + 1 === run.firstState;
  });
  return [
    misplaced &&
      `links.csv line ${misplaced.line} is out of order; other tools expect rows sorted by a, b, first_state.`,
    continued && `links.csv line ${continued.line} continues another row; other tools expect one row per unbroken run.`,
  ].filter((text) => text !== undefined);
}

/** By state, its row of states.csv and its row for each wiring in any other file. One that is missing or repeated is a fault. */
export function metricRowsByState({ problem, metricRows }: Plan, onFault: (fault: Fault) => void): MetricRow[][] {
  const found = Array.from({ length: problem.span.states }, (): MetricRow[] => []);
  const files = groupsOf(problem).map((group) => group.file);
  for (const file of new Set(files.reverse())) {
    const ofFile = metricRows.filter((row) => row.file === file);
    for (const [state, rows] of rowsByState(file, ofFile, found.length, onFault).entries()) {
      for (const wiring of file === "states.csv" ? [undefined] : WIRINGS) {
        const [row, ...repeats] = rows.filter((one) => one.wiring === wiring);
        if (row) found[state].push(row);
        else onFault({ file, line: null, state, message: `the state has no row${wiring ? ` for the ${wiring}` : ""}` });
        for (const { line } of repeats) {
          onFault({ file, line, state, message: `the ${wiring ?? "state"} is also on line ${row.line}; keep one row` });
        }
      }
    }
  }
  return found;
}

/** The rows of each state, in file order. A row of no state is a fault. */
export function rowsByState<T extends Row<{ state: number }>>(
  file: Fault["file"],
  rows: readonly T[],
  states: number,
  onFault: (fault: Fault) => void,
): T[][] {
  const grouped = Array.from({ length: states }, (): T[] => []);
  for (const row of rows) {
    const message = `there is no state ${row.state}; states run from 0 to ${states - 1}`;
    if (isIndex(row.state, states)) grouped[row.state].push(row);
    else onFault({ file, line: row.line, state: null, message });
  }
  return grouped;
}
