// Where on the ground a row is.
import type { Site } from "../../model/demand.js";
import { coordinate, coordinateReader, LATITUDE, LONGITUDE } from "../input/angle.js";
import { role } from "../input/column.js";
import { type HeaderTest, hasRoles } from "../input/find-tables.js";
import { parseNumber } from "../input/number.js";
import type { Layout, TableRow } from "../input/row.js";
import { quote } from "../input/text.js";
import { within } from "./columns.js";

export type Position = Pick<Site, "latitudeDeg" | "longitudeDeg">;

/** Each name alone, and then as in `station_lat`. */
export const withPrefixes = (names: readonly string[]): string[] =>
  ["", "site", "station", "gs", "gw", "gateway", "city", "geo", "geodetic"].flatMap((prefix) =>
    names.map((name) => prefix + name),
  );

const [NORTH, EAST] = [LATITUDE, LONGITUDE].map(({ names, hemispheres }) =>
  coordinate(withPrefixes(names), hemispheres),
);
/** GIS programs put the longitude first. */
const X = coordinate(["x", "point_x", "x_coord"], LONGITUDE.hemispheres);
const Y = coordinate(["y", "point_y", "y_coord"], LATITUDE.hemispheres);
const WKT = role(["wkt", "geometry", "geom", "the_geom", "wkt_geom"]);
const WKT_POINT = /^(?:SRID=4326;)?POINT ?\( ?(\S+) (\S+) ?\)$/i;

export const hasPosition: HeaderTest = (cells) =>
  [hasRoles(NORTH, EAST), hasRoles(X, Y), hasRoles(WKT)].some((test) => test(cells));
/** Whether a header means to give positions, though it may lack a part. */
export const hasCoordinate: HeaderTest = (cells) =>
  cells.length > 1 && [NORTH, EAST].some((one) => hasRoles(one)(cells));

function checked(row: TableRow, [north, east]: string[], latitudeDeg: number, longitudeDeg: number): Position {
  const isProjected = Math.max(Math.abs(latitudeDeg), Math.abs(longitudeDeg)) > 360;
  const hint = isProjected ? " Give degrees, as in EPSG:4326." : " Are latitude and longitude swapped?";
  return {
    latitudeDeg: within(row, north, latitudeDeg, [-90, 90], hint),
    longitudeDeg: within(row, east, longitudeDeg, [-180, 360], hint),
  };
}

export function positionReader(layout: Layout): (row: TableRow) => Position {
  const isNamed = hasRoles(NORTH, EAST)([...layout.columns]);
  const isXy = !isNamed && hasRoles(X, Y)([...layout.columns]);
  const wkt = !isNamed && !isXy && layout.find(WKT);
  if (wkt) return (row) => wktPosition(row, wkt.name);
  const roles = isXy ? [Y, X] : [NORTH, EAST];
  const names = roles.map((one) => layout.require(one).name);
  const [north, east] = roles.map((one) => coordinateReader(layout, one));
  return (row) => checked(row, names, north(row), east(row));
}

function wktPosition(row: TableRow, column: string): Position {
  const [east = null, north = null] = WKT_POINT.exec(row.text(column))?.slice(1).map(parseNumber) ?? [];
  if (east !== null && north !== null) return checked(row, ["the latitude", "the longitude"], north, east);
  throw row.error(`${column} is ${quote(row.text(column))}, but must be a point, as in POINT (10.75 59.91).`);
}
