import { type Command, Option } from "commander";
import { DEFAULT_OPTIONS, RANGES, ROUTINGS } from "../../model/options.js";
import { numberFrom } from "./sites.js";
import { wholeNumber } from "./values.js";

export const routingOption = (): Option =>
  new Option(
    "--routing <name>",
    `weighted tunes link weights to lower the peak load (default: ${DEFAULT_OPTIONS.routing})`,
  ).choices(ROUTINGS);

export const multipathOption = (): Option =>
  new Option(
    "--multipath [percent]",
    "set shortest paths beside tuned link weights and the best routing, found to within this",
  )
    .preset("5")
    .argParser(numberFrom(...RANGES.multipathPercent, "a percentage"));

/** For the commands that show several plans. */
export const addMultipathOptions = (command: Command): Command =>
  command
    .addOption(multipathOption())
    .option(
      "--every <n>",
      "with --multipath: look only at every nth state (default: about four states)",
      wholeNumber(1),
    );
