// The flags that say how to search, made from the table of options.

import { type Command, Option } from "commander";
import type { OptionName } from "../../model/options.js";
import { OPTION_NAMES, OPTIONS } from "../../model/options.js";
import { flagOf } from "./flags.js";
import { OBJECTIVES_SYNTAX, objectivesIn } from "./objectives.js";
import { seconds, wholeNumber } from "./values.js";

/** A flag whose value reaches the command under the library's name for it. */
class SearchFlag extends Option {
  constructor(
    private readonly optionName: OptionName,
    placeholder: string,
    help: string,
  ) {
    super(`${flagOf(optionName)} ${placeholder}`.trim(), help);
  }

  override attributeName(): string {
    return this.optionName;
  }
}

/** The flag of an option, with no default. A command that means something narrower by it gives a `help` of its own. */
export function searchFlag(name: OptionName, help = OPTIONS[name].help): Option {
  const { values } = OPTIONS[name];
  switch (values.type) {
    case "choice":
      return new SearchFlag(name, "<name>", help).choices(values.choices);
    case "whole":
      return new SearchFlag(name, "<n>", help).argParser(wholeNumber(values.min, values.max));
    case "seconds":
      return new SearchFlag(name, "<seconds>", help).argParser(seconds);
    case "flag":
      return new SearchFlag(name, "", help);
    case "objectives":
      return new SearchFlag(name, "<list>", `${help}: ${OBJECTIVES_SYNTAX}`).argParser(objectivesIn);
  }
}

/** Every option's flag. Those of `replaced` stand in for the usual ones. */
export function addSearchOptions(command: Command, replaced: Partial<Record<OptionName, Option>> = {}): Command {
  command.optionsGroup("Search:");
  for (const name of OPTION_NAMES) {
    const flag = replaced[name] ?? searchFlag(name);
    if (OPTIONS[name].default) flag.default(OPTIONS[name].default);
    if (name === "effort") flag.conflicts("timeLimitS");
    command.addOption(flag);
  }
  return command;
}
