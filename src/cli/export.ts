import { type Command, Option } from "commander";
import { EXPORT_FORMATS, type ExportFormat, exportPlan, exportText } from "../formats/exports/export-plan.js";
import { readPlan } from "../formats/plan-folder/read.js";
import { seconds } from "./flag-values.js";
import { interruptible } from "./interrupt.js";
import { examples, printStream, tell } from "./output.js";

interface Flags {
  format: ExportFormat;
  out: string;
  step?: number;
  force?: boolean;
}

async function run(dir: string, { step, ...flags }: Flags): Promise<void> {
  const plan = await readPlan(dir);
  const options = { ...flags, stepS: step };
  if (flags.out === "-") return printStream(exportText(plan, options));
  await interruptible((signal) => exportPlan(plan, { ...options, signal }));
  tell(`Wrote ${flags.out}.`);
}

export function addExport(program: Command): void {
  program
    .command("export")
    .description("write a plan in another format")
    .argument("<dir>", "the plan folder")
    .addOption(new Option("--format <name>", "what to write").choices(EXPORT_FORMATS).makeOptionMandatory())
    .requiredOption("--out <file>", "the file to write, or - for standard output")
    .option("--step <seconds>", "time between positions (default: the length of a state)", seconds)
    .option("--force", "replace what is there")
    .addHelpText(
      "after",
      examples(
        "export out/iridium --format positions --step 10 --out positions.csv",
        "export out/iridium --format schedule --out commands.csv",
      ),
    )
    .action(run);
}
