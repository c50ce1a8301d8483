// orbits.json and demand.json hold what the scenario only points at, so that the folder needs none of its inputs.
// JSON keeps every bit of a number, so the problem comes back identical.

import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import type { Demand } from "../../model/demand.js";
import { InputError } from "../../model/errors.js";
import type { Problem, ProblemWithoutDemand } from "../../model/problem.js";
import type { Constellation } from "../../orbits/constellation.js";
import { walkerConstellation } from "../../orbits/walker.js";
import { storedFault } from "../demand/format.js";
import { commonDemandOf, DEMAND_FORMATS, formatOfDemand, formatOfKeys } from "../demand/formats.js";
import { fullRulesOf } from "../scenario/full-rules.js";
import { type Scenario, spanOf } from "../scenario/schema/schema.js";
import { walkerShellsOf } from "../scenario/schema/shell-schema.js";
import { MANIFEST } from "./files.js";
import { readJson, validated } from "./json-file.js";
import { itemPerLine, readOrbits } from "./stored-orbits.js";
import { readSatellites } from "./tables/satellite-tables.js";

const demandSchema = z.looseObject({
  levels: z
    .array(z.array(z.number().min(0)).min(1))
    .min(1)
    .refine((rows) => rows.every((row) => row.length === rows[0].length), "the rows differ in length"),
});

export function demandJson(demand: Demand): string {
  const stored = { levels: demand.grid, ...formatOfDemand(demand).store(demand) };
  const fields = Object.entries(stored).map(
    ([key, value]) => `  "${key}": ${Array.isArray(value) ? itemPerLine(value) : JSON.stringify(value)}`,
  );
  return `{\n${fields.join(",\n")}\n}\n`;
}

async function readConstellation(dir: string, { constellation, time }: Scenario): Promise<Constellation> {
  const startMs = Date.parse(time.start);
  const tablePath = join(dir, "satellites.csv");
  if (!constellation.shells) {
    const { shells, orbits, count } = await readOrbits(join(dir, "orbits.json"), time.states * time.state_s);
    return { startMs, satellites: await readSatellites(tablePath, shells, count), shells, orbits };
  }
  const design = walkerConstellation(walkerShellsOf(constellation.shells, constellation.j2), startMs);
  const satellites = await readSatellites(tablePath, design.shells, design.satellites.length);
  const moved = satellites.findIndex(({ place }, index) => !isDeepStrictEqual(place, design.satellites[index].place));
  if (moved < 0) return { ...design, satellites };
  throw new InputError(
    `${tablePath}: index ${moved} is not in the shell, plane and slot that the design in plan.json gives it. Undo the edit.`,
  );
}

async function readDemand(dir: string, scenario: Scenario): Promise<Demand> {
  const paths = { demand: join(dir, "demand.json"), manifest: join(dir, MANIFEST) };
  const stored = validated(demandSchema, await readJson(paths.demand), paths.demand);
  const format = formatOfKeys(scenario.demand);
  for (const { key, storedKeys } of DEMAND_FORMATS) {
    const stray = storedKeys.find((name) => name in stored && !format.storedKeys.includes(name));
    if (stray) throw storedFault(paths.demand, `it has ${stray}, but plan.json has no demand.${key}`);
  }
  return format.restore(stored, scenario, commonDemandOf(scenario.demand, stored.levels), paths);
}

export async function readWithoutDemand(dir: string, scenario: Scenario): Promise<ProblemWithoutDemand> {
  const constellation = await readConstellation(dir, scenario);
  return { constellation, span: spanOf(scenario), rules: fullRulesOf(scenario, constellation, join(dir, MANIFEST)) };
}

export async function readProblem(dir: string, scenario: Scenario): Promise<Problem> {
  return { ...(await readWithoutDemand(dir, scenario)), demand: await readDemand(dir, scenario) };
}
