import { InvalidArgumentError } from "commander";
import { builtInName, OBJECTIVE_NAMES, objectivesFault, parseNumber } from "../../api/reference.js";
import type { ObjectiveChoice } from "../../model/options.js";

function choiceOf(item: string): ObjectiveChoice {
  const [written, ...weights] = item.split(":").map((part) => part.trim());
  if (parseNumber(written) !== null) {
    throw new InvalidArgumentError("A weight follows its name and a colon, and has a decimal point, as hops:0.5.");
  }
  const weight = weights.length === 0 ? 1 : (parseNumber(weights.join(":")) ?? Number.NaN);
  return { name: builtInName(written) ?? written, weight };
}

export function objectivesIn(text: string): ObjectiveChoice[] {
  const items = text.split(",").filter((item) => item.trim() !== "");
  const choices = items.map(choiceOf);
  const fault = objectivesFault(choices);
  if (fault) throw new InvalidArgumentError(fault);
  return choices;
}

export const OBJECTIVES_SYNTAX = `two or three of ${OBJECTIVE_NAMES.join(", ")}, with any weights as peak-load,mean-delay:2`;
