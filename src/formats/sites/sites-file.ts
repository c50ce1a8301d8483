import type { Site } from "../../model/demand.js";
import { InputError } from "../../model/errors.js";
import { MAX_SITES } from "../../model/sites.js";
import { withDistinctNames } from "../../traffic/sites/names.js";
import { DEGREES_PER_UNIT, readAngleDeg } from "../input/angle.js";
import { columnKey, KM_PER_UNIT, role } from "../input/column.js";
import type { TableRow } from "../input/row.js";
import { quote } from "../input/text.js";
import { unusedColumnWarnings } from "../input/unused.js";
import { amount, amountRole, within } from "./columns.js";
import { positionReader, withPrefixes } from "./position-columns.js";
import { siteRows } from "./site-rows.js";

const M_PER_UNIT = { ...Object.fromEntries(Object.entries(KM_PER_UNIT).map(([unit, km]) => [unit, 1000 * km])), "": 1 };
const NAME = role([
  "name",
  "site",
  "city",
  "station",
  "id",
  ...withPrefixes(["name"]),
  "gateway",
  "label",
  "title",
  "place",
]);
const ALTITUDE = role(withPrefixes(["altitude", "alt", "height", "elevation", "elev"]), M_PER_UNIT);
const ELEVATIONS = ["elevation", "elev", "el", "elevation_angle"];
const MASK = role(
  [
    ...ELEVATIONS.flatMap((name) => [`min_${name}`, `minimum_${name}`, `${name}_min`, `${name}_mask`]),
    "mask",
    "mask_angle",
  ],
  DEGREES_PER_UNIT,
);
/** With a unit of angle, an elevation is no height. */
const ELEVATION_ANGLE = role(ELEVATIONS, { deg: 1, degrees: 1, angle: 1, angle_deg: 1 });
export const WEIGHT_NAMES = ["weight", "population", "gdp", "pop", "inhabitants", "users", "subscribers", "demand"];
const WEIGHT = amountRole(WEIGHT_NAMES);

export interface SiteList<Place = Site> {
  sites: Place[];
  /** False where the list gives no weights, and each is 1. */
  weighted: boolean;
}

/** The sites between which traffic flows. */
export function parseSites(text: string, source: string): SiteList & { warnings: string[] } {
  const list = parsePlaces(text, source, () => ({}));
  if (list.sites.length >= 2 && list.sites.length <= MAX_SITES) return list;
  throw new InputError(`${source}: give 2 to ${MAX_SITES} sites; the file has ${list.sites.length}.`);
}

/** Any number of places, each with what `readMore` takes from its row. Columns that neither reads are warned of. */
export function parsePlaces<More>(
  text: string,
  source: string,
  readMore: (row: TableRow) => More,
): SiteList<Site & More> & { warnings: string[] } {
  const { rows, warnings } = siteRows(text, source);
  const layouts = [...new Set(rows.map(({ layout }) => layout))];
  const weighted = layouts.some((layout) => layout.find(WEIGHT));
  const readers = new Map(layouts.map((layout) => [layout, siteReader(layout, weighted)]));
  const sites = rows.flatMap((row, index) => readers.get(row.layout)?.(row, index) ?? []);
  if (/^(grand )?totals?$/i.test(sites.at(-1)?.name ?? "")) {
    throw rows[rows.length - 1].error(
      "this row looks like a spreadsheet's total, not a site. Remove it, or rename the site.",
    );
  }
  const places = withDistinctNames(sites).map((site, index) => ({ ...site, ...readMore(rows[index]) }));
  return {
    sites: places,
    weighted,
    warnings: [...warnings, ...altitudeWarnings(rows, sites), ...unusedColumnWarnings(rows)],
  };
}

function siteReader(layout: TableRow["layout"], weighted: boolean): (row: TableRow, index: number) => Site {
  const positionOf = positionReader(layout);
  const name = layout.find(NAME);
  const altitude = layout.find(ALTITUDE);
  const weight = weighted ? layout.require(WEIGHT) : undefined;
  const mask = layout.find(MASK) ?? layout.find(ELEVATION_ANGLE);
  return (row, index) => {
    if (name && !row.text(name.name) && layout.unit === "line")
      throw row.error(`${name.name} is empty. Give every site a name.`);
    const site: Site = {
      name: (name && row.text(name.name)) || `Site ${index}`,
      ...positionOf(row),
      altitudeM: 0,
      weight: weight ? amount(row, weight.name) : 1,
    };
    if (altitude && row.text(altitude.name)) {
      const written = row.number(altitude.name);
      const metres = altitude.unit === 1 ? written : Number((written * altitude.unit).toPrecision(12));
      site.altitudeM = within(
        row,
        `${altitude.name}, in metres,`,
        metres,
        [-500, 9000],
        " A weight needs a header that names it.",
      );
    }
    if (mask && row.text(mask.name)) site.minElevationDeg = within(row, mask.name, readAngleDeg(row, mask), [0, 90]);
    return site;
  };
}

/** A header without a unit may have meant kilometres, or an angle. */
function altitudeWarnings([first]: TableRow[], sites: Site[]): string[] {
  const name = first?.layout.find(ALTITUDE)?.name;
  if (!name || !ALTITUDE.names.includes(columnKey(name))) return [];
  const mayBeAngle = /elev/i.test(name);
  const highest = sites.reduce((max, { altitudeM }) => Math.max(max, altitudeM), 0);
  if (highest === 0 || highest > (mayBeAngle ? 90 : 9)) return [];
  const other = mayBeAngle ? "altitude_km or min_elevation_deg" : "altitude_km";
  return [`${first.layout.source}: ${quote(name)} is read as a height in metres. If it is not, name it ${other}.`];
}
