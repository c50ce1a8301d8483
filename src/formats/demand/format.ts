import type { Demand, DemandDistance, DemandKind, SatelliteDemand } from "../../model/demand.js";
import { InputError, option } from "../../model/errors.js";
import type { Problem } from "../../model/problem.js";
import type { Scenario, ScenarioFile } from "../scenario/schema/schema.js";

/** How one kind of demand stands in files: in a scenario, in a plan folder, and in the options of `score`. */
export interface DemandFormat<Kind extends DemandKind> {
  /** The key under `demand` that asks for this kind. A scenario with no such key has demand between satellites. */
  key?: keyof ScenarioFile["demand"];
  /** Fills in this kind's defaults, and refuses its keys where they have no effect. Every scenario passes through it. */
  complete?(file: ScenarioFile, source: string): ScenarioFile;
  /** Reads the files that the scenario names. */
  load(file: ScenarioFile, common: SatelliteDemand, files: NamedFiles): Promise<LoadedDemand<Kind>>;
  /** What is doubtful once the satellites are known. */
  warnings?(problem: Problem<Kind>, file: ScenarioFile): string[];
  /** The same places under a scenario whose keys a sweep has changed. */
  vary?(demand: Demand<Kind>, scenario: Scenario, source: string): Demand<Kind>;

  /** Its keys in demand.json, which holds what the scenario only points at. */
  storedKeys: string[];
  store(demand: Demand<Kind>): Record<string, unknown>;
  /** `json` is all of demand.json, not yet checked. */
  restore(json: unknown, scenario: Scenario, common: SatelliteDemand, paths: StoredPaths): Demand<Kind>;
  /** The oldest plan format whose readers would not misread it. */
  planFormat(demand: Demand<Kind>): number;

  /** The options of `score` that describe this kind. */
  scoreOptions: (keyof DemandOptions)[];
  /** A stored plan's problem under this kind of demand, with the given parts in place of any that it has. */
  replace(problem: Problem, given: DemandOptions): Promise<ReplacedDemand>;
}

export interface LoadedDemand<Kind extends DemandKind = DemandKind> {
  demand: Demand<Kind>;
  warnings: string[];
}

export type FileKey = "sites" | "traffic" | "users" | "gateways";

export interface NamedFiles {
  /** Names the scenario in messages. */
  source: string;
  /** Finds the file that a key names. */
  pathOf(key: FileKey, written: string): string;
}

export interface StoredPaths {
  demand: string;
  manifest: string;
}

export interface DemandOptions {
  demandMap?: string | true;
  distance?: DemandDistance;
  sites?: string;
  traffic?: string;
  gateways?: string;
  users?: string;
  offeredGbps?: number;
  minElevationDeg?: number;
}

export interface ReplacedDemand {
  problem: Problem;
  /** Says in JSON where the demand came from. Null is the plan's own. */
  sources: object;
  warnings: string[];
}

/** The part of a demand that every kind has. */
export const commonPartOf = ({ grid, distance, minElevationDeg }: SatelliteDemand): SatelliteDemand => ({
  grid,
  distance,
  minElevationDeg,
});

/** For one of `options` that was given to a plan with no places of that kind. */
export function needsPlaces(given: DemandOptions, options: string[], name: string, example: string): InputError {
  const stray = options.find((one) => one in given) ?? name;
  return new InputError(
    `${option(stray)} needs ${option(name)}, such as ${option(name)} ${example}: the plan has none of its own.`,
  );
}

export const storedFault = (path: string, text: string): InputError =>
  new InputError(`${path}: ${text}. Undo the edit, or plan again.`);
