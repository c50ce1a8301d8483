import { formatted, LIST } from "./format.js";
import type { MeasureGroup, Metrics } from "./measure.js";
import { SUMMARIES } from "./summarise.js";
import { cellOf, suffixOf } from "./tables.js";

/** Differences smaller than this share are not worth a reader's notice. */
const MIN_DIFFERENCE = 0.005;

/** −1 where ours is lower, 1 where it is higher, and 0 where they are about equal. */
export const sideOf = (ours: number, theirs: number): number =>
  ours === theirs || Math.abs(ours - theirs) <= MIN_DIFFERENCE * Math.min(ours, theirs) ? 0 : Math.sign(ours - theirs);

const MAX_NAMED = 3;

/** Says which plans are best in each charted measure of a group. One that drops more traffic is never the better one. */
export function leadersText(group: MeasureGroup, plans: { label: string; metrics: Metrics }[], qualifier = ""): string {
  const leastDropped = Math.min(...plans.map(({ metrics }) => metrics[group.dropped] ?? 0));
  const ranked = plans.filter(({ metrics }) => (metrics[group.dropped] ?? 0) === leastDropped);
  const sentences = group.measures.flatMap((measure) => {
    const valued = ranked.filter(({ metrics }) => typeof metrics[measure.key] === "number");
    if (valued.length === 0 || measure.key === group.dropped) return [];
    const values = valued.map(({ metrics }) => metrics[measure.key] as number);
    const best = SUMMARIES[measure.better === "lower" ? "min" : "max"](values);
    const names = valued.filter((_, at) => sideOf(values[at], best) === 0).map(({ label }) => label);
    // Labels with commas of their own would run together in a list.
    const maxNamed = names[0].includes(",") ? 1 : MAX_NAMED;
    const listed = names.length > maxNamed ? [names[0], `${names.length - 1} more`] : names;
    const word = measure.better === "higher" ? "Highest" : measure.count ? "Fewest" : "Lowest";
    const value = cellOf(measure, { [measure.key]: best }, formatted) + suffixOf(measure);
    return `${word} ${measure.label.toLowerCase()}${qualifier} (${value}): ${names.length === plans.length ? "all equal" : LIST.format(listed)}.`;
  });
  if (ranked.length < plans.length) sentences.push("Plans that drop more traffic are not ranked.");
  return sentences.join(" ");
}
