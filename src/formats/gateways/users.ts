import type { Site, Users } from "../../model/demand.js";
import { InputError } from "../../model/errors.js";
import { isRaster, parseRaster, rasterCells } from "../input/raster.js";
import { readText } from "../input/text.js";
import { builtInSites } from "../sites/load.js";
import { parsePlaces } from "../sites/sites-file.js";

export interface LoadedUsers {
  users: Users;
  warnings: string[];
}

type Place = Pick<Site, "latitudeDeg" | "longitudeDeg" | "weight"> & { altitudeM?: number };

function usersAt(places: Place[], source: string): Users {
  const asking = places.filter(({ weight }) => weight > 0);
  if (asking.length === 0) {
    throw new InputError(`${source}: no place has a weight above 0, which leaves no users. Raise some.`);
  }
  const column = (key: keyof Place) => Float64Array.from(asking, (place) => place[key] ?? 0);
  return {
    latitudesDeg: column("latitudeDeg"),
    longitudesDeg: column("longitudeDeg"),
    weights: column("weight"),
    ...(asking.some(({ altitudeM }) => altitudeM) && { altitudesM: column("altitudeM") }),
  };
}

/** A table of sites, or a raster whose cells count at their centres. */
export function parseUsers(text: string, source: string): LoadedUsers {
  if (isRaster(text)) {
    const raster = parseRaster(text, source);
    const cells = Array.from(rasterCells(raster), ({ latitudeDeg, longitudeDeg, value: weight }) => ({
      latitudeDeg,
      longitudeDeg,
      weight,
    }));
    return { users: usersAt(cells, source), warnings: raster.warnings };
  }
  const { sites, weighted, warnings } = parsePlaces(text, source, () => ({}));
  if (!weighted && sites.length > 1) {
    warnings.push(`${source} has no weight, population or gdp column, so every user asks for the same.`);
  }
  if (sites.some(({ minElevationDeg }) => minElevationDeg !== undefined)) {
    warnings.push(`${source}: the rows' minimum elevations are not used. All users have demand.min_elevation_deg.`);
  }
  return { users: usersAt(sites, source), warnings };
}

/** `metros:N`, `cities:N`, `cities-gdp:N` or a file's path. */
export async function loadUsers(source: string): Promise<LoadedUsers> {
  const cities = builtInSites(source, 1);
  if (cities) return { users: usersAt(cities, source), warnings: [] };
  return parseUsers(await readText(source), source);
}
