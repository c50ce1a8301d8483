import { existsSync } from "node:fs";
import { type Command, Option } from "commander";
import { BUILT_IN_GRID_NAMES, builtInGrid } from "../demand/built-in.js";
import type { DemandDistance, DemandGrid } from "../demand/model.js";
import { InputError } from "../errors.js";
import { loadGroundDemand } from "../formats/ground/load.js";
import { readPlan } from "../formats/plan-folder/read.js";
import { readGrid } from "../formats/scenario/grid-file.js";
import type { Plan } from "../planning/plan.js";
import { scoreUnderGrid } from "../planning/rescore/under-grid.js";
import { scoreUnderGround } from "../planning/rescore/under-ground.js";
import { everyOption, minElevationOption, numberFrom, sitesOption } from "./ground-options.js";
import { examples, jsonOption, print, printJson, printStream } from "./output.js";
import { Progress } from "./progress.js";
import { gapNotes, looseNotes, type ScoreOutput, scoresCsv, scoresJson, scoresText } from "./score-output.js";

interface Flags {
  sites?: string;
  traffic: string;
  minElevation: number;
  multipath?: number;
  grid?: string;
  distance?: DemandDistance;
  every: number;
  csv?: boolean;
  json?: boolean;
}

const NEED_SITES = { traffic: "--traffic", minElevation: "--min-elevation", multipath: "--multipath" };

async function gridCalled(name: string): Promise<DemandGrid> {
  const builtIn = builtInGrid(name);
  if (builtIn || existsSync(name)) return builtIn ?? readGrid(name);
  throw new InputError(`--grid: there is no file ${name}. Give a path, or one of: ${BUILT_IN_GRID_NAMES.join(", ")}.`);
}

async function underGrid(plan: Plan, flags: Flags, progress: Progress): Promise<ScoreOutput> {
  const own = plan.problem.demand;
  const demand = {
    grid: flags.grid === undefined ? own.grid : await gridCalled(flags.grid),
    distance: flags.distance ?? own.distance,
  };
  const scored = scoreUnderGrid(plan, demand, { every: flags.every, onProgress: progress.update });
  return {
    scored,
    fields: { demand: { grid: flags.grid ?? null, distance: demand.distance } },
    notes: [],
    warnings: [],
  };
}

async function underGround(plan: Plan, sites: string, flags: Flags, progress: Progress): Promise<ScoreOutput> {
  const { traffic, minElevation: minElevationDeg, multipath, every } = flags;
  const { demand, warnings } = await loadGroundDemand({ sites, traffic, minElevationDeg });
  warnings.forEach(progress.warn);
  const multipathError = multipath && multipath / 100;
  const scored = scoreUnderGround(plan, demand, { every, multipathError, onProgress: progress.update });
  const unit = plan.problem.rules.capacity ? "Gbit/s" : "link capacities";
  return {
    scored,
    fields: {
      demand: { sites, traffic, min_elevation_deg: minElevationDeg },
      throughput_unit: unit,
      uncovered: scored.uncovered,
      unjoined: scored.unjoined,
    },
    notes: [`Throughput is in ${unit}. Links to the ground have no limit.`],
    warnings: [...gapNotes(scored), ...looseNotes(scored, multipathError)],
  };
}

async function score(dir: string, flags: Flags, command: Command): Promise<void> {
  const stray = Object.entries(NEED_SITES).find(([key]) => command.getOptionValueSource(key) === "cli");
  if (stray && flags.sites === undefined)
    throw new InputError(`${stray[1]} needs --sites, such as --sites cities:100.`);
  const plan = await readPlan(dir);
  const progress = new Progress("Scoring");
  const output = await (flags.sites === undefined
    ? underGrid(plan, flags, progress)
    : underGround(plan, flags.sites, flags, progress));
  progress.clear();
  if (!flags.json && !flags.csv) return print(scoresText(output));
  output.warnings.forEach(progress.warn);
  if (flags.json) printJson(scoresJson(output));
  else await printStream(scoresCsv(output.scored));
}

export function addScore(program: Command): void {
  const multipath = new Option("--multipath [percent]", "also bound the best multipath throughput, to within this");
  const distance = new Option("--distance <name>", "what demand between satellites is divided by");
  program
    .command("score")
    .description("score a stored plan under another demand, beside the grid")
    .argument("<dir>", "the plan folder")
    .addOption(sitesOption().conflicts(["grid", "distance"]))
    .option("--traffic <source>", "gravity, or a file with a pair list or a matrix", "gravity")
    .addOption(minElevationOption())
    .addOption(multipath.preset("5").argParser(numberFrom(0.1, 100, "a percentage")))
    .option(
      "--grid <name>",
      `demand between satellites: ${BUILT_IN_GRID_NAMES.join(", ")} or a file (default: the plan's)`,
    )
    .addOption(distance.choices(["great-circle", "route"]))
    .addOption(everyOption())
    .addOption(new Option("--csv", "print each state's figures as CSV").conflicts("json"))
    .addOption(jsonOption())
    .addHelpText(
      "after",
      examples(
        "score out/starlink --sites cities:100 --multipath --every 12",
        "score out/starlink --grid uniform --csv",
      ),
    )
    .action(score);
}
