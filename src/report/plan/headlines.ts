// What a plan achieves, in plain words. Losses are told as gains are.

import { summaryCautions } from "../../metrics/cautions.js";
import { counted, formatted, LIST, lasting, percent } from "../../metrics/format.js";
import type { BySeries, Metrics } from "../../metrics/measure.js";
import { sideOf } from "../../metrics/ranking.js";
import { measureOf } from "../../metrics/select.js";
import type { Problem } from "../../model/problem.js";
import type { HeadlineWording } from "../../traffic/description.js";
import { trafficOf } from "../../traffic/kinds.js";
import type { Headlines } from "./data.js";

/** Such as "40% less traffic". */
function amount(ours: number, theirs: number, noun: string): string {
  if (sideOf(ours, theirs) === 0) return `as much ${noun}`;
  if (ours >= 2 * theirs) return `${(ours / theirs).toFixed(1)} times as much ${noun}`;
  return `${percent(Math.abs(ours / theirs - 1))} ${ours < theirs ? "less" : "more"} ${noun}`;
}

/** The gains, and then the losses. Null where some value gives no ratio, and empty where all are level. */
function comparison(plan: Metrics, other: Metrics, { clauses }: HeadlineWording): string | null {
  const told = Object.entries(clauses).map(([key, [start, noun]]) => {
    const ours = plan[key] ?? 0;
    const theirs = other[key] ?? 0;
    const gain = sideOf(ours, theirs) * (measureOf(key).better === "higher" ? 1 : -1);
    const hasRatio = [ours, theirs].every((value) => value > 0 && value < Infinity);
    return { gain, hasRatio, text: `${start} ${amount(ours, theirs, noun)}` };
  });
  if (!told.every(({ hasRatio }) => hasRatio)) return null;
  if (told.every(({ gain }) => gain === 0)) return "";
  return [told.filter(({ gain }) => gain >= 0), told.filter(({ gain }) => gain < 0)]
    .flatMap((part) => (part.length > 0 ? LIST.format(part.map(({ text }) => text)) : []))
    .join(", but ");
}

function comparisons(
  { plan, grid, random }: BySeries,
  problem: Problem,
): Pick<Headlines, "headline" | "againstRandom"> {
  const wording = trafficOf(problem).describe().headline;
  const [toGrid, toRandom] = [grid, random].map((other) => comparison(plan, other, wording));
  const alone = (toGrid === "" ? "This plan matches a regular grid. " : "") + wording.alone(plan);
  return {
    headline: toGrid ? `${wording.opening(plan)} a regular grid, ${toGrid}.` : alone,
    againstRandom:
      toRandom === null ? [] : [toRandom ? `Against random links, ${toRandom}.` : "It matches random links."],
  };
}

function changes(plan: Metrics, { span }: Problem): string {
  const links = plan.links ?? 0;
  const added = plan.links_added ?? 0;
  const inUse = formatted(Math.round(links));
  if (span.states === 1) return `The plan has one state, with ${counted(links, "link")}.`;
  if (added === 0) return `No new link is ever needed; ${inUse} are in use.`;
  const every = span.stateS === 60 ? "minute" : lasting(span.stateS);
  return `That takes ${counted(added, "new link")} every ${every}, ${percent(added / links)} of the ${inUse} in use.`;
}

export function headlinesOf(summary: BySeries, problem: Problem): Headlines {
  const { states } = problem.span;
  const whom = problem.rules.outages?.length ? "Every satellite in service" : "Every satellite";
  const reach = summary.plan.unreachable_pairs === 0 ? ` ${whom} can always reach every other.` : "";
  const limits = trafficOf(problem).limits?.(summary.plan);
  const why = limits ? ` ${limits.verdict} ${limits.match}` : "";
  return {
    ...comparisons(summary, problem),
    detail: `${changes(summary.plan, problem)}${reach}${why}${states > 1 ? " Values are means over the states." : ""}`,
    cautions: summaryCautions(summary, states),
  };
}
