import { counted } from "../../metrics/format.js";
import type { Gap, Gaps } from "../../model/summary.js";
import { decimal, statesText } from "./wording.js";

const MAX_GAPS_SHOWN = 10;

export const throughputNote = (unit: string): string => `Throughput is in ${unit}. Links to the ground have no limit.`;

/** Names the sites and the pairs that lack service. */
export function gapNotes({ uncovered, unjoined }: Gaps): string[] {
  const note = (title: string, gaps: Gap[]): string[] => {
    if (gaps.length === 0) return [];
    const lines = gaps
      .slice(0, MAX_GAPS_SHOWN)
      .map(({ sites, states }) => `  ${sites.join(" to ")}: ${statesText(states)}`);
    const more =
      gaps.length > MAX_GAPS_SHOWN ? [`  and ${decimal(gaps.length - MAX_GAPS_SHOWN)} more, which --json lists`] : [];
    return [[`${title}; the measures leave that demand out:`, ...lines, ...more].join("\n")];
  };
  return [
    ...note(`No satellite is above the minimum elevation at ${counted(uncovered.length, "site")}`, uncovered),
    ...note(`This plan has no path for ${counted(unjoined.plan.length, "pair")}`, unjoined.plan),
    ...note(`The grid has no path for ${counted(unjoined.grid.length, "pair")}`, unjoined.grid),
  ];
}
