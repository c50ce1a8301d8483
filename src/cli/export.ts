import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type Command, Option } from "commander";
import { InputError } from "../errors.js";
import { positionsCsv } from "../formats/exports/positions.js";
import { scheduleCsv } from "../formats/exports/schedule.js";
import { writeWholeFile } from "../formats/exports/write-file.js";
import { isPlanFile, MANIFEST } from "../formats/plan-folder/files.js";
import { readPlan } from "../formats/plan-folder/read.js";
import type { Plan } from "../planning/plan.js";
import { seconds } from "./flag-values.js";
import { interruptible } from "./interrupt.js";
import { examples, printStream, tell } from "./output.js";

interface Flags {
  format: keyof typeof FORMATS;
  out: string;
  step?: number;
}

const FORMATS = {
  positions: ({ problem }: Plan, stepS?: number) => positionsCsv(problem, stepS ?? problem.span.stateS),
  schedule: scheduleCsv,
};

async function exportPlan(dir: string, { format, out, step }: Flags): Promise<void> {
  if (isPlanFile(basename(out).toLowerCase()) && existsSync(join(dirname(out), MANIFEST))) {
    throw new InputError(`${out} is one of a plan's own files. Give --out another name.`);
  }
  if (step !== undefined && format !== "positions")
    throw new InputError(`--step has no effect on ${format}. Leave it out.`);
  const chunks = FORMATS[format](await readPlan(dir), step);
  if (out === "-") return printStream(chunks);
  await interruptible((signal) => writeWholeFile(out, chunks, signal));
  tell(`Wrote ${out}.`);
}

export function addExport(program: Command): void {
  program
    .command("export")
    .description("write a plan in another format")
    .argument("<dir>", "the plan folder")
    .addOption(new Option("--format <name>", "what to write").choices(Object.keys(FORMATS)).makeOptionMandatory())
    .requiredOption("--out <file>", "the file to write, or - for standard output")
    .option("--step <seconds>", "time between positions (default: the length of a state)", seconds)
    .addHelpText(
      "after",
      examples(
        "export out/iridium --format positions --step 10 --out positions.csv",
        "export out/iridium --format schedule --out commands.csv",
      ),
    )
    .action(exportPlan);
}
