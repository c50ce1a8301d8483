import { existsSync } from "node:fs";
import { type Command, Option } from "commander";
import { scorePlan } from "../../analysis/score.js";
import { readPlan } from "../../formats/plan-folder/read.js";
import { wiringLines } from "../../formats/plan-folder/tables/wiring-table.js";
import { readDemandMap } from "../../formats/scenario/demand-map-file.js";
import { GRAVITY } from "../../formats/sites/demand-keys.js";
import { loadGroundOver } from "../../formats/sites/load.js";
import { byWiring } from "../../metrics/measure.js";
import { partOf } from "../../metrics/select.js";
import { capacityUnitOf } from "../../metrics/tables.js";
import type { DemandDistance, DemandMap } from "../../model/demand.js";
import { InputError } from "../../model/errors.js";
import type { Plan } from "../../planning/plan.js";
import { BUILT_IN_MAP_NAMES, builtInMap } from "../../traffic/satellites/built-in-maps.js";
import {
  everyOption,
  minElevationOption,
  numberFrom,
  type SiteFlags,
  sitesOption,
  trafficOption,
} from "../options/sites.js";
import { gapNotes, throughputNote } from "../print/gaps-text.js";
import { examples, jsonOption, print, printJson, printStream } from "../print/output.js";
import { Progress } from "../print/progress.js";
import { looseNotes, type ScoreOutput, scoresJson, scoresText } from "../print/score-output.js";

interface Flags extends SiteFlags {
  multipath?: number;
  /** True, where it has no value, for the plan's own. */
  grid?: string | true;
  distance?: DemandDistance;
  every: number;
  csv?: boolean;
  json?: boolean;
}

const NEED_SITES = [
  ["traffic", "--traffic"],
  ["minElevation", "--min-elevation"],
  ["multipath", "--multipath"],
] as const;
const BETWEEN_SATELLITES = ["grid", "distance"];

async function gridCalled(name: string): Promise<DemandMap> {
  const builtIn = builtInMap(name);
  if (builtIn || existsSync(name)) return builtIn ?? readDemandMap(name);
  throw new InputError(`--grid: there is no file ${name}. Give a path, or one of: ${BUILT_IN_MAP_NAMES.join(", ")}.`);
}

async function underGrid(plan: Plan, flags: Flags, progress: Progress): Promise<ScoreOutput> {
  const own = plan.problem.demand;
  const name = typeof flags.grid === "string" ? flags.grid : null;
  const demand = {
    grid: name === null ? own.grid : await gridCalled(name),
    distance: flags.distance ?? own.distance,
  };
  const scored = scorePlan(plan, demand, { every: flags.every, onProgress: progress.update });
  return {
    scored,
    fields: { demand: { grid: name, distance: demand.distance } },
    notes: [],
    warnings: [],
  };
}

/** Null where there are no sites, or the flags ask for demand between satellites. */
async function underGround(plan: Plan, flags: Flags, progress: Progress): Promise<ScoreOutput | null> {
  if (flags.grid !== undefined || flags.distance !== undefined) return null;
  const { sites, traffic, minElevation: minElevationDeg, multipath, every } = flags;
  const loaded = await loadGroundOver(plan.problem.demand.ground, { sites, traffic, minElevationDeg });
  if (!loaded) {
    const stray = NEED_SITES.find(([key]) => flags[key] !== undefined);
    if (stray)
      throw new InputError(`${stray[1]} needs --sites, such as --sites cities:100: the plan has none of its own.`);
    return null;
  }
  loaded.warnings.forEach(progress.warn);
  const multipathError = multipath && multipath / 100;
  const scored = scorePlan(
    plan,
    { ...plan.problem.demand, ground: loaded.demand },
    { every, multipathError, onProgress: progress.update },
  );
  return {
    scored,
    fields: {
      demand: {
        sites: sites ?? null,
        traffic: traffic ?? (sites === undefined ? null : GRAVITY),
        min_elevation_deg: loaded.demand.minElevationDeg,
      },
      throughput_unit: capacityUnitOf(plan.problem),
      uncovered: scored.uncovered,
      unjoined: scored.unjoined,
    },
    notes: [throughputNote(capacityUnitOf(plan.problem))],
    warnings: [...gapNotes(scored), ...looseNotes(scored, multipathError)],
  };
}

async function score(dir: string, flags: Flags): Promise<void> {
  const plan = await readPlan(dir);
  const progress = new Progress("Scoring");
  const output = (await underGround(plan, flags, progress)) ?? (await underGrid(plan, flags, progress));
  progress.clear();
  if (!flags.json && !flags.csv) return print(scoresText(output));
  output.warnings.forEach(progress.warn);
  if (flags.json) printJson(scoresJson(output));
  else
    await printStream(
      output.scored.states.flatMap((each) =>
        wiringLines(
          each.state,
          byWiring((wiring) => partOf(output.scored.group, each[wiring])),
        ),
      ),
    );
}

export function addScore(program: Command): void {
  const multipath = new Option("--multipath [percent]", "also bound the best multipath throughput, to within this");
  const distance = new Option("--distance <name>", "what demand between satellites is divided by");
  program
    .command("score")
    .description("score a stored plan under its own demand or another, beside the grid")
    .argument("<dir>", "the plan folder")
    .addOption(sitesOption("the plan's").conflicts(BETWEEN_SATELLITES))
    .addOption(trafficOption("the plan's; gravity with --sites").conflicts(BETWEEN_SATELLITES))
    .addOption(minElevationOption("the plan's").conflicts(BETWEEN_SATELLITES))
    .addOption(
      multipath
        .conflicts(BETWEEN_SATELLITES)
        .preset("5")
        .argParser(numberFrom(0.1, 100, "a percentage")),
    )
    .option(
      "--grid [name]",
      `demand between satellites: ${BUILT_IN_MAP_NAMES.join(", ")} or a file; the plan's without a name`,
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
