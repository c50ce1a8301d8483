// The flags that say how to search.
import { type Command, Option } from "commander";
import { MAX_SEED, MIN_SEGMENT_STATES, POPULATION_RANGE } from "../../formats/plan-folder/stored-options.js";
import { type AskedOptions, CHOICES, DEFAULT_OPTIONS, EFFORTS, METHODS, PREFERENCES } from "../../model/options.js";
import { objectivesOption } from "./objectives.js";
import { seconds, wholeNumber } from "./values.js";

export interface SearchFlags extends Omit<AskedOptions, "timeLimitS"> {
  timeLimit?: number;
}

function choice(name: "method" | "effort" | "prefer" | "choose", help: string, values: readonly string[]): Option {
  return new Option(`--${name} <name>`, help).choices(values).default(DEFAULT_OPTIONS[name]);
}

export function addSearchOptions(command: Command): Command {
  return command
    .optionsGroup("Search:")
    .addOption(choice("method", "how links are chosen", METHODS))
    .option("--seed <n>", "equal seeds give equal plans", wholeNumber(0, MAX_SEED), DEFAULT_OPTIONS.seed)
    .addOption(choice("effort", "how much work the search does", EFFORTS).conflicts("timeLimit"))
    .option("--time-limit <seconds>", "search until a deadline instead; not repeatable", seconds)
    .option("--static", "one topology for the whole span")
    .option("--cycle", "count the change from the last state back to the first")
    .option(
      "--segment-states <n>",
      "plan segments of at most this many states side by side, and join them (default: 90, for long spans of large constellations)",
      wholeNumber(MIN_SEGMENT_STATES),
    )
    .option("--max-new-links <n>", "guided: at most this many new links in a state", wholeNumber(0))
    .addOption(objectivesOption("guided: ", "peak-load with longest-path, or with mean-delay between sites"))
    .addOption(choice("prefer", "guided: whether peak load or the other objectives weigh more", PREFERENCES))
    .addOption(choice("choose", "guided: how the front's member is picked", CHOICES))
    .option("--population <n>", "nsga2: individuals", wholeNumber(...POPULATION_RANGE), DEFAULT_OPTIONS.population)
    .option("--generations <n>", "nsga2: generations in a state (default: by --effort)", wholeNumber(1));
}

/** The plan's options among a command's flags. */
export function searchOptionsOf(flags: SearchFlags): AskedOptions {
  const given = Object.entries(flags).filter(([name]) => name in DEFAULT_OPTIONS);
  return { ...Object.fromEntries(given), timeLimitS: flags.timeLimit };
}
