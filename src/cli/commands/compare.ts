import { join } from "node:path";
import { type Command, InvalidArgumentError, Option } from "commander";
import { planSeveral } from "../../execution/plan-several.js";
import { readRecord } from "../../execution/report-to-folder.js";
import { MAX_SEED } from "../../formats/plan-folder/stored-options.js";
import { loadScenario } from "../../formats/scenario/load.js";
import { InputError } from "../../model/errors.js";
import { EFFORTS, METHODS, type PlanOptions } from "../../model/options.js";
import type { PlanRecord } from "../../planning/plan-record.js";
import {
  COMPARISON_FILES,
  type Comparison,
  comparisonCsv,
  comparisonJson,
  comparisonOf,
  comparisonTables,
} from "../../report/compare/comparison.js";
import { checkRoomFor, writeFiles } from "../../report/write-files.js";
import { addSiteOptions, type SiteFlags, siteKeysOf } from "../options/sites.js";
import { threadsOption } from "../options/threads.js";
import { wholeNumber } from "../options/values.js";
import { examples, jsonOption, print, printJson, tell } from "../print/output.js";
import { tablesText } from "../print/wording.js";
import { withProgress } from "../several-plans.js";

type Method = PlanOptions["method"];

interface Flags extends SiteFlags, Partial<Pick<PlanOptions, "seed" | "effort">> {
  out?: string;
  force?: boolean;
  json?: boolean;
  csv?: boolean;
  methods?: Method[];
  states?: number;
  threads?: number;
}

function methodList(text: string): Method[] {
  const names = text.split(",").map((name) => name.trim());
  const methods = [...new Set(names)].flatMap((name) => METHODS.filter((method) => method === name));
  if (methods.length >= 2 && methods.length === names.length) return methods;
  throw new InvalidArgumentError(`Give two or more of ${METHODS.join(", ")}, each once, with commas between them.`);
}

async function ofFolders(folders: string[], flags: Flags): Promise<Comparison> {
  const idle = (["states", "seed", "effort", "threads"] as const).find((name) => flags[name] !== undefined);
  if (idle)
    throw new InputError(`--${idle} has no effect on finished plans. Leave it out, or give a scenario and --methods.`);
  if (Object.values(siteKeysOf(flags)).some((value) => value !== undefined)) {
    throw new InputError(
      "Finished plans are compared under their own demand. For another, run orbweave score on each.",
    );
  }
  if (folders.length < 2) throw new InputError("Name two or more plan folders, or one scenario with --methods.");
  const records: PlanRecord[] = [];
  for (const folder of folders) records.push(await readRecord(folder));
  return comparisonOf(folders, records);
}

async function ofMethods(sources: string[], methods: Method[], flags: Flags): Promise<Comparison> {
  const { out, states, seed, effort } = flags;
  if (sources.length > 1) throw new InputError("--methods takes one scenario. To compare plan folders, leave it out.");
  if (out === undefined) throw new InputError("--methods needs --out, the folder that will hold the plans.");
  const inputs = await loadScenario(sources[0], { states, demand: siteKeysOf(flags) });
  for (const warning of inputs.warnings) tell(`warning: ${warning}`);
  const orders = methods.map((method) => ({ dir: join(out, method), inputs, method, seed, effort }));
  const records = await withProgress(flags, (run) => planSeveral(orders, run));
  return comparisonOf(
    orders.map(({ dir }) => dir),
    records,
  );
}

async function compare(sources: string[], flags: Flags): Promise<void> {
  const { out, methods } = flags;
  if (out !== undefined) checkRoomFor(out, COMPARISON_FILES, flags.force);
  const comparison = await (methods ? ofMethods(sources, methods, flags) : ofFolders(sources, flags));
  for (const caution of comparison.cautions) tell(`warning: ${caution}`);
  if (out !== undefined) {
    // The plotting library takes long to load, and no other command should wait for it.
    const { comparisonFiles } = await import("../../report/compare/files.js");
    await writeFiles(out, comparisonFiles(comparison));
  }
  if (flags.json) printJson(comparisonJson(comparison));
  else if (flags.csv) print(comparisonCsv(comparison).trimEnd());
  else print(tablesText(comparisonTables(comparison)));
  tell(
    out === undefined
      ? "Add --out DIR for a page and figures."
      : `Wrote ${join(out, COMPARISON_FILES[0])}, with its table and figures beside it.`,
  );
}

export function addCompare(program: Command): void {
  const command = program
    .command("compare")
    .description("set plans of one constellation side by side, in a table, a page and figures")
    .argument("<sources...>", "two or more plan folders; with --methods, one source, as plan takes")
    .option("--out <dir>", "the folder for the page, the figures and any new plans")
    .option("--force", "replace those that exist")
    .addOption(jsonOption())
    .addOption(new Option("--csv", "print the table as CSV").conflicts("json"))
    .optionsGroup("Planning first:")
    .option("--methods <names>", "plan the scenario by each of these, such as grid,guided", methodList)
    .option("--states <n>", "plan this many states, whatever the scenario says", wholeNumber(1))
    .option("--seed <n>", "the seed of every plan (default: 1)", wholeNumber(0, MAX_SEED))
    .addOption(new Option("--effort <name>", "for the methods that search (default: normal)").choices(EFFORTS))
    .addOption(threadsOption());
  addSiteOptions(command)
    .addHelpText(
      "after",
      examples(
        "compare out/a out/b --out out/a-and-b",
        "compare iridium --methods grid,random,guided --out out/methods",
      ),
    )
    .action(compare);
}
