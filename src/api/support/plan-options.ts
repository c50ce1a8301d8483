import { z } from "zod";
import type { RunOptions } from "../../execution/run.js";
import { InputError } from "../../model/errors.js";
import type { AskedOptions, OptionDeclaration, OptionName, OptionValues } from "../../model/options.js";
import { byOption, DEFAULT_OPTIONS } from "../../model/options.js";
import { callback, flag, oneOf, runRules, seconds, text, whole } from "./arguments.js";
import { type Objective, objectivesSchema } from "./objectives.js";

/** For the functions that write one plan folder. */
export interface FolderOptions extends Omit<RunOptions, "onProgress"> {
  /** The plan folder to write. It must be new or empty, unless `force` is set. */
  out: string;
  /** Replace the plan in that folder, once the new one is complete. */
  force?: boolean;
  /** False leaves out report.html. */
  report?: boolean;
  /** Each stage runs from 0 to 1. The plan is complete on disk before the stage "report" begins. */
  onProgress?: (fractionDone: number, stage: "plan" | "report") => void;
}

/** Where to write a plan and how to search for it. The defaults are those of `orbweave plan`. */
export interface PlanOptions extends FolderOptions, Omit<AskedOptions, "objectives"> {
  /** For `guided`: two or three things to make small, each a name or an object. Null is the default ones. */
  objectives?: readonly (string | Objective)[] | null;
  /** For `guided`: the folder of an earlier plan. The first state begins from the links that it holds at the start. */
  continueFrom?: string;
  /** Go on from the states that a stopped run of the same plan left in that folder. */
  resume?: boolean;
  /** The URL of a Redis whose workers do the planning. The plan is the same. It needs the package bullmq. */
  redis?: string;
}

/** @internal */
export const folderRules = {
  ...runRules,
  out: text("the path of the plan folder to write"),
  force: flag,
  report: flag,
  onProgress: callback<FolderOptions["onProgress"]>(),
};

type SearchRules = { [Name in OptionName]: z.ZodType<Required<AskedOptions>[Name]> };

function valuesRule(values: OptionValues): z.ZodType {
  switch (values.type) {
    case "choice":
      return oneOf(values.choices);
    case "whole":
      return whole(values.min, values.max);
    case "seconds":
      return seconds;
    case "flag":
      return flag;
    case "objectives":
      return objectivesSchema;
  }
}

function ruleOf(declaration: OptionDeclaration): z.ZodType {
  const rule = valuesRule(declaration.values);
  return declaration.default === null ? rule.nullable() : rule;
}

/** @internal */
export const planRules = {
  ...folderRules,
  resume: flag,
  redis: z.string({ error: "must be a URL, as text." }),
  ...byOption<SearchRules>(ruleOf),
};

/** @internal Refuses a search option that is not at its default beside the one that replaces it. */
export function checkNotBoth<Given extends AskedOptions>(
  verb: string,
  given: Given,
  name: keyof AskedOptions,
  rival: keyof Given & string,
): void {
  if (!given[rival] || (given[name] ?? DEFAULT_OPTIONS[name]) === DEFAULT_OPTIONS[name]) return;
  throw new InputError(`${verb}: options.${name} has no effect beside ${rival}. Leave out one of them.`);
}
