import { existsSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import type { DemandMap } from "../../model/demand.js";
import { InputError } from "../../model/errors.js";
import type { Problem } from "../../model/problem.js";
import type { Excluded } from "../../orbits/elements/catalogue.js";
import type { Inheritance } from "../../planning/continuation.js";
import type { Origin } from "../../planning/plan.js";
import { BUILT_IN_MAP_NAMES, builtInMap } from "../../traffic/satellites/built-in-maps.js";
import type { FileKey } from "../demand/format.js";
import { commonDemandOf, DEMAND_FORMATS, formatOfKeys } from "../demand/formats.js";
import type { DeliveryKeys } from "../gateways/keys.js";
import { quote } from "../input/text.js";
import type { ContinuationRecord } from "../plan-folder/stored-continuation.js";
import { GRAVITY, type SiteKeys } from "../sites/demand-keys.js";
import { readDemandMap } from "./demand-map-file.js";
import { fleetFromElements } from "./fleet/from-elements.js";

import { type Fleet, fleetFromShells } from "./fleet/from-shells.js";
import { readOrbitFiles } from "./fleet/orbit-files.js";
import { fullRulesOf } from "./full-rules.js";
import { checkScenario } from "./parse.js";
import { isoTime } from "./schema/quantities.js";
import { type Scenario, type ScenarioFile, type ScenarioSelect, spanOf } from "./schema/schema.js";
import { openSource, type ScenarioSource, type Source } from "./source.js";
import { lateWarnings, meetingWarnings, stateLengthWarnings } from "./warnings.js";

export interface LoadedScenario {
  /** With every default filled in. Paths stay as they were written. */
  scenario: Scenario;
  problem: Problem;
  /** Every satellite of the input that is not planned. */
  excluded: Excluded[];
  /** Whether some satellite's index is not its place in the element files. */
  reordered?: boolean;
  /** Where a plan is being repaired: how it was first made. */
  origin?: Origin;
  /** Where the plan goes on from an earlier one: what plan.json says of that, and what its first state is to follow. */
  continuation?: ContinuationRecord;
  inheritance?: Inheritance;
  warnings: string[];
}

export interface ScenarioOverrides {
  start?: string;
  states?: number;
  /** Each key given here replaces the scenario's own. */
  select?: ScenarioSelect;
  /** Likewise. These paths are relative to the working folder, not to the scenario. */
  demand?: SiteKeys & DeliveryKeys;
  /** What the paths in a scenario given as an object are relative to; the working directory unless given. */
  folder?: string;
}

/** Turns any source into a problem to plan. Throws `InputError`. */
export async function loadScenario(given: ScenarioSource, overrides: ScenarioOverrides = {}): Promise<LoadedScenario> {
  const opened = await openSource(given, overrides.folder);
  const { name, label: source, folder } = opened;
  const checked = checkScenario(overridden(opened.file, overrides), () => `${source}, with the options given`);
  const file = DEMAND_FORMATS.reduce((some, { complete }) => complete?.(some, source) ?? some, checked);
  const mapWarnings: string[] = [];
  const grid = await loadDemandMap(file.demand.grid, folder, source, (text) => mapWarnings.push(text));
  const pathOf = (key: FileKey, written: string) => (overrides.demand?.[key] ? written : fileOf(key, written, opened));
  const format = formatOfKeys(file.demand);
  const loaded = await format.load(file, commonDemandOf(file.demand, grid), { source, pathOf });

  const { constellation, states, excluded, reordered, warnings } = await loadFleet(file, opened);

  const time = { start: isoTime(constellation.startMs), state_s: file.time.state_s, states };
  const scenario: Scenario = { name, ...file, time };
  const problem = {
    constellation,
    span: spanOf(scenario),
    rules: fullRulesOf(scenario, constellation, source),
    demand: loaded.demand,
  };
  return {
    scenario,
    problem,
    excluded,
    ...(reordered && { reordered }),
    warnings: [
      ...opened.warnings,
      ...warnings,
      ...mapWarnings,
      ...loaded.warnings,
      ...(format.warnings?.(problem, file) ?? []),
      ...stateLengthWarnings(constellation, time.state_s),
      ...meetingWarnings(constellation),
      ...lateWarnings(scenario),
    ],
  };
}

async function loadFleet(file: ScenarioFile, { label, folder, orbits: opened }: Source): Promise<Fleet> {
  const { shells, elements = [] } = file.constellation;
  if (shells) return fleetFromShells(shells, file, label);
  const orbits = opened ?? (await readOrbitFiles([elements].flat().map((path) => pathFrom(folder, path))));
  // The reader of ephemerides is loaded only for them, since its matrix library would slow every command's start.
  const fleet =
    orbits.segments.length > 0
      ? (await import("./fleet/from-ephemerides.js")).fleetFromEphemerides(orbits.segments, file, label)
      : fleetFromElements(orbits, file, label);
  return { ...fleet, warnings: [...orbits.warnings, ...fleet.warnings] };
}

const givenIn = (keys: object) => Object.entries(keys).filter(([, value]) => value !== undefined);

function overridden(file: ScenarioFile, { start, states, select = {}, demand = {} }: ScenarioOverrides): ScenarioFile {
  const given = givenIn(select);
  const selection = given.length > 0 && { select: { ...file.constellation.select, ...Object.fromEntries(given) } };
  return {
    ...file,
    constellation: { ...file.constellation, ...selection },
    time: { ...file.time, ...(start && { start }), states: states ?? file.time.states },
    demand: { ...file.demand, ...Object.fromEntries(givenIn(demand)) },
  };
}

async function loadDemandMap(
  name: string,
  folder: string,
  source: string,
  warn: (text: string) => void,
): Promise<DemandMap> {
  const builtIn = builtInMap(name);
  if (builtIn) return builtIn;
  const path = pathFrom(folder, name);
  if (existsSync(path)) return readDemandMap(path, warn);
  throw new InputError(
    `${source}: demand.grid is ${quote(name)}, but there is no file ${path}. ` +
      `Give a path relative to the scenario, or one of: ${BUILT_IN_MAP_NAMES.join(", ")}.`,
  );
}

function fileOf(key: FileKey, written: string, { folder, label }: Source): string {
  const path = pathFrom(folder, written);
  if (existsSync(path)) return path;
  throw new InputError(
    `${label}: demand.${key} is ${quote(written)}, but there is no file ${path}. ` +
      `Give a path relative to the scenario, or ${key === "traffic" ? GRAVITY : "metros:N, cities:N or cities-gdp:N"}.`,
  );
}

/** A scenario written on Windows may part its folders with backslashes. */
function pathFrom(folder: string, written: string): string {
  const resolved = (path: string) => (isAbsolute(path) ? path : join(folder, path));
  return existsSync(resolved(written)) ? resolved(written) : resolved(written.replaceAll("\\", "/"));
}
