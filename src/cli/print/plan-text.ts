import type { FolderResult, PlanResult } from "../../api/plan.js";
import { ROUTING_BY_NAME, SPLIT_OPENING, someOf } from "../../api/reference.js";
import type { Overview } from "../../api/support/overview.js";
import { againstBaselines, sampleNote } from "../../metrics/baselines.js";
import { summaryCautions } from "../../metrics/cautions.js";
import { counted } from "../../metrics/format.js";
import type { Limits } from "../../metrics/limits.js";
import { seriesTables } from "../../metrics/tables.js";
import { DEFAULT_OPTIONS } from "../../model/options.js";
import { recipeText } from "../../model/recipe.js";
import type { Summary } from "../../model/summary.js";
import { gapNotes, throughputNote } from "./gaps-text.js";
import { limitsText } from "./limits-output.js";
import { decimal, duration, statesText, table } from "./wording.js";

export function sizeText({ satellites, states, stateS }: Overview): string {
  return `${counted(satellites.length, "satellite")}, ${counted(states, "state")} of ${decimal(stateS, 3)} s`;
}

function summaryText({ metrics, ground, states, randomStates }: Summary, limits?: Limits): string[] {
  const [own, ...others] = seriesTables(metrics, ({ shown }) => shown).map(({ rows }) => `${table(rows)}\n`);
  return [
    own,
    `${againstBaselines(metrics).join("\n")}\n`,
    ...limitsText(limits),
    ...others,
    "Values are means over the states. No connected topology can beat a bound.",
    ...sampleNote(randomStates.length, states),
    ...(ground ? [throughputNote(ground.throughputUnit), ...gapNotes(ground)] : []),
    ...summaryCautions(metrics, states),
  ];
}

function continuationText({ continuation }: FolderResult["detail"]["loaded"]): string[] {
  if (!continuation?.firstState) return [];
  const { name, state, joined, left, firstState } = continuation;
  const { kept, added, removed, maxNewLinks } = firstState;
  const listed = (ids: string[]) => (ids.length > 0 ? ` (${someOf(ids, " in plan.json")})` : "");
  return [
    "",
    `Continued from state ${state} of ${name}: ${counted(kept, "link")} kept, ${decimal(added)} new (the cap is ${decimal(maxNewLinks)}) and ${decimal(removed)} dropped in the first state.`,
    `${counted(joined.length, "satellite")} joined${listed(joined)}, and ${decimal(left.length)} left${listed(left)}.`,
  ];
}

const KERNEL_WORDS = {
  simd: "on the SIMD kernel",
  plain: "with the plain scorer, as the kernel cannot hold these links",
};

export function resultText(
  { options, threads, summary, limits, recipe, kernel, loaded }: FolderResult["detail"],
  dir: string,
  elapsedS: number,
  onWorkers = false,
): string {
  const verb = options.method === "given" ? "Evaluated" : `Planned by ${options.method} (seed ${options.seed})`;
  return [
    ...summaryText(summary, limits),
    ...(options.routing === DEFAULT_OPTIONS.routing
      ? []
      : [`This plan, the grid and random links are all routed by ${ROUTING_BY_NAME[options.routing].title}.`]),
    ...continuationText(loaded),
    "",
    ...(recipe ? [`Recipe: ${recipeText(recipe)}.`] : []),
    `${verb} ${KERNEL_WORDS[kernel]}, ${onWorkers ? "by workers" : counted(threads, "thread")}, in ${duration(elapsedS)}.`,
    `Wrote ${dir}, with about ${counted(Math.round(summary.meanLinks), "link")} in each state.`,
  ].join("\n");
}

export function splitText({ states, why }: NonNullable<PlanResult["split"]>): string {
  const verb = why.startsWith(SPLIT_OPENING) ? "is split" : "breaks a rule";
  return (
    `The plan was written, but it ${verb} in ${statesText(states)}. In state ${states[0]}, ${why}. ` +
    "More terminals, a longer range, shorter states or another --method may mend that."
  );
}
