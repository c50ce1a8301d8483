import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { findPreset } from "../../src/formats/scenario/presets.js";
import { builtInMap } from "../../src/traffic/satellites/built-in-maps.js";
import { type Bench, Skip } from "./bench.js";

const SHARED = fileURLToPath(new URL("../../../shared", import.meta.url));

/** The reference data lies beside the checkout, and is not part of the project. */
export const sharedPath = (path: string): string => resolve(SHARED, path);

/** The path of a reference file that the benchmark cannot do without. */
export function needShared(path: string): string {
  if (!existsSync(sharedPath(path))) throw new Skip(`it needs ../shared/${path}, which is absent`);
  return sharedPath(path);
}

/** The keys of a scenario that benchmarks read or change. The referee needs every default written out. */
export interface ScenarioKeys {
  name: string;
  constellation: { elements?: string | string[]; shells?: object[] };
  time: { states: number };
  links: object;
  demand: { grid: string };
}

export interface ScenarioCopy {
  name: string;
  path: string;
  states: number;
  hasElements: boolean;
}

/** A reference scenario by its name, or else the preset of that name. */
export function scenarioKeys(name: string): ScenarioKeys {
  const file = `scenarios/${name}.json`;
  const preset = findPreset(name === "walker-20" ? "paper" : name);
  if (preset && !existsSync(sharedPath(file))) return { ...structuredClone(preset.scenario), name };
  const keys: ScenarioKeys = JSON.parse(readFileSync(needShared(file), "utf8"));
  keys.demand.grid = needShared(join("scenarios", keys.demand.grid));
  keys.constellation.elements &&= needShared(join("scenarios", String(keys.constellation.elements)));
  return keys;
}

/** Writes a scenario that both orbweave and the referee can read. */
export function writeScenario(bench: Bench, keys: ScenarioKeys, states = bench.states(keys.time.states)): ScenarioCopy {
  const builtIn = builtInMap(keys.demand.grid);
  const grid = builtIn ? `${keys.demand.grid}.csv` : keys.demand.grid;
  if (builtIn) writeFileSync(join(bench.dir, grid), `${builtIn.join("\n")}\n`);
  const name = `${keys.name}-${states}-states`;
  const path = join(bench.dir, `${name}.json`);
  writeFileSync(path, JSON.stringify({ ...keys, time: { ...keys.time, states }, demand: { ...keys.demand, grid } }));
  return { name, path, states, hasElements: keys.constellation.elements !== undefined };
}
