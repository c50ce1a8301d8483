import { Command, Option } from "commander";
import { EFFORTS, RANGES } from "../model/options.js";
import { wholeNumber } from "./options/values.js";

/** A command's flags are its function's options, wherever their names are the same. */
export type Flags<Options> = Options & { json?: boolean };

export const examplesText = (...commands: string[]) => ["\nExamples:", ...commands].join("\n  orbweave ");

/** One of orbweave's commands. It can take the flags that several of them share. */
export class Subcommand extends Command {
  constructor(name: string, description: string) {
    super(name);
    this.description(description);
  }

  /** Takes a whole group of flags from options/. */
  with(addOptions: (command: Command) => void): this {
    addOptions(this);
    return this;
  }

  jsonOption(): this {
    return this.option("--json", "print the result as JSON");
  }

  threadsOption(): this {
    const help = "threads to use; the result is the same (default: all cores)";
    return this.option("--threads <n>", help, wholeNumber(...RANGES.threads));
  }

  effortOption(help: string, byDefault?: string): this {
    return this.addOption(new Option("--effort <name>", help).choices(EFFORTS).default(byDefault));
  }

  examples(...commands: string[]): this {
    return this.addHelpText("after", examplesText(...commands));
  }
}
