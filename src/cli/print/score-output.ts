import type { Rescored, Scores } from "../../analysis/score/scores.js";
import { beside, WIRINGS } from "../../analysis/score/wirings.js";
import { scoresCsv, UNLIMITED } from "../../formats/sites/scores-table.js";
import { scoresTable } from "./ground-text.js";
import { counted, ranges } from "./wording.js";

export { scoresCsv };

export interface ScoreOutput {
  scored: Rescored;
  /** What JSON has besides the figures. */
  fields: object;
  /** What helps to read the table. */
  notes: string[];
  /** What must be said whatever the form. */
  warnings: string[];
}

export function scoresText({ scored: { columns, states, summary }, notes, warnings }: ScoreOutput): string {
  return [scoresTable(`Over ${counted(states.length, "state")}`, columns, summary), ...notes, ...warnings].join("\n");
}

const stored = (value: number | null) => (value === Infinity ? UNLIMITED : value);

export function scoresJson({ scored: { states, summary }, fields }: ScoreOutput): object {
  const storedAll = (scores: Scores) =>
    Object.fromEntries(Object.entries(scores).map(([name, value]) => [name, stored(value)]));
  return {
    ...fields,
    summary: beside((wiring) => storedAll(summary[wiring])),
    states: states.map((each) => ({ state: each.state, ...beside((wiring) => storedAll(each[wiring])) })),
  };
}

/** Says where the search for the best routing ran out of rounds before its range was as narrow as was asked. */
export function looseNotes({ states }: Rescored, error = 0): string[] {
  const isLoose = ({ multipath_at_least: least, multipath_at_most: most }: Scores) =>
    (most ?? 0) > (1 + error + 1e-9) * (least ?? 0);
  const loose = states.filter((each) => WIRINGS.some((wiring) => isLoose(each[wiring]))).map(({ state }) => state);
  if (loose.length === 0) return [];
  return [
    `The multipath range holds, but is wider than was asked, in ${counted(loose.length, "state")}: ${ranges(loose)}.`,
  ];
}
