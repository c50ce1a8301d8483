import type { Problem } from "../../model/problem.js";
import type { StateRecord } from "../../planning/plan.js";
import { largest, type Means } from "../../planning/plan-record.js";
import { counted, delayMs, formatted, lasting, percent } from "../quantities.js";
import type { Verdict } from "./data.js";

/** Differences smaller than this share are not worth a reader's notice. */
const MIN_DIFFERENCE = 0.005;

/** −1 where ours is lower, 1 where it is higher, and 0 where they are about equal. */
export const sideOf = (ours: number, theirs: number): number =>
  Math.abs(ours - theirs) <= MIN_DIFFERENCE * theirs ? 0 : Math.sign(ours - theirs);

/** Ends ready for the other side's name: "40% less traffic than". */
export function against(ours: number, theirs: number, noun: string): string {
  if (sideOf(ours, theirs) === 0) return `as much ${noun} as`;
  if (ours >= 2 * theirs) return `${(ours / theirs).toFixed(1)} times as much ${noun} as`;
  return `${percent(Math.abs(ours / theirs - 1))} ${ours < theirs ? "less" : "more"} ${noun} than`;
}

function headline({ plan, grid }: Means): string {
  const alone = `The busiest link carries a load of ${formatted(plan.maxLoad)}, and the slowest route takes ${formatted(delayMs(plan.maxPathKm))} ms.`;
  if (!grid || grid.maxLoad === 0 || grid.maxPathKm === 0) return alone;
  const [load, delay] = [sideOf(plan.maxLoad, grid.maxLoad), sideOf(plan.maxPathKm, grid.maxPathKm)];
  if (load === 0 && delay === 0) return `This plan matches a regular grid. ${alone}`;
  const time = against(plan.maxPathKm, grid.maxPathKm, "time").replace(/ (than|as)$/, "");
  return (
    `The busiest link carries ${against(plan.maxLoad, grid.maxLoad, "traffic")} in a regular grid, ` +
    `${load * delay < 0 ? "but" : "and"} the slowest route takes ${time}.`
  );
}

function changes({ plan, links }: Means, { span }: Problem): string {
  const inUse = formatted(Math.round(links));
  if (span.states === 1) return `The plan has one state, with ${counted(links, "link")}.`;
  if (plan.linksAdded === 0) return `No new link is ever needed; ${inUse} are in use.`;
  const every = span.stateS === 60 ? "minute" : lasting(span.stateS);
  return `That takes ${counted(plan.linksAdded, "new link")} every ${every}, ${percent(plan.linksAdded / links)} of the ${inUse} in use.`;
}

/** A split network looks lightly loaded, because it drops the traffic that it cannot carry. */
export function splitCaution(whose: string, splitStates: number, states: number): string[] {
  if (splitStates === 0) return [];
  return [
    `${whose} leaves some pairs of satellites with no route in ${formatted(splitStates)} of ${counted(states, "state")}. ` +
      "Its figures leave those pairs out, which flatters it.",
  ];
}

/** Where links have capacities, a plan can beat the grid and still not carry its traffic. */
export function overloadCaution(whose: string, states: Pick<StateRecord, "stats">[]): string[] {
  const over = states.map(({ stats }) => stats.maxUtilisation ?? 0).filter((share) => share > 1);
  if (over.length === 0) return [];
  return [
    `${whose} overloads a link in ${formatted(over.length)} of ${counted(states.length, "state")}, ` +
      `at worst to ${formatted(100 * largest(over))}% of its capacity.`,
  ];
}

/** What the plan achieves, in plain words. Losses are told as gains are. */
export function verdictOf(means: Means, problem: Problem): Verdict {
  const { states } = problem.span;
  const reach =
    means.plan.splitStates === 0
      ? ` Every satellite ${problem.rules.outages?.length ? "in service " : ""}can always reach every other.`
      : "";
  return {
    headline: headline(means),
    detail: `${changes(means, problem)}${reach}${states > 1 ? " Figures are means over the states." : ""}`,
    cautions: [
      ...splitCaution("This plan", means.plan.splitStates, states),
      ...splitCaution("The grid", means.grid?.splitStates ?? 0, states),
    ],
  };
}
