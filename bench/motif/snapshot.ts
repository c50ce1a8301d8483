// The inputs of Bhattacherjee and Singla (CoNEXT 2019) as a problem of one state, in which nothing moves.

import { Instance } from "../../src/links/instance.js";
import type { Site } from "../../src/model/demand.js";
import type { Problem } from "../../src/model/problem.js";
import { addTraffic, siteDirections } from "../../src/model/sites.js";
import { EARTH_RADIUS_KM } from "../../src/orbits/earth.js";
import { sitePairs } from "../../src/routing/sites/commodities.js";
import type { GroundLink } from "../../src/routing/sites/snapshot.js";
import { snapshotAt } from "../../src/routing/snapshot.js";
import { trafficOf } from "../../src/traffic/kinds.js";
import type { Traffic } from "../../src/traffic/traffic.js";
import { GRAZING_KM, type MotifData, RADIUS_KM } from "./data.js";

const TIMES_S = Array.from({ length: 16 }, (_, at) => 300 * at);

const siteAt = (latitudeDeg: number, longitudeDeg: number, weight = 0): Site => ({
  name: "",
  latitudeDeg,
  longitudeDeg,
  altitudeM: 0,
  weight,
});

function problemOf(rows: number[][], rangeKm: number, sites: Site[], traffic: Float64Array): Problem {
  const tracks = rows.map(([, , , latitudeDeg, longitudeDeg, altitudeKm]) => {
    const place = [...siteDirections([siteAt(latitudeDeg, longitudeDeg)])].map((x) => x * (RADIUS_KM + altitudeKm));
    return { timesS: TIMES_S, positionsTemeKm: TIMES_S.flatMap(() => place) };
  });
  const satellites = rows.map(([id]) => ({ id: `${id}`, name: `${id}`, place: null }));
  return {
    constellation: { startMs: 0, satellites, shells: [], orbits: { kind: "ephemeris", tracks } },
    span: { stateS: 60, states: 1 },
    rules: {
      terminals: 4,
      intraPlane: "free",
      grazingAltitudeKm: RADIUS_KM + GRAZING_KM - EARTH_RADIUS_KM,
      maxRangeKm: rangeKm,
      visibility: "endpoints",
      betweenShells: true,
    },
    demand: { kind: "sites", grid: [[1]], distance: "great-circle", minElevationDeg: 0, sites, traffic },
  };
}

/** The benchmark lists which satellites each city reaches, so that list stands in for a minimum elevation. */
export function motifSetting(
  { satellites, cities, coverage, pairs }: MotifData,
  rangeKm: number,
): { instance: Instance; traffic: Traffic } {
  const sites = cities.map((row) => siteAt(...(row.slice(-3) as [number, number, number])));
  const numbers = new Map(cities.map(([id], site) => [id, site]));
  const siteOf = (id: number): number => numbers.get(id) as number;

  const groundLinks = sites.map((): GroundLink[] => []);
  for (const [city, satellite, km] of coverage) {
    groundLinks[siteOf(city)].push({ satellite, lengthM: Math.round(1000 * km) });
  }
  const traffic = new Float64Array(sites.length ** 2);
  for (const [a, b] of pairs.map((row) => row.map(siteOf))) {
    addTraffic(traffic, sites.length, a, b, sites[a].weight * sites[b].weight);
  }
  const onGround = { directions: siteDirections(sites), groundLinks, highestDeg: new Float64Array(), traffic };

  const problem = problemOf(satellites, rangeKm, sites, traffic);
  const at = (timeS: number) => sitePairs({ ...onGround, space: snapshotAt(problem, timeS) });
  return { instance: new Instance(problem), traffic: { ...trafficOf(problem), at } };
}
