import { type Command, Option } from "commander";
import { RANGES } from "../../model/options.js";
import { numberFrom } from "./sites.js";
import { wholeNumber } from "./values.js";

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
