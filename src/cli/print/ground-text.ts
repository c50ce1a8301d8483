// Figures under ground demand as `plan`, `repair` and `score` print them.

import { GROUND_COLUMNS } from "../../analysis/score/ground-scores.js";
import type { Gap, GroundSummary } from "../../analysis/score/ground-summary.js";
import type { Column, Scores } from "../../analysis/score/scores.js";
import { type Beside, beside, WIRINGS } from "../../analysis/score/wirings.js";
import { storedScores, UNLIMITED } from "../../formats/sites/scores-table.js";
import { counted, decimal, ranges, significant, table } from "./wording.js";

const MAX_GAPS_SHOWN = 10;
const MAIN_FIGURES = ["throughput", "mean_delay_ms", "p95_delay_ms", "mean_stretch", "mean_hops", "unserved_share"];

function shown(value: number | null): string {
  if (value === null) return "-";
  if (value === Infinity) return UNLIMITED;
  return value >= 1000 ? decimal(value) : significant(value);
}

export function scoresTable(title: string, columns: Column[], summary: Beside<Scores>): string {
  const rows = columns.map(({ name, label }) => [label, ...WIRINGS.map((wiring) => shown(summary[wiring][name]))]);
  return table([[title, "this plan", "grid"], ...rows]);
}

export const throughputNote = (unit: string): string => `Throughput is in ${unit}. Links to the ground have no limit.`;

export function gapNotes({ uncovered, unjoined }: Pick<GroundSummary, "uncovered" | "unjoined">): string[] {
  const note = (title: string, gaps: Gap[]): string[] => {
    if (gaps.length === 0) return [];
    const lines = gaps
      .slice(0, MAX_GAPS_SHOWN)
      .map(
        ({ sites, states }) => `  ${sites.join(" to ")}: ${states.length === 1 ? "state" : "states"} ${ranges(states)}`,
      );
    const more =
      gaps.length > MAX_GAPS_SHOWN ? [`  and ${decimal(gaps.length - MAX_GAPS_SHOWN)} more, which --json lists`] : [];
    return [[`${title}; the other figures leave that demand out:`, ...lines, ...more].join("\n")];
  };
  return [
    ...note(`No satellite is above the minimum elevation at ${counted(uncovered.length, "site")}`, uncovered),
    ...note(`This plan has no path for ${counted(unjoined.plan.length, "pair")}`, unjoined.plan),
    ...note(`The grid has no path for ${counted(unjoined.grid.length, "pair")}`, unjoined.grid),
  ];
}

/** The main figures of a plan just made; ground.csv has them all. */
export function groundText(ground: GroundSummary): string {
  const columns = MAIN_FIGURES.flatMap((name) => GROUND_COLUMNS.filter((column) => column.name === name));
  return [
    scoresTable("Between sites, mean over the states", columns, ground),
    throughputNote(ground.throughputUnit),
    ...gapNotes(ground),
  ].join("\n");
}

export function groundJson(ground: GroundSummary) {
  const { throughputUnit, uncovered, unjoined } = ground;
  return { ...beside((wiring) => storedScores(ground[wiring])), throughput_unit: throughputUnit, uncovered, unjoined };
}
