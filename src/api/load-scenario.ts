import { z } from "zod";
import { type LoadedScenario, loadScenario as load, type ScenarioOverrides } from "../formats/scenario/load.js";
import { keys } from "../formats/scenario/schema/keys.js";
import { mustBe } from "../formats/scenario/schema/quantities.js";
import { checked, number, text, whole } from "./support/arguments.js";
import { scenarios } from "./support/handles.js";
import { type Overview, overviewOf } from "./support/overview.js";

/**
 * What a command takes: a preset's name, Walker notation, or the path of a scenario, an orbit file or a folder; or a
 * list of Walker shells or of orbit paths. An object holds the keys of a scenario file.
 */
export type Source = string | readonly string[] | { readonly constellation: object; readonly [key: string]: unknown };

/** A scenario that is checked and ready to plan. It can be planned any number of times. */
export interface Scenario extends Overview {
  /** What is doubtful in the input, such as element sets that are old at the start. */
  readonly warnings: readonly string[];
}

/** Each of these replaces what the scenario says. */
export interface LoadOptions {
  states?: number;
  /** Only the satellites whose name holds this, in any case, or matches it as a pattern with `*`; or any of a list. */
  name?: string | readonly string[];
  /** Only the satellites from the least to the most, both included. Likewise `inclinationDeg`. */
  altitudeKm?: readonly [number, number];
  inclinationDeg?: readonly [number, number];
  /** Plan for places on the ground: `cities:N`, `cities-gdp:N` or a file's path. */
  sites?: string;
  /** With sites: `gravity`, or the path of a pair list or a matrix. */
  traffic?: string;
  /** With sites: how high a satellite must be for a site to reach it. */
  minElevationDeg?: number;
}

const path = text("a path");
const sourceSchema = z.union(
  [path, z.array(path).min(1), z.record(z.string(), z.unknown())],
  mustBe("a preset's name, Walker notation, a path, a list of those, or a scenario's keys"),
);

const range = z.tuple([number, number], mustBe("two numbers, as [least, most]"));
const optionsSchema = keys({
  states: whole(1),
  name: z.union([z.string(), z.array(z.string())], mustBe("a name or a list of names")),
  altitudeKm: range,
  inclinationDeg: range,
  sites: text("cities:N, cities-gdp:N or a path"),
  traffic: text("gravity or a path"),
  minElevationDeg: number,
} satisfies Record<keyof LoadOptions, z.ZodType>).partial();

function overridesOf(options: z.output<typeof optionsSchema>): ScenarioOverrides {
  const { states, name, altitudeKm, inclinationDeg, sites, traffic, minElevationDeg } = options;
  return {
    states,
    select: { name, altitude_km: altitudeKm, inclination_deg: inclinationDeg },
    demand: { sites, traffic, min_elevation_deg: minElevationDeg },
  };
}

/**
 * Reads and checks a scenario, and every file that it names. Paths in an object count from the working folder.
 * @throws InputError where the input is wrong.
 */
export async function loadScenario(source: Source, options: LoadOptions = {}): Promise<Scenario> {
  const given = checked(sourceSchema, source, "loadScenario: source");
  return scenarioOf(await load(given, overridesOf(checked(optionsSchema, options, "loadScenario: options"))));
}

/** @internal */
export function scenarioOf(loaded: LoadedScenario): Scenario {
  const { scenario, problem, excluded, warnings } = loaded;
  return scenarios.issue({ ...overviewOf(scenario.name, problem, excluded), warnings: [...warnings] }, loaded);
}
