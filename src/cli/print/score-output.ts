import type { ScoreResult } from "../../api/score.js";
import { counted } from "../../metrics/format.js";
import { type ByWiring, byWiring, type Metrics, WIRINGS } from "../../metrics/measure.js";
import { UNLIMITED } from "../../metrics/stored-values.js";
import { seriesTables } from "../../metrics/tables.js";
import { gapNotes, throughputNote } from "./gaps-text.js";
import { limitsJson, limitsText } from "./limits-output.js";
import { ranges, table } from "./wording.js";

export function scoresText({ detail: { scored }, states, throughputUnit }: ScoreResult): string[] {
  const limits = limitsText(scored.limits);
  // The limits are the measures of their traffic that tables leave out.
  const [{ rows }] = seriesTables(scored.summary, ({ from, shown }) => shown || (!from && limits.length === 0));
  const key = `Over ${counted(states.length, "state")}: the worst state for a count or a worst value, and otherwise the mean.`;
  return [
    table(rows),
    ...(limits.length > 0 ? ["", ...limits] : []),
    key,
    ...(throughputUnit ? [throughputNote(throughputUnit)] : []),
  ];
}

const withEveryDigit = (metrics: Metrics): object =>
  Object.fromEntries(Object.entries(metrics).map(([key, value]) => [key, value === Infinity ? UNLIMITED : value]));

export function scoresJson({ detail, summary, states, throughputUnit, uncovered, unjoined }: ScoreResult): object {
  const { demand, scored } = detail;
  const stored = (metrics: ByWiring<Metrics>) => byWiring((wiring) => withEveryDigit(metrics[wiring]));
  const rows = states.map((each) => ({ state: each.state, ...stored(each) }));
  return {
    demand,
    ...limitsJson(scored.limits, summary.plan),
    throughput_unit: throughputUnit,
    uncovered,
    unjoined,
    summary: stored(summary),
    states: rows,
  };
}

/** What lacks service, and where the search for the best routing ran out of rounds before its range was as narrow as was asked. */
export function scoreCautions({ detail: { scored }, states }: ScoreResult, percent = 0): string[] {
  const isLoose = (metrics: Metrics): boolean =>
    ["multipath", "multipath_utilisation"].some(
      (name) => (metrics[`${name}_at_most`] ?? 0) > (1 + percent / 100 + 1e-9) * (metrics[`${name}_at_least`] ?? 0),
    );
  const loose = states.filter((each) => WIRINGS.some((wiring) => isLoose(each[wiring]))).map(({ state }) => state);
  const wider = `The multipath range holds, but is wider than was asked, in ${counted(loose.length, "state")}: ${ranges(loose)}.`;
  return [...gapNotes(scored), ...(loose.length > 0 ? [wider] : [])];
}
