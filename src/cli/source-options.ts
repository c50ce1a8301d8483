// The argument and flags that say which constellation a command works on.
import type { Command } from "commander";
import { type LoadedScenario, loadScenario } from "../formats/scenario/load.js";
import { interval, repeated, wholeNumber } from "./flag-values.js";
import { addGroundOptions, type GroundFlags, groundKeysOf } from "./ground-options.js";

export interface SourceFlags extends GroundFlags {
  states?: number;
  name?: string[];
  altitude?: [number, number];
  inclination?: [number, number];
}

export function addSourceOptions(command: Command): Command {
  command
    .argument("<source...>", "a preset's name, a scenario file or an element file")
    .optionsGroup("Constellation:")
    .option("--states <n>", "plan this many states, whatever the scenario says", wholeNumber(1))
    .option("--name <pattern>", "only satellites whose name matches; may be repeated", repeated)
    .option("--altitude <low:high>", "only satellites at these altitudes, in km", interval)
    .option("--inclination <low:high>", "only satellites at these inclinations, in degrees", interval);
  return addGroundOptions(command);
}

export function loadSource([source]: string[], flags: SourceFlags): Promise<LoadedScenario> {
  const { states, name, altitude, inclination } = flags;
  return loadScenario(source, {
    states,
    select: { name, altitude_km: altitude, inclination_deg: inclination },
    demand: groundKeysOf(flags),
  });
}
