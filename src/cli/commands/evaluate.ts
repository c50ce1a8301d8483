import { shellsFound } from "../../api/load-scenario.js";
import { STANDARD_INPUT, sourceName } from "../../api/reference.js";
import { type EvaluateOptions, evaluate } from "../../index.js";
import { InputError } from "../../model/errors.js";
import { OPTIONS } from "../../model/options.js";
import { addSourceOptions, loadSource, type SourceFlags } from "../options/source.js";
import { droppedText, faultsText } from "../print/evaluate-text.js";
import { printFolder } from "../print/folder-output.js";
import { EXIT_FAILED, tell } from "../print/output.js";
import { sizeText } from "../print/plan-text.js";
import { type Flags, Subcommand } from "../subcommand.js";
import { watched } from "../watch.js";

async function action(sources: string[], flags: Flags<EvaluateOptions> & SourceFlags): Promise<void> {
  if (flags.links === STANDARD_INPUT && sources.includes(STANDARD_INPUT)) {
    throw new InputError("Standard input can be the source or the links, not both. Name a file for one of them.");
  }
  const [scenario, { json, ...options }] = await loadSource(sources, flags);
  tell(`${scenario.name}: ${sizeText(scenario)}`);
  shellsFound(scenario).forEach(tell);
  const startedMs = performance.now();
  const result = await watched("Evaluating", (run) => evaluate(scenario, { ...options, ...run }));
  const { ok, faults, dropped } = result;
  const lines = ["", ...droppedText(dropped), ...faultsText(sourceName(options.links), faults)];
  printFolder(result, { json, startedMs }, { before: { ok }, after: { faults, dropped }, lines });
  if (!ok) process.exitCode = EXIT_FAILED;
}

export const evaluateCommand = () =>
  new Subcommand("evaluate", "check and score someone else's links, and make a plan folder of them")
    .requiredOption(
      "--links <file>",
      "an edge list such as isls.txt, or a table such as links.csv; - is standard input",
    )
    .requiredOption("--out <dir>", "the plan folder to write")
    .option("--drop-unusable", "leave a link out of the states in which it is not usable")
    .searchOption("routing", OPTIONS.routing.help, OPTIONS.routing.default)
    .searchOption("prefer", "link weights: how much delay may be paid for load (default: balanced)")
    .searchOption("effort", "link weights: how much work their tuning does (default: normal)")
    .option("--force", "replace the plan in that folder, once the new one is complete")
    .threadsOption()
    .jsonOption()
    .with(addSourceOptions)
    .examples(
      "evaluate tles.txt --links isls.txt --out out/theirs",
      "evaluate 53:72/6/1@1400 --links isls.txt --drop-unusable --out out/plus-grid",
    )
    .action(action);
