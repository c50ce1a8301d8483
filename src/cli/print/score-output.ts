import type { Rescored } from "../../analysis/score.js";
import { counted } from "../../metrics/format.js";
import type { ByWiring, Metrics } from "../../metrics/measure.js";
import { byWiring, WIRINGS } from "../../metrics/measure.js";
import { partOf } from "../../metrics/select.js";
import { storedMetrics } from "../../metrics/stored-values.js";
import { seriesTables } from "../../metrics/tables.js";
import { ranges, table } from "./wording.js";

export interface ScoreOutput {
  scored: Rescored;
  /** What JSON has besides the figures. */
  fields: object;
  /** What helps to read the table. */
  notes: string[];
  /** What must be said whatever the form. */
  warnings: string[];
}

export function scoresText({ scored: { states, summary }, notes, warnings }: ScoreOutput): string {
  const [{ rows }] = seriesTables(summary, ({ from, shown }) => !from || shown);
  const key = `Over ${counted(states.length, "state")}: the worst for a measure of the worst, and otherwise the mean.`;
  return [table(rows), key, ...notes, ...warnings].join("\n");
}

export function scoresJson({ scored: { group, states, summary }, fields }: ScoreOutput): object {
  const stored = (metrics: ByWiring<Metrics>) => byWiring((wiring) => storedMetrics(partOf(group, metrics[wiring])));
  return {
    ...fields,
    summary: stored(summary),
    states: states.map((each) => ({ state: each.state, ...stored(each) })),
  };
}

/** Says where the search for the best routing ran out of rounds before its range was as narrow as was asked. */
export function looseNotes({ states }: Rescored, error = 0): string[] {
  const isLoose = ({ ground_multipath_at_least: least, ground_multipath_at_most: most }: Metrics) =>
    (most ?? 0) > (1 + error + 1e-9) * (least ?? 0);
  const loose = states.filter((each) => WIRINGS.some((wiring) => isLoose(each[wiring]))).map(({ state }) => state);
  if (loose.length === 0) return [];
  return [
    `The multipath range holds, but is wider than was asked, in ${counted(loose.length, "state")}: ${ranges(loose)}.`,
  ];
}
