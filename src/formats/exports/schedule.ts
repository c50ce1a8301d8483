import type { LinkRun } from "../../links/link-runs.js";
import { allOf, terminalsIn } from "../../links/terminals/matching.js";
import { InputError } from "../../model/errors.js";
import type { Plan, Row } from "../../planning/plan.js";
import { usableRuns } from "../../planning/rules/row-faults.js";
import { csvLine, secondsCell, textCell } from "../output/csv.js";
import { isoTime } from "../scenario/schema/quantities.js";

const COLUMNS = "index,id,terminal,time_s,time_utc,command,partner_index,partner_id,partner_terminal,ready_s".split(
  ",",
);

type Seated = Required<Row<LinkRun>>;

/** Where the plan names no terminals all are alike, and each link takes the lowest that is free. */
function assigned(plan: Plan): Seated[] {
  const { constellation, rules } = plan.problem;
  const freeFrom = constellation.satellites.map(() => new Array<number>(rules.terminals).fill(0));
  const all = terminalsIn(allOf(rules.terminals));
  return usableRuns(plan)
    .sort((x, y) => x.firstState - y.firstState)
    .map((run) => {
      const [atA, atB] = [run.a, run.b].map((satellite, end) => {
        const wanted = run.terminals ? [run.terminals[end]] : all;
        const terminal = wanted.find((each) => freeFrom[satellite][each] <= run.firstState);
        if (terminal === undefined) {
          throw new InputError(
            `links.csv line ${run.line}: satellite ${satellite} has no free terminal for this link. Run orbweave verify.`,
          );
        }
        freeFrom[satellite][terminal] = run.lastState + 1;
        return terminal;
      });
      return { ...run, terminals: [atA, atB] };
    });
}

function* chunks({ problem }: Plan, runs: Seated[]): Generator<string> {
  const { constellation, span, rules } = problem;
  const { satellites, startMs } = constellation;
  const setupS = rules.setupS ?? 0;
  const endsOf = satellites.map((): { run: Seated; end: number }[] => []);
  for (const run of runs) for (const [end, satellite] of [run.a, run.b].entries()) endsOf[satellite].push({ run, end });

  yield csvLine(COLUMNS);
  for (const [index, ends] of endsOf.entries()) {
    ends.sort((x, y) => x.run.terminals[x.end] - y.run.terminals[y.end]);
    const lines = ends.flatMap(({ run: { a, b, firstState, lastState, terminals }, end }) => {
      const partner = end === 0 ? b : a;
      const line = (command: string, timeS: number, ready: string): string =>
        csvLine([
          ...[index, textCell(satellites[index].id), terminals[end]],
          ...[secondsCell(timeS), isoTime(startMs + 1000 * timeS), command],
          ...[partner, textCell(satellites[partner].id), terminals[1 - end], ready],
        ]);
      // The first state's links are up when the plan starts.
      const acquireS = firstState === 0 ? -setupS : firstState * span.stateS;
      const acquire = line("acquire", acquireS, secondsCell(acquireS + setupS));
      return lastState + 1 < span.states ? [acquire, line("release", (lastState + 1) * span.stateS, "")] : [acquire];
    });
    yield lines.join("");
  }
}

/** Each terminal's commands in the order that it obeys them, as CSV, one chunk of text for each satellite. */
export function scheduleCsv(plan: Plan): Iterable<string> {
  return chunks(plan, assigned(plan));
}
