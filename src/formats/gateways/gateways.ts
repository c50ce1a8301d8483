import type { GatewayRow, Site } from "../../model/demand.js";
import { InputError } from "../../model/errors.js";
import { GBPS_RANGE, MAX_GATEWAYS } from "../../model/gateways.js";
import { role } from "../input/column.js";
import type { TableRow } from "../input/row.js";
import { quote, readTextWithNames } from "../input/text.js";
import { builtInSites } from "../sites/load.js";
import { parsePlaces } from "../sites/sites-file.js";

export interface LoadedGateways {
  rows: GatewayRow[];
  warnings: string[];
}

const GBPS_PER_UNIT = { gbps: 1, mbps: 0.001, tbps: 1000, "Gbit/s": 1, "Mbit/s": 0.001, "Tbit/s": 1000, "Gb/s": 1 };
/** A rate must state its unit, as Mbit/s are as common as Gbit/s. */
const RATE = role(["rate", "gateway", "capacity", "gateway_rate", "data_rate", "throughput", ""], GBPS_PER_UNIT);
const RATE_WITHOUT_UNIT = role(["rate", "capacity", "gateway_rate", "data_rate", "throughput"]);

function rateIn(row: TableRow): Pick<GatewayRow, "rateGbps"> {
  const column = row.layout.find(RATE);
  const bare = !column && row.layout.find(RATE_WITHOUT_UNIT);
  if (bare) throw row.layout.error(`${quote(bare.name)} has no unit. Name it rate_gbps or rate_mbps.`);
  if (!column || !row.text(column.name)) return {};
  const written = row.number(column.name);
  const rateGbps = Number((written * column.unit).toPrecision(12));
  if (rateGbps >= GBPS_RANGE[0] && rateGbps <= GBPS_RANGE[1]) return { rateGbps };
  throw row.error(
    `${column.name} is ${written}, but must be from ${GBPS_RANGE.join(" to ")} Gbit/s. ` +
      "Leave it empty for demand.gateway_gbps. To take a gateway out of service, give it an outage.",
  );
}

const withoutWeight = ({ weight: _, ...row }: Site): GatewayRow => row;

/** A table of sites, whose rows may have a rate and a minimum elevation. */
export function parseGateways(text: string, source: string): LoadedGateways {
  const { sites, weighted, warnings } = parsePlaces(text, source, rateIn);
  if (sites.length === 0 || sites.length > MAX_GATEWAYS) {
    throw new InputError(`${source}: give 1 to ${MAX_GATEWAYS} gateways; the file has ${sites.length}.`);
  }
  if (weighted) warnings.push(`${source}: the weights of gateways are not used. For a rate, add a column rate_gbps.`);
  return { rows: sites.map(withoutWeight), warnings };
}

/** `metros:N`, `cities:N`, `cities-gdp:N` or a file's path. */
export async function loadGateways(source: string): Promise<LoadedGateways> {
  const cities = builtInSites(source, 1);
  if (cities) return { rows: cities.map(withoutWeight), warnings: [] };
  const file = await readTextWithNames(source);
  const { rows, warnings } = parseGateways(file.text, source);
  return { rows, warnings: [...file.warnings, ...warnings] };
}
