import { satellitesOut } from "../../links/outages.js";
import { InputError, option } from "../../model/errors.js";
import type { Problem } from "../../model/problem.js";
import { parseCatalogueNumber } from "../elements/catalogue-number.js";
import { quote } from "../input/text.js";
import { fullRulesOf } from "../scenario/full-rules.js";
import type { LoadedScenario } from "../scenario/load.js";
import { MANIFEST } from "./files.js";

/** Satellites that fail for good at the start of a state. */
export interface Failures {
  indices?: number[];
  /** Catalogue numbers, as in satellites.csv. */
  ids?: string[];
  fromState: number;
}

function indexOfId({ problem, excluded }: LoadedScenario, given: string): number {
  const id = parseCatalogueNumber(given) ?? given;
  const index = problem.constellation.satellites.findIndex((satellite) => satellite.id === id);
  if (index >= 0) return index;
  const reason = excluded.find((satellite) => satellite.id === id)?.reason;
  throw new InputError(
    reason
      ? `${option("failIds")}: ${quote(given)} was left out of the plan (${reason}), so it cannot fail. Remove it.`
      : `${option("failIds")}: no satellite has the id ${quote(given)}. The plan's satellites.csv lists them.`,
  );
}

function checkRanges({ constellation, span }: Problem, { indices = [], fromState }: Failures): void {
  const within = (value: number, count: number) => Number.isInteger(value) && value >= 0 && value < count;
  const { length } = constellation.satellites;
  const stranger = indices.find((index) => !within(index, length));
  if (stranger !== undefined) {
    throw new InputError(
      `${option("fail")}: there is no satellite ${stranger}; indices run from 0 to ${length - 1}. For a catalogue number, use ${option("failIds")}.`,
    );
  }
  if (!within(fromState, span.states)) {
    throw new InputError(`${option("fromState")} is ${fromState}, but the plan has states 0 to ${span.states - 1}.`);
  }
}

/** The inputs with the failures among their outages. `failed` rises, and leaves out those `alreadyOut` to the end. */
export function withFailures(
  inputs: LoadedScenario,
  failures: Failures,
): { inputs: LoadedScenario; failed: number[]; alreadyOut: number[] } {
  const { indices = [], ids = [], fromState } = failures;
  const { constellation, span, rules } = inputs.problem;
  checkRanges(inputs.problem, failures);
  const named = [...new Set([...indices, ...ids.map((id) => indexOfId(inputs, id))])].sort((a, b) => a - b);
  if (named.length === 0)
    throw new InputError(`Name the satellites that fail, with ${option("fail")} or ${option("failIds")}.`);
  const gone = satellitesOut(rules, fromState, span.states - fromState);
  const failed = named.filter((satellite) => !gone.has(satellite));
  if (constellation.satellites.length - gone.size - failed.length < 2) {
    throw new InputError("Fewer than two satellites would be left, with nothing to link. Name fewer.");
  }
  const added = failed.map((satellite) => ({ satellite, from_s: fromState * span.stateS, until_s: null }));
  const scenario = { ...inputs.scenario, outages: [...(inputs.scenario.outages ?? []), ...added] };
  const problem = { ...inputs.problem, rules: fullRulesOf(scenario, constellation, MANIFEST) };
  return { inputs: { ...inputs, scenario, problem }, failed, alreadyOut: named.filter((one) => gone.has(one)) };
}
