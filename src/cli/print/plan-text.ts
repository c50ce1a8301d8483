import type { Overview } from "../../api/support/overview.js";
import type { WrittenPlan } from "../../execution/write-plan.js";
import { SPLIT_OPENING } from "../../links/components.js";
import type { Split } from "../../planning/rules/validity.js";
import type { MeanOutcome, Summary } from "../../planning/summary.js";
import { groundText } from "./ground-text.js";
import { counted, decimal, duration, ranges, significant, table } from "./wording.js";

export function sizeText({ satellites, states, stateS }: Overview): string {
  return `${counted(satellites.length, "satellite")}, ${counted(states, "state")} of ${decimal(stateS, 3)} s`;
}

function comparison({ plan, grid, bounds, ground }: Summary): string {
  const row = (label: string, show: (outcome: MeanOutcome) => string, bound = "") => [
    label,
    show(plan),
    show(grid),
    bound,
  ];
  return table([
    [ground ? "Between satellites, mean over the states" : "Mean over the states", "this plan", "grid", "lower bound"],
    row("Busiest link's load", ({ maxLoad }) => significant(maxLoad), significant(bounds.maxLoad)),
    ...(plan.capacity
      ? [row("Highest utilisation", ({ capacity }) => `${significant(100 * (capacity?.maxUtilisation ?? 0))}%`)]
      : []),
    row("Longest path, km", ({ maxPathKm }) => decimal(maxPathKm), decimal(bounds.maxPathKm)),
    row("Mean path, km", ({ meanPathKm }) => decimal(meanPathKm)),
    row("New links", ({ linksAdded }) => decimal(linksAdded, 2)),
  ]);
}

/** A split network looks lightly loaded, because it drops the traffic that it cannot carry. */
function unreachableNote(whose: string, { splitStates }: MeanOutcome): string[] {
  if (splitStates === 0) return [];
  return [`${whose} has pairs with no path in ${counted(splitStates, "state")}; its figures leave those pairs out.`];
}

function capacityNote({ capacity }: MeanOutcome): string[] {
  if (!capacity) return [];
  const over =
    capacity.overloadedStates > 0 ? `: a link is overloaded in ${counted(capacity.overloadedStates, "state")}` : "";
  return [`The least residual capacity is ${significant(capacity.leastResidualGbps)} Gbit/s${over}.`];
}

function changesNote({ changes }: Summary): string[] {
  if (!changes) return [];
  return [
    `While new links are acquired, the busiest link's load is ${significant(changes.meanMaxLoad)} on average and ${significant(changes.worstMaxLoad)} at worst.`,
    `Acquiring them takes ${decimal(changes.terminalLostS)} s of terminal time in all.`,
  ];
}

export function resultText(
  { options, threads, summary }: WrittenPlan,
  dir: string,
  elapsedS: number,
  onWorkers = false,
): string {
  const verb = options.method === "given" ? "Evaluated" : `Planned by ${options.method} (seed ${options.seed})`;
  return [
    ...(summary.ground ? [groundText(summary.ground), ""] : []),
    comparison(summary),
    ...capacityNote(summary.plan),
    ...changesNote(summary),
    ...unreachableNote("This plan", summary.plan),
    ...unreachableNote("The grid", summary.grid),
    "",
    `${verb} on the SIMD kernel, ${onWorkers ? "by workers" : counted(threads, "thread")}, in ${duration(elapsedS)}.`,
    `Wrote ${dir}, with about ${counted(Math.round(summary.meanLinks), "link")} in each state.`,
  ].join("\n");
}

export function splitText({ states, why }: Split): string {
  const which = states.length === 1 ? `state ${states[0]}` : `states ${ranges(states)}`;
  const verb = why.startsWith(SPLIT_OPENING) ? "is split" : "breaks a rule";
  return (
    `The plan was written, but it ${verb} in ${which}. In state ${states[0]}, ${why}. ` +
    "More terminals, a longer range, shorter states or another --method may mend that."
  );
}
