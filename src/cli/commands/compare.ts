import { InvalidArgumentError, Option } from "commander";
import { looksLikePlan } from "../../api/reference.js";
import { type CompareOptions, compare, type LoadOptions, loadScenario } from "../../index.js";
import { InputError } from "../../model/errors.js";
import { METHODS, type Method, OPTIONS } from "../../model/options.js";
import { addMultipathOptions } from "../options/multipath.js";
import { addDemandOptions } from "../options/sites.js";
import { addSelectionOptions, refuseForPlans, type SourceFlags, splitSourceFlags } from "../options/source.js";
import { print, printJson, tell } from "../print/output.js";
import { tablesText } from "../print/wording.js";
import { type Flags, Subcommand } from "../subcommand.js";
import { watched } from "../watch.js";

type CompareFlags = Flags<CompareOptions> & SourceFlags & { csv?: boolean; multipath?: number };

function methodList(text: string): Method[] {
  const names = text.split(",").map((name) => name.trim());
  const methods = [...new Set(names)].flatMap((name) => METHODS.filter((method) => method === name));
  if (methods.length >= 2 && methods.length === names.length) return methods;
  throw new InvalidArgumentError(`Give two or more of ${METHODS.join(", ")}, each once, with commas between them.`);
}

async function plansOf(sources: string[], { methods }: CompareFlags, selection: LoadOptions, demand: LoadOptions) {
  if (methods) {
    if (!sources.some(looksLikePlan)) return loadScenario(sources, { ...selection, ...demand });
    throw new InputError("--methods takes one scenario. To compare plan folders, leave it out.");
  }
  refuseForPlans(selection, "a scenario and --methods");
  if (Object.values(demand).every((value) => value === undefined)) return sources;
  throw new InputError("Finished plans are compared under their own demand. For another, run orbweave score on each.");
}

async function action(sources: string[], flags: CompareFlags): Promise<void> {
  const [selection, demand, { json, csv, multipath, ...options }] = splitSourceFlags(flags);
  const plans = await plansOf(sources, flags, selection, demand);
  const { page, detail } = await watched("Planning", (run) =>
    compare(plans, { ...options, multipathPercent: multipath, ...run }),
  );

  if (json) printJson(detail.json);
  else print(csv ? detail.csv.trimEnd() : tablesText(detail));
  tell(page ? `Wrote ${page}, with its table and figures beside it.` : "Add --out DIR for a page and figures.");
}

export const compareCommand = () =>
  new Subcommand("compare", "set plans of one constellation side by side, in a table, a page and figures")
    .with(addMultipathOptions)
    .argument("<sources...>", "two or more plan folders; with --methods, a source, as plan takes")
    .option("--out <dir>", "the folder for the page, the figures and any new plans")
    .option("--force", "replace those that exist")
    .jsonOption()
    .addOption(new Option("--csv", "print the table as CSV").conflicts("json"))
    .optionsGroup("Planning first:")
    .option("--methods <names>", "plan the scenario by each of these, such as grid,guided", methodList)
    .searchOption("routing", `${OPTIONS.routing.help} (default: ${OPTIONS.routing.default})`)
    .with(addSelectionOptions)
    .searchOption("seed", "the seed of every plan (default: 1)")
    .searchOption("effort", "for the methods that search (default: normal)")
    .threadsOption()
    .with(addDemandOptions)
    .examples("compare out/a out/b --out out/a-and-b", "compare iridium --methods grid,random,guided --out out/methods")
    .action(action);
