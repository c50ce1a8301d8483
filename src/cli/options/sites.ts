import { type Command, InvalidArgumentError, Option } from "commander";
import { parseNumber } from "../../api/reference.js";
import { RANGES } from "../../model/options.js";
import { DEFAULT_MIN_ELEVATION_DEG } from "../../model/sites.js";
import { wholeNumber } from "./values.js";

export function numberFrom(least: number, most: number, unit: string): (text: string) => number {
  return (text) => {
    const value = parseNumber(text);
    if (value !== null && value >= least && value <= most) return value;
    throw new InvalidArgumentError(`Give ${unit} from ${least} to ${most}, without a unit.`);
  };
}

const withDefault = (text: string, fallback?: string) => (fallback ? `${text} (default: ${fallback})` : text);

export function sitesOption(fallback?: string): Option {
  const text = "cities:N (the largest), cities-gdp:N (the richest), or a CSV or Hypatia file";
  return new Option("--sites <list>", withDefault(text, fallback));
}

export function trafficOption(fallback: string): Option {
  return new Option("--traffic <source>", withDefault("gravity, or a file with a pair list or a matrix", fallback));
}

/** `whose` is where the default comes from: "the plan's". */
export function minElevationOption(whose: string): Option {
  const text = `how high a satellite must be for a site to reach it (default: ${whose}, or ${DEFAULT_MIN_ELEVATION_DEG})`;
  return new Option("--min-elevation <degrees>", text).argParser(numberFrom(...RANGES.minElevationDeg, "degrees"));
}

export interface SiteFlags {
  sites?: string;
  traffic?: string;
  minElevation?: number;
}

/** For a command that reads a scenario: each flag replaces a key of its `demand`. */
export function addSiteOptions(command: Command): Command {
  return command
    .optionsGroup("Demand between places on the ground:")
    .addOption(sitesOption())
    .addOption(trafficOption("the scenario's, or gravity"))
    .addOption(minElevationOption("the scenario's"));
}

export const everyOption = (): Option =>
  new Option("--every <n>", "look only at every nth state").argParser(wholeNumber(1)).default(1);
