import type { Command } from "commander";
import { init } from "../../api/init.js";
import { examples, printStream, tell } from "../print/output.js";

async function action(file: string, options: { preset?: string; force?: boolean }): Promise<void> {
  if (file === "-") return printStream([await init(null, options)]);
  await init(file, options);
  tell(`Wrote ${file}. Edit it, then give it to orbweave plan.`);
}

export function addInit(program: Command): void {
  program
    .command("init")
    .description("write a commented scenario file to start from")
    .argument("[file]", "the file to write, or - for standard output", "scenario.yaml")
    .option("--preset <name>", "start from this preset")
    .option("--force", "replace the file if it exists")
    .addHelpText("after", examples("init", "init mine.yaml --preset iridium"))
    .action(action);
}
