// Small networks with sites attached at random, with no regard to the Earth.

import fc from "fast-check";
import { Random } from "../../src/model/random.js";
import { addTraffic, gravityTraffic, siteDirections } from "../../src/model/sites.js";
import { siteSnapshotOf } from "../../src/routing/sites/snapshot.js";
import { snapshotOf } from "../../src/routing/snapshot.js";
import { largestCities } from "../../src/traffic/sites/cities.js";
import { networkOf, range, seeds, walkerInstance } from "../support/problems.js";

export const site = (name: string, latitudeDeg: number, longitudeDeg: number, weight = 1) => ({
  name,
  latitudeDeg,
  longitudeDeg,
  altitudeM: 0,
  weight,
});

export const anyGroundNetwork = fc
  .record({
    seed: seeds,
    satellites: fc.integer({ min: 6, max: 24 }),
    terminals: fc.integer({ min: 2, max: 4 }),
    lattice: fc.boolean(),
    density: fc.constantFrom(0.3, 3, 3),
    sites: fc.integer({ min: 2, max: 7 }),
    capped: fc.boolean(),
  })
  .map(({ sites, capped, ...shape }) => {
    const { snapshot: space, links } = networkOf({ ...shape, distance: "great-circle" });
    const random = new Random(shape.seed + 1);
    if (capped) {
      const bySatelliteGbps = Float64Array.from(space.levels, () => [1, 10, 25, 100][random.below(4)]);
      space.capacities = { gbpsPerLoad: 1, bySatelliteGbps, byLinkGbps: new Map() };
    }
    const groundLinks = range(sites).map(() =>
      random
        .shuffle(range(shape.satellites))
        .slice(0, [0, 1, 1, 2, 2, 3][random.below(6)])
        .sort((a, b) => a - b)
        // Multiples of the lattice's step make ties.
        .map((satellite) => ({ satellite, lengthM: 1_500_000 * (1 + random.below(2)) })),
    );
    const traffic = new Float64Array(sites ** 2);
    for (const a of range(sites)) for (const b of range(a)) addTraffic(traffic, sites, a, b, random.below(5) ** 2);
    const directions = siteDirections(range(sites).map((at) => site(`${at}`, 0, 20 * at)));
    return { snapshot: { space, directions, groundLinks, highestDeg: new Float64Array(sites), traffic }, links };
  });

/** A shell under the largest cities, with random links. Nothing in it ties. */
export function cityNetwork(cities: number, seed: number, state = 0) {
  const instance = walkerInstance({ planes: 12, perPlane: 12, altitudeKm: 1400 }, { intraPlane: "free", stateS: 60 });
  const sites = largestCities(cities, "population");
  const demand = { sites, traffic: gravityTraffic(sites), minElevationDeg: 15 };
  const { links } = networkOf({ seed, satellites: 144, terminals: 4, distance: "route", lattice: false, density: 3 });
  return { snapshot: siteSnapshotOf(snapshotOf(instance.problem, state), demand), links };
}
