import { Option } from "commander";
import { exportChunks } from "../../api/export-plan.js";
import { EXPORT_FORMATS } from "../../api/reference.js";
import { type ExportOptions, exportPlan } from "../../index.js";
import { counted } from "../../metrics/format.js";
import { InputError } from "../../model/errors.js";
import { interruptible } from "../interrupt.js";
import { minElevationOption, numberFrom, sitesOption } from "../options/sites.js";
import { seconds, wholeNumber } from "../options/values.js";
import { printJson, printStream, tell } from "../print/output.js";
import { Progress, QUIET_S } from "../print/progress.js";
import { type Flags, Subcommand } from "../subcommand.js";

type ExportFlags = Flags<ExportOptions> & { step?: number; rate?: number; minElevation?: number };

async function action(dir: string, { step, rate, minElevation, json, ...flags }: ExportFlags): Promise<void> {
  if (json && flags.out === "-") throw new InputError("--json and --out - both print. Give --out a file's name.");
  const options = { ...flags, stepS: step, rateGbps: rate, minElevationDeg: minElevation };
  const { update: onProgress, warn, clear } = new Progress("Exporting", QUIET_S);
  if (flags.out === "-") {
    const { chunks, warnings } = await exportChunks(dir, options);
    await printStream(chunks);
    return warnings.forEach(warn);
  }
  const result = await interruptible((signal) => exportPlan(dir, { ...options, signal, onProgress })).finally(clear);
  result.warnings.forEach(warn);
  if (json) printJson(result);
  else tell(`Wrote ${result.files.length > 1 ? `${counted(result.files.length, "file")} in ` : ""}${flags.out}.`);
}

export const exportCommand = () =>
  new Subcommand("export", "write a plan for a simulator, a map or a graph tool")
    .argument("<dir>", "the plan folder")
    .addOption(new Option("--format <name>", "what to write").choices(EXPORT_FORMATS).makeOptionMandatory())
    .requiredOption("--out <path>", "the file to write, - for standard output, or a folder for ns3, hypatia and sns3")
    .option("--state <n>", "only this state, counted from 0", wholeNumber(0))
    .option("--single-run", "hypatia: one run over the whole plan, with its forwarding state")
    .option(
      "--step <seconds>",
      "time between positions or hand-overs (default: a state; 120 for czml, 5 for --single-run)",
      seconds,
    )
    .option(
      "--rate <gbps>",
      "every link's Gbit/s in ion and hdtn (default: the plan's capacities, or 1)",
      numberFrom(1e-6, 1e6, "Gbit/s"),
    )
    .addOption(sitesOption("the plan's, or cities:100; for ns3, hypatia and sns3"))
    .addOption(minElevationOption("the plan's"))
    .option("--force", "replace an earlier export")
    .jsonOption()
    .examples(
      "export out/iridium --format ns3 --out run",
      "export out/iridium --format hypatia --single-run --out hypatia",
      "export out/iridium --format czml --out iridium.czml",
      "export out/iridium --format routes --state 1 --out routes.csv",
      "export out/iridium --format positions --step 10 --out positions.csv",
    )
    .action(action);
