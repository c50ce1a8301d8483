import { csvLine } from "../formats/exports/csv.js";
import type { Rescored, Scores } from "../planning/rescore/scores.js";
import type { Gap, GroundRescored } from "../planning/rescore/under-ground.js";
import { beside, WIRINGS } from "../planning/rescore/wirings.js";
import { counted, decimal, ranges, significant, table } from "./wording.js";

export interface ScoreOutput {
  scored: Rescored;
  /** What JSON has besides the figures. */
  fields: object;
  /** What helps to read the table. */
  notes: string[];
  /** What must be said whatever the form. */
  warnings: string[];
}

const MOST_GAPS_SHOWN = 10;
/** JSON has no infinity, and null already means that there is no value. */
const UNLIMITED = "unlimited";

function shown(value: number | null): string {
  if (value === null) return "-";
  if (value === Infinity) return UNLIMITED;
  return value >= 1000 ? decimal(value) : significant(value);
}

export function scoresText({ scored: { columns, states, summary }, notes, warnings }: ScoreOutput): string {
  const rows = columns.map(({ name, label }) => [label, ...WIRINGS.map((wiring) => shown(summary[wiring][name]))]);
  return [
    table([[`Over ${counted(states.length, "state")}`, "this plan", "grid"], ...rows]),
    ...notes,
    ...warnings,
  ].join("\n");
}

const stored = (value: number | null) => (value === Infinity ? UNLIMITED : value);

export function* scoresCsv({ columns, states }: Rescored): Generator<string> {
  yield csvLine(["state", "wiring", ...columns.map(({ name }) => name)]);
  for (const each of states) {
    for (const wiring of WIRINGS)
      yield csvLine([each.state, wiring, ...columns.map(({ name }) => stored(each[wiring][name]) ?? "")]);
  }
}

export function scoresJson({ scored: { states, summary }, fields }: ScoreOutput): object {
  const storedAll = (scores: Scores) =>
    Object.fromEntries(Object.entries(scores).map(([name, value]) => [name, stored(value)]));
  return {
    ...fields,
    summary: beside((wiring) => storedAll(summary[wiring])),
    states: states.map((each) => ({ state: each.state, ...beside((wiring) => storedAll(each[wiring])) })),
  };
}

export function gapNotes({ uncovered, unjoined }: GroundRescored): string[] {
  const note = (title: string, gaps: Gap[]): string[] => {
    if (gaps.length === 0) return [];
    const lines = gaps
      .slice(0, MOST_GAPS_SHOWN)
      .map(
        ({ sites, states }) => `  ${sites.join(" to ")}: ${states.length === 1 ? "state" : "states"} ${ranges(states)}`,
      );
    const more =
      gaps.length > MOST_GAPS_SHOWN ? [`  and ${decimal(gaps.length - MOST_GAPS_SHOWN)} more, which --json lists`] : [];
    return [[`${title}; the other figures leave that demand out:`, ...lines, ...more].join("\n")];
  };
  return [
    ...note(`No satellite is in view of ${counted(uncovered.length, "site")}`, uncovered),
    ...note(`This plan has no path for ${counted(unjoined.plan.length, "pair")}`, unjoined.plan),
    ...note(`The grid has no path for ${counted(unjoined.grid.length, "pair")}`, unjoined.grid),
  ];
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
