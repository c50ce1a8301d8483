// The columns of a link list that say when a link is up.
import type { LinkRun } from "../../links/link-runs.js";
import { columnKey, role } from "../input/column.js";
import type { Layout, TableRow } from "../input/row.js";

type States = Pick<LinkRun, "firstState" | "lastState">;

export const ALWAYS: States = { firstState: 0, lastState: Infinity };

const STEPS = ["state", "snapshot", "step", "timestep", "slot", "timeslot"];
const OPENING = ["first", "start", "begin", "from"];
const CLOSING = ["last", "end", "stop", "to"];
const S_PER_UNIT = { s: 1, sec: 1, seconds: 1, ms: 0.001, min: 60 };
const joined = (words: string[], nouns: string[]) =>
  nouns.flatMap((noun) => words.flatMap((word) => [`${word}_${noun}`, `${noun}_${word}`]));

const STATE = role(STEPS, { "": 1, index: 1, id: 1 });
const [FIRST, LAST] = [OPENING, CLOSING].map((words) => role(joined(words, STEPS)));
const TIME = role(["time", "t", "elapsed"], S_PER_UNIT);
const [START, END] = [OPENING, CLOSING].map((words) => role([...words, ...joined(words, ["time", "t"])], S_PER_UNIT));

/** A name that may say when a link is up. To ignore it would make every link last for ever. */
export const isAboutTime = (name: string): boolean =>
  /^(t|first|last|until|start|begin|end|stop|up|down|active)(s|ms|ns)?$|state|snapshot|^time|epoch|^date|utc|^(start|end|stop)(time|date)|^t(start|end)|^(step|slot)$/.test(
    columnKey(name),
  );

/** Null for a table whose links are always up. */
export function statesReader(layout: Layout, stateS: number): ((row: TableRow) => States) | null {
  if (layout.find(FIRST) ?? layout.find(LAST)) {
    const [first, last] = [FIRST, LAST].map((one) => layout.require(one).name);
    return (row) => ({ firstState: row.integer(first), lastState: row.integer(last) });
  }
  const only = (state: number) => ({ firstState: state, lastState: state });
  const state = layout.find(STATE);
  if (state) return (row) => only(row.integer(state.name));

  function stateAt(row: TableRow, { name, unit }: { name: string; unit: number }): number {
    const states = (row.number(name) * unit) / stateS;
    if (Math.abs(states - Math.round(states)) < 1e-6) return Math.round(states);
    throw row.error(
      `${name} is ${row.text(name)}, but links change only between states, every ${stateS} s. Set time.state_s to suit, or give first_state and last_state.`,
    );
  }
  const [start, end, time] = [START, END, TIME].map((one) => layout.find(one));
  if (start && end) return (row) => ({ firstState: stateAt(row, start), lastState: stateAt(row, end) - 1 });
  if (time) return (row) => only(stateAt(row, time));
  const unclear = layout.columns.find(isAboutTime);
  if (unclear === undefined) return null;
  throw layout.error(
    `${unclear} does not make plain when a link is up. Name the columns state, first_state and last_state, time_s, or start_s and end_s.`,
  );
}
