import { isAimed, namesTerminals } from "../../links/terminals/assignment.js";
import { InputError } from "../../model/errors.js";
import { DEFAULT_OPTIONS, type PlanOptions } from "../../model/options.js";
import type { Problem } from "../../model/problem.js";
import type { LinkRules } from "../../model/rules.js";
import { systemPeriodS } from "../../orbits/period.js";
import { scoringsPerState } from "../../search/methods/independent.js";

/** The options that only some methods use, with their flags. */
const USED_BY: [option: keyof PlanOptions, flag: string, methods: PlanOptions["method"][]][] = [
  ["effort", "--effort", ["guided", "nsga2", "anneal"]],
  ["timeLimitS", "--time-limit", ["guided", "nsga2", "anneal"]],
  ["static", "--static", ["guided", "grid", "random"]],
  ["maxNewLinks", "--max-new-links", ["guided"]],
  ["objectives", "--objectives", ["guided"]],
  ["prefer", "--prefer", ["guided"]],
  ["choose", "--choose", ["guided"]],
  ["population", "--population", ["nsga2"]],
  ["generations", "--generations", ["nsga2"]],
];

export function usesOption(method: PlanOptions["method"], option: keyof PlanOptions): boolean {
  return USED_BY.every(([name, , methods]) => name !== option || methods.includes(method));
}

/** Refuses an option that the method would ignore. */
export function checkOptions(options: PlanOptions): void {
  if (options.method === "given") return;
  for (const [option, flag, methods] of USED_BY) {
    if (options[option] !== DEFAULT_OPTIONS[option] && !methods.includes(options.method)) {
      throw new InputError(
        `${flag} has no effect on the ${options.method} method. Leave it out, or use --method ${methods.join(" or ")}.`,
      );
    }
  }
  if (options.segmentStates !== null && (options.static || options.timeLimitS !== null)) {
    const why = options.static ? "--static is one topology" : "--time-limit is one deadline";
    throw new InputError(`--segment-states cannot cut this plan: ${why} for the whole span. Leave out one of them.`);
  }
}

/** No method holds terminals, or the network, through the change from the last state back to the first. */
export function checkCycle(rules: LinkRules, options: PlanOptions): void {
  const key = rules.setupS !== undefined ? "links.setup_s" : isAimed(rules) ? "the terminals' pointing" : null;
  if (!options.cycle || options.static || !key) return;
  throw new InputError(
    `--cycle cannot honour ${key} on the way from the last state to the first. Leave out one of them, or add --static.`,
  );
}

/** A cycle over any other span would repeat links over other ground, or between satellites that have moved apart. */
export function cycleWarning({ constellation, span }: Problem, { cycle }: PlanOptions): string | null {
  if (!cycle) return null;
  const [periodS, spanS] = [systemPeriodS(constellation), span.states * span.stateS];
  if (periodS !== null && Math.abs(spanS - periodS * Math.round(spanS / periodS)) < 1e-6 * periodS) return null;
  const remedy = periodS === null ? "this constellation has none" : `set time.states to system-period (${periodS} s)`;
  return `--cycle: the span is not a whole system period, so the first state's links may not be usable after the last state; ${remedy}.`;
}

export function groundWarning({ demand }: Problem, { method }: PlanOptions): string | null {
  if (!demand.ground || (method !== "nsga2" && method !== "anneal")) return null;
  return `${method} plans for the demand between satellites; that between sites is only scored. To plan for it, use --method guided.`;
}

const SECONDS_PER_PAIR = 1e-8;

/** A warning for a published method that is set on more than it can do in an hour. */
export function slowMethodWarning(
  { constellation, span, rules }: Problem,
  options: PlanOptions,
  threads: number,
): string | null {
  const stateS = scoringsPerState(options) * constellation.satellites.length ** 2 * SECONDS_PER_PAIR;
  const hours = (stateS * Math.ceil(span.states / (namesTerminals(rules) ? 1 : threads))) / 3600;
  if (hours < 1 || options.timeLimitS !== null || scoringsPerState(options) === 1) return null;
  return `${options.method} may take about ${Math.round(hours)} h at this size. Use --time-limit, --effort quick or --method guided.`;
}
