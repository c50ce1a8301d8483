import type { Command } from "commander";
import { evaluateToFolder } from "../../execution/evaluate-to-folder.js";
import { reportOrWarn } from "../../execution/report-to-folder.js";
import { STANDARD_INPUT, sourceName } from "../../formats/input/bytes.js";
import { InputError } from "../../model/errors.js";
import { interruptible } from "../interrupt.js";
import { addSourceOptions, loadSource, type SourceFlags } from "../options/source.js";
import { threadsOption } from "../options/threads.js";
import { droppedText, faultsText } from "../print/evaluate-text.js";
import { EXIT_FAILED, examples, jsonOption, print, printJson, tell } from "../print/output.js";
import { resultJson } from "../print/plan-json.js";
import { resultText, sizeText } from "../print/plan-text.js";
import { Progress } from "../print/progress.js";

interface Flags extends SourceFlags {
  links: string;
  out: string;
  dropUnusable?: boolean;
  force?: boolean;
  json?: boolean;
  threads?: number;
}

async function evaluate(sources: string[], flags: Flags): Promise<void> {
  const { links, out: dir, force, json, threads } = flags;
  if (links === STANDARD_INPUT && sources.includes(STANDARD_INPUT)) {
    throw new InputError("Standard input can be the source or the links, not both. Name a file for one of them.");
  }
  const loaded = await loadSource(sources, flags);
  tell(`${loaded.scenario.name}: ${sizeText(loaded.problem)}`);

  const progress = new Progress("Evaluating");
  const warnings: string[] = [];
  const onWarning = (text: string) => {
    warnings.push(text);
    progress.warn(text);
  };
  loaded.warnings.forEach(onWarning);
  const run = { dir, force, threads, onWarning, onProgress: progress.update };
  const result = await interruptible((signal) => evaluateToFolder(loaded, flags, { ...run, signal })).finally(() =>
    progress.clear(),
  );
  const report = await reportOrWarn(dir, { threads, onWarning });

  const { faults, dropped } = result;
  const ok = faults.length === 0;
  const elapsedS = Number(progress.elapsedS.toFixed(3));
  if (json) {
    printJson({
      folder: dir,
      report,
      ok,
      ...resultJson(loaded, result),
      faults,
      dropped,
      elapsed_s: elapsedS,
      warnings,
    });
  } else {
    const opening = report ? [`Open ${report} in a browser to see it.`] : [];
    const verdict = [...droppedText(dropped), ...faultsText(sourceName(links), faults)];
    print([resultText(result, dir, elapsedS), ...opening, "", ...verdict].join("\n"));
  }
  if (!ok) process.exitCode = EXIT_FAILED;
}

export function addEvaluate(program: Command): void {
  const command = program
    .command("evaluate")
    .description("check and score someone else's links, and make a plan folder of them")
    .requiredOption("--links <file>", "the isls.txt of Hypatia or SNS3, or a plan's links.csv; - is standard input")
    .requiredOption("--out <dir>", "the plan folder to write")
    .option("--drop-unusable", "leave a link out of the states in which it is not usable")
    .option("--force", "replace the plan in that folder, once the new one is complete")
    .addOption(threadsOption())
    .addOption(jsonOption());
  addSourceOptions(command)
    .addHelpText(
      "after",
      examples(
        "evaluate tles.txt --links isls.txt --out out/theirs",
        "evaluate 53:72/6/1@1400 --links isls.txt --drop-unusable --out out/plus-grid",
      ),
    )
    .action(evaluate);
}
