import { Command } from "commander";
import type { OptionName } from "../model/options.js";
import { RANGES } from "../model/options.js";
import { searchFlag } from "./options/search.js";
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

  /** One of the search's options, for a command that takes only a few. */
  searchOption(name: OptionName, help: string, byDefault?: string | number): this {
    return this.addOption(searchFlag(name, help).default(byDefault));
  }

  examples(...commands: string[]): this {
    return this.addHelpText("after", examplesText(...commands));
  }
}
