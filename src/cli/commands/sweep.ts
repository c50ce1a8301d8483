import { InvalidArgumentError } from "commander";
import { type SweepOptions, sweep } from "../../index.js";
import { PlanError } from "../../model/errors.js";
import { addMultipathOptions } from "../options/multipath.js";
import { redisOption } from "../options/redis.js";
import { addSearchOptions } from "../options/search.js";
import { addSourceOptions, loadSource, type SourceFlags } from "../options/source.js";
import { addSweepLists, seedListOption } from "../options/sweep-lists.js";
import { interval } from "../options/values.js";
import { print, printJson, tell } from "../print/output.js";
import { tablesText } from "../print/wording.js";
import { type Flags, Subcommand } from "../subcommand.js";
import { watched } from "../watch.js";

type Renamed = {
  multipath?: number;
  altitudes?: number[];
  ranges?: (number | null)[];
  linkRates?: number[];
};

async function action(sources: string[], flags: Flags<SweepOptions> & SourceFlags & Renamed): Promise<void> {
  const [scenario, { json, multipath, altitudes, ranges, linkRates, ...rest }] = await loadSource(sources, flags);
  const options = {
    ...rest,

    multipathPercent: multipath,
    altitudesKm: altitudes,
    rangesKm: ranges,
    linkRatesGbps: linkRates,
  };
  const farewell = `Stopped before the end. What was finished is kept in ${rest.out}: to go on, run the same command with --resume.`;
  const result = await watched("Planning", (run) => sweep(scenario, { ...options, ...run }), { farewell });
  const { page, table: csv, cases, detail } = result;
  if (json) printJson({ name: scenario.name, folder: rest.out, page, table: csv, cases, warnings: detail.warnings });
  else print([tablesText(detail), ...detail.notes].join("\n\n"));
  tell(`Wrote ${page} and ${csv}. Each plan is in a folder beside them.`);
  if (!result.ok) throw new PlanError("No case has a plan that keeps every rule.");
}

/** `--altitude` and `--altitudes` are a letter apart, and mean different things. */
function selectedAltitudes(text: string): [number, number] {
  if (/^[^,:]+[:-][^,:]+$/.test(text)) return interval(text);
  throw new InvalidArgumentError(
    "To try several altitudes, write --altitudes. --altitude LOW:HIGH selects satellites.",
  );
}

/** Tells one who gives a list to a flag of `plan` which flag takes it. */
function pointToList(command: Subcommand, flag: string, listFlag: string): void {
  const single = command.options.find(({ long }) => long === flag);
  const parse = single?.parseArg;
  single?.argParser((text, earlier) => {
    if (/[,:]/.test(text)) throw new InvalidArgumentError(`To try several, write ${listFlag}.`);
    return parse?.(text, earlier);
  });
}

export function sweepCommand(): Subcommand {
  const command = new Subcommand(
    "sweep",
    "plan a scenario for every combination of some lists of values, into one table and one page",
  )
    .requiredOption("--out <dir>", "the folder for the table, the page and each case's plan")
    .option("--force", "plan every case again, in place of what that folder holds")
    .option("--resume", "go on from the cases and states that the folder holds")
    .threadsOption()
    .addOption(redisOption())
    .jsonOption()
    .with(addMultipathOptions)
    .with(addSweepLists)
    .with(addSourceOptions)
    .with((sweep) => addSearchOptions(sweep, { seed: seedListOption() }))
    .examples(
      "sweep iridium --terminals 3,4 --methods grid,guided --out out/terminals",
      "sweep iridium --preferences 0:1:0.25 --new-link-caps 4,usual --out out/curve",
      "sweep oneweb --gateways cities-gdp:100 --link-rates 10,20,40 --gateway-counts 50,100 --states 3 --out out/rates",
      "sweep 53:1584/72/39@550 --planes 72x22,36x44 --altitudes 500:1100:200 --states 10 --out out/design",
    )
    .action(action);
  command.options.find(({ long }) => long === "--altitude")?.argParser(selectedAltitudes);
  pointToList(command, "--prefer", "--preferences");
  pointToList(command, "--max-new-links", "--new-link-caps");
  return command;
}
