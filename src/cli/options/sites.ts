import { type Command, InvalidArgumentError, Option } from "commander";
import type { DeliveryOptions } from "../../api/load-scenario.js";
import { parseNumber } from "../../api/reference.js";
import { DEFAULT_GBPS, DEFAULT_USERS, GBPS_RANGE } from "../../model/gateways.js";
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
  const text =
    "metros:N (the largest urban areas), cities:N (cities proper), cities-gdp:N (the richest), or a CSV or Hypatia file";
  return new Option("--sites <list>", withDefault(text, fallback));
}

export function trafficOption(fallback: string): Option {
  return new Option("--traffic <source>", withDefault("gravity, or a file with a pair list or a matrix", fallback));
}

/** `whose` is where the default comes from: "the plan's". */
export function minElevationOption(whose: string): Option {
  const text = `how high a satellite must be for a place to reach it (default: ${whose}, or ${DEFAULT_MIN_ELEVATION_DEG})`;
  return new Option("--min-elevation <degrees>", text).argParser(numberFrom(...RANGES.minElevationDeg, "degrees"));
}

/** `whose` is as above. */
export function deliveryOptions(whose: string): Option[] {
  const lists = "metros:N, cities:N, cities-gdp:N";
  return [
    new Option("--gateways <list>", `traffic runs from these to users: ${lists} or a file of sites`),
    new Option("--users <list>", withDefault(`${lists}, a file of sites or a raster`, `${whose}, or ${DEFAULT_USERS}`)),
    new Option(
      "--offered-gbps <rate>",
      withDefault("what all users ask for together", `${whose}, or ${DEFAULT_GBPS.offered}`),
    ).argParser(numberFrom(...GBPS_RANGE, "Gbit/s")),
  ];
}

export interface DemandFlags extends DeliveryOptions {
  sites?: string;
  traffic?: string;
  minElevation?: number;
}

/** For a command that reads a scenario: each flag replaces a key of its `demand`. */
export function addDemandOptions(command: Command): Command {
  command.optionsGroup("Traffic from gateways to users, or between sites:");
  for (const option of deliveryOptions("the scenario's")) command.addOption(option);
  return command
    .addOption(sitesOption())
    .addOption(trafficOption("the scenario's, or gravity"))
    .addOption(minElevationOption("the scenario's"));
}

/** Those flags as options of `loadScenario`, and the other flags. */
export function splitDemandFlags<All extends DemandFlags>(flags: All) {
  const { sites, traffic, minElevation: minElevationDeg, gateways, users, offeredGbps, ...rest } = flags;
  return [{ sites, traffic, minElevationDeg, gateways, users, offeredGbps }, rest] as const;
}

export const everyOption = (): Option =>
  new Option("--every <n>", "look only at every nth state").argParser(wholeNumber(1)).default(1);
