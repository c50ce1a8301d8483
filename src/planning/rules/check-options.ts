import { isAimed, namesTerminals } from "../../links/terminals/assignment.js";
import { GROUPS } from "../../metrics/measures.js";
import { InputError, option } from "../../model/errors.js";
import type { OptionName } from "../../model/options.js";
import { DEFAULT_OPTIONS, OPTION_NAMES, OPTIONS, type SearchOptions } from "../../model/options.js";
import type { Problem } from "../../model/problem.js";
import type { LinkRules } from "../../model/rules.js";
import { systemPeriodS } from "../../orbits/period.js";
import { setsLinkWeights } from "../../routing/routing.js";
import { scoringsPerState } from "../../search/methods/independent.js";
import { trafficOf } from "../../traffic/kinds.js";

export function usesOption({ method, routing }: Pick<SearchOptions, "method" | "routing">, name: OptionName): boolean {
  // A sweep asks about its own options too, which every method uses.
  if (!(name in OPTIONS)) return true;
  const { methods, steersWeights } = OPTIONS[name];
  if (steersWeights && setsLinkWeights(routing)) return true;
  return methods?.some((one) => one === method) ?? true;
}

/** Refuses an option that the method would ignore. */
export function checkOptions(options: SearchOptions): void {
  if (options.method === "given") return;
  const idle = OPTION_NAMES.find((name) => options[name] !== DEFAULT_OPTIONS[name] && !usesOption(options, name));
  if (idle) {
    const methods = OPTIONS[idle].methods?.join(" or ");
    throw new InputError(
      `${option(idle)} has no effect on the ${options.method} method. Leave it out, or use ${option("method")} ${methods}.`,
    );
  }
  if (options.segmentStates !== null && (options.static || options.timeLimitS !== null)) {
    const why = options.static ? `${option("static")} is one topology` : `${option("timeLimitS")} is one deadline`;
    throw new InputError(
      `${option("segmentStates")} cannot cut this plan: ${why} for the whole span. Leave out one of them.`,
    );
  }
}

/** No method holds terminals, or the network, through the change from the last state back to the first. */
export function checkCycle(rules: LinkRules, options: SearchOptions): void {
  const key = rules.setupS !== undefined ? "links.setup_s" : isAimed(rules) ? "the terminals' pointing" : null;
  if (!options.cycle || options.static || !key) return;
  throw new InputError(
    `${option("cycle")} cannot honour ${key} on the way from the last state to the first. Leave out one of them, or add ${option("static")}.`,
  );
}

/** A cycle over any other span would repeat links over other ground, or between satellites that have moved apart. */
export function cycleWarning({ constellation, span }: Problem, { cycle }: SearchOptions): string | null {
  if (!cycle) return null;
  const periodS = systemPeriodS(constellation);
  const spanS = span.states * span.stateS;
  if (periodS !== null && Math.abs(spanS - periodS * Math.round(spanS / periodS)) < 1e-6 * periodS) return null;
  const remedy = periodS === null ? "this constellation has none" : `set time.states to system-period (${periodS} s)`;
  return `${option("cycle")}: the span is not a whole system period, so the first state's links may not be usable after the last state; ${remedy}.`;
}

export function groundWarning(problem: Problem, { method }: SearchOptions): string | null {
  const { measures } = trafficOf(problem);
  if (measures === GROUPS.satellites || (method !== "nsga2" && method !== "anneal")) return null;
  return `${method} plans for the demand between satellites; that ${measures.title} is only scored. To plan for it, use ${option("method")} guided.`;
}

const SECONDS_PER_PAIR = 1e-8;

/** A warning for a published method that is set on more than it can do in an hour. */
export function slowMethodWarning(
  { constellation, span, rules }: Problem,
  options: SearchOptions,
  threads: number,
): string | null {
  const stateS = scoringsPerState(options) * constellation.satellites.length ** 2 * SECONDS_PER_PAIR;
  const hours = (stateS * Math.ceil(span.states / (namesTerminals(rules) ? 1 : threads))) / 3600;
  if (hours < 1 || options.timeLimitS !== null || scoringsPerState(options) === 1) return null;
  return `${options.method} may take about ${Math.round(hours)} h at this size. Use ${option("timeLimitS")}, ${option("effort")} quick or ${option("method")} guided.`;
}
