// The argument and flags that say which constellation a command works on.
import { type Command, InvalidArgumentError } from "commander";
import { type LoadedScenario, loadScenario } from "../../formats/scenario/load.js";
import { addSiteOptions, type SiteFlags, siteKeysOf } from "./sites.js";
import { interval, repeated, wholeNumber } from "./values.js";

export interface SourceFlags extends SiteFlags {
  states?: number;
  name?: string[];
  altitude?: [number, number];
  inclination?: [number, number];
}

function altitudes(text: string): [number, number] {
  if (!/^[\d.]+$/.test(text)) return interval(text);
  throw new InvalidArgumentError(
    `Give LOW:HIGH to select satellites. A Walker shell has its altitude after an @, as in 53:1584/72/39@${text}.`,
  );
}

export function addSourceOptions(command: Command): Command {
  command
    .argument(
      "<source...>",
      "a preset, a scenario file, Walker shells like 53:1584/72/39@550, or orbit files or folders; - is standard input",
    )
    .optionsGroup("Constellation:")
    .option("--states <n>", "plan this many states, whatever the scenario says", wholeNumber(1))
    .option("--name <pattern>", "only satellites whose name matches; may be repeated", repeated)
    .option("--altitude <low:high>", "only satellites at these altitudes, in km", altitudes)
    .option("--inclination <low:high>", "only satellites at these inclinations, in degrees", interval);
  return addSiteOptions(command);
}

export function loadSource(sources: string[], flags: SourceFlags): Promise<LoadedScenario> {
  const { states, name, altitude, inclination } = flags;
  return loadScenario(sources, {
    states,
    select: { name, altitude_km: altitude, inclination_deg: inclination },
    demand: siteKeysOf(flags),
  });
}
