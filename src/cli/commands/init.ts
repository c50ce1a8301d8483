import { init } from "../../api/init.js";
import { printStream, tell } from "../print/output.js";
import { Subcommand } from "../subcommand.js";

async function action(file: string, options: { preset?: string; force?: boolean }): Promise<void> {
  if (file === "-") return printStream([await init(null, options)]);
  await init(file, options);
  tell(`Wrote ${file}. Edit it, then give it to orbweave plan.`);
}

export const initCommand = () =>
  new Subcommand("init", "write a commented scenario file to start from")
    .argument("[file]", "the file to write, or - for standard output", "scenario.yaml")
    .option("--preset <name>", "start from this preset")
    .option("--force", "replace the file if it exists")
    .examples("init", "init mine.yaml --preset iridium")
    .action(action);
