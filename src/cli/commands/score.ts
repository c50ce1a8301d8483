import { Option } from "commander";
import { BUILT_IN_MAP_NAMES } from "../../api/reference.js";
import { type ScoreOptions, score } from "../../index.js";
import { DISTANCES } from "../../model/demand.js";
import { multipathOption } from "../options/multipath.js";
import { deliveryOptions, everyOption, minElevationOption, sitesOption, trafficOption } from "../options/sites.js";
import { print, printJson, printStream } from "../print/output.js";
import { Progress } from "../print/progress.js";
import { scoreCautions, scoresJson, scoresText } from "../print/score-output.js";
import { type Flags, Subcommand } from "../subcommand.js";

type ScoreFlags = Flags<ScoreOptions> & { minElevation?: number; multipath?: number; grid?: string | true; csv?: true };

const BETWEEN_SATELLITES = ["grid", "distance"];

async function action(folder: string, { json, csv, minElevation, multipath, grid, ...flags }: ScoreFlags) {
  const { update: onProgress, warn: onWarning, clear } = new Progress("Scoring");
  const options = { ...flags, minElevationDeg: minElevation, multipathPercent: multipath, demandMap: grid };
  const result = await score(folder, { ...options, onProgress, onWarning }).finally(clear);
  const cautions = scoreCautions(result, multipath);
  if (!json && !csv) return print([...scoresText(result), ...cautions].join("\n"));
  cautions.forEach(onWarning);
  if (json) printJson(scoresJson(result));
  else await printStream(result.detail.csv);
}

export function scoreCommand(): Subcommand {
  const distance = new Option("--distance <name>", "what demand between satellites is divided by");
  const maps = BUILT_IN_MAP_NAMES.join(", ");
  const command = new Subcommand("score", "score a stored plan under its own demand or another, beside the grid");
  command.argument("<dir>", "the plan folder");
  for (const option of deliveryOptions("the plan's")) command.addOption(option);
  return command
    .addOption(sitesOption("the plan's").conflicts(BETWEEN_SATELLITES))
    .addOption(trafficOption("the plan's; gravity with --sites").conflicts(BETWEEN_SATELLITES))
    .addOption(minElevationOption("the plan's").conflicts(BETWEEN_SATELLITES))
    .addOption(multipathOption())
    .option("--grid [name]", `demand between satellites: ${maps} or a file; the plan's without a name`)
    .addOption(distance.choices(DISTANCES))
    .addOption(everyOption())
    .addOption(new Option("--csv", "print each state's figures as CSV").conflicts("json"))
    .jsonOption()
    .examples(
      "score out/starlink --sites metros:100 --multipath --every 12",
      "score out/starlink --gateways cities-gdp:100",
      "score out/starlink --grid uniform --csv",
    )
    .action(action);
}
