import type { LinkRun } from "../../links/link-runs.js";
import type { Terminals } from "../../links/terminals/terminals.js";
import { type Fault, isIndex } from "../../model/fault.js";
import type { Row } from "../plan.js";

/** Checks the terminals that the runs up in a state name, and that each link has kept those it had `before`. */
export function* terminalFaults(
  terminals: Terminals,
  state: number,
  runs: Row<LinkRun>[],
  before: Row<LinkRun>[],
): Generator<Fault> {
  const ended = new Map(before.filter((run) => run.lastState < state).map((run) => [`${run.a}-${run.b}`, run]));
  const users = new Map<string, Row<LinkRun>>();
  for (const run of runs) {
    const { a, b, line, firstState } = run;
    const fault = (problem: string): Fault => ({
      file: "links.csv",
      line,
      state,
      message: `link ${a}-${b} ${problem}`,
    });
    const isNew = state === firstState;
    if (!run.terminals) {
      if (isNew) yield fault("names no terminals; fill in terminal_a and terminal_b");
      continue;
    }
    const earlier = ended.get(`${a}-${b}`);
    if (earlier?.terminals && earlier.terminals.join() !== run.terminals.join()) {
      yield fault(`changes terminals from line ${earlier.line} with no break; a link keeps them while it lasts`);
    }
    for (const [own, other, terminal] of [
      [a, b, run.terminals[0]],
      [b, a, run.terminals[1]],
    ]) {
      const name = `terminal ${terminal} of satellite ${own}`;
      if (!isIndex(terminal, terminals.count(own))) {
        if (isNew) yield fault(`names ${name}, whose terminals run from 0 to ${terminals.count(own) - 1}`);
        continue;
      }
      const user = users.get(name);
      if (user && (isNew || state === user.firstState)) yield fault(`uses ${name}, and so does line ${user.line}`);
      users.set(name, run);
      // Where no terminal at all can serve, the link is reported as unusable.
      const why = terminals.mask(own, other, state) !== 0 && terminals.why(own, other, state, 1 << terminal);
      if (why) yield fault(`cannot use its terminal: ${why}`);
    }
  }
}
