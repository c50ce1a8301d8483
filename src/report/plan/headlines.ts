// What a plan achieves, in plain words. Losses are told as gains are.

import { summaryCautions } from "../../metrics/cautions.js";
import { counted, formatted, lasting, percent } from "../../metrics/format.js";
import { limitsOf } from "../../metrics/limits.js";
import type { BySeries, Metrics } from "../../metrics/measure.js";
import { sideOf } from "../../metrics/ranking.js";
import { measureOf } from "../../metrics/select.js";
import { type Problem, type TrafficKind, trafficKindOf } from "../../model/problem.js";
import type { Headlines } from "./data.js";

/** "40% less traffic", and then the word that leads to the other side's name. */
export function against(ours: number, theirs: number, noun: string): [amount: string, word: string] {
  if (sideOf(ours, theirs) === 0) return [`as much ${noun}`, "as"];
  if (ours >= 2 * theirs) return [`${(ours / theirs).toFixed(1)} times as much ${noun}`, "as"];
  return [`${percent(Math.abs(ours / theirs - 1))} ${ours < theirs ? "less" : "more"} ${noun}`, "than"];
}

/** A kind of traffic's two leading measures, and the sentences about them. */
interface Wording {
  keys: [traffic: string, time: string];
  alone(metrics: Metrics, problem: Problem): string;
  beside(traffic: string, joiner: string, time: string, problem: Problem, metrics: Metrics): string;
}

const between = ({ demand }: Problem): string => `Between the ${formatted(demand.ground?.sites.length ?? 0)} sites`;

const WORDINGS: Record<TrafficKind, Wording> = {
  satellites: {
    keys: ["max_load", "max_delay_ms"],
    alone: ({ max_load, max_delay_ms }) =>
      `The busiest link carries a load of ${formatted(max_load ?? 0)}, and the slowest route takes ${formatted(max_delay_ms ?? 0)} ms.`,
    beside: (traffic, joiner, time) =>
      `The busiest link carries ${traffic} in a regular grid, ${joiner} the slowest route takes ${time}.`,
  },
  sites: {
    keys: ["ground_throughput", "ground_mean_delay_ms"],
    alone: ({ ground_mean_delay_ms: delay }, problem) =>
      `${between(problem)}, ${delay === null ? "no demand has a path" : `traffic takes ${formatted(delay)} ms on average`}.`,
    beside: (traffic, joiner, time, problem) =>
      `${between(problem)}, this plan can carry ${traffic} a regular grid, ${joiner} its routes take ${time} on average.`,
  },
  delivery: {
    keys: ["delivered_gbps", "delivery_delay_ms"],
    alone: ({ delivered_gbps, asked_gbps }) =>
      `The network delivers ${formatted(delivered_gbps ?? 0)} of the ${formatted(asked_gbps ?? 0)} Gbit/s that users ask for.`,
    beside: (traffic, joiner, time, _, { delivered_gbps }) =>
      `This plan delivers ${formatted(delivered_gbps ?? 0)} Gbit/s to users: ${traffic} a regular grid, ${joiner} its routes take ${time} on average.`,
  },
};

function headline({ plan, grid }: BySeries, problem: Problem): string {
  const { keys, alone, beside } = WORDINGS[trafficKindOf(problem)];
  const pairs = keys.map((key): [number, number] => [plan[key] ?? 0, grid[key] ?? 0]);
  if (!pairs.flat().every((value) => value > 0 && value < Infinity)) return alone(plan, problem);
  const [traffic, time] = pairs.map((pair, at) => sideOf(...pair) * (measureOf(keys[at]).better === "lower" ? 1 : -1));
  if (traffic === 0 && time === 0) return `This plan matches a regular grid. ${alone(plan, problem)}`;
  return beside(
    against(...pairs[0], "traffic").join(" "),
    traffic * time < 0 ? "but" : "and",
    against(...pairs[1], "time")[0],
    problem,
    plan,
  );
}

function changes(plan: Metrics, { span }: Problem): string {
  const [links, added] = [plan.links ?? 0, plan.links_added ?? 0];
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
  const limits = limitsOf(summary.plan, problem);
  const why = limits ? ` ${limits.verdict} ${limits.match}` : "";
  return {
    headline: headline(summary, problem),
    detail: `${changes(summary.plan, problem)}${reach}${why}${states > 1 ? " Values are means over the states." : ""}`,
    cautions: summaryCautions(summary, states),
  };
}
