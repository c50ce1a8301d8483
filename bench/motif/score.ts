// The benchmark's own score, with none of the product's geometry or routing, so that a plan is not its own witness.
import FlatQueue from "flatqueue";
import { GRAZING_KM, type MotifData, RADIUS_KM } from "./data.js";

type Hop = [satellite: number, km: number];
const TERMINALS = 4;

function placeKm([, , , latitudeDeg, longitudeDeg, altitudeKm]: number[]): number[] {
  const [latitude, longitude] = [latitudeDeg, longitudeDeg].map((degrees) => (degrees * Math.PI) / 180);
  const direction = [Math.cos(longitude), Math.sin(longitude), Math.tan(latitude)];
  return direction.map((part) => part * Math.cos(latitude) * (RADIUS_KM + altitudeKm));
}

/** Dijkstra's algorithm from a city's links to its satellites. */
function pathsFrom(uplinks: Hop[], neighbours: Hop[][]): { km: number; hops: number }[] {
  const best = neighbours.map(() => ({ km: Infinity, hops: 0 }));
  const queue = new FlatQueue<number>();
  function offer(satellite: number, km: number, hops: number): void {
    if (km >= best[satellite].km) return;
    best[satellite] = { km, hops };
    queue.push(satellite, km);
  }
  for (const [satellite, km] of uplinks) offer(satellite, km, 1);
  for (let at = queue.pop(); at !== undefined; at = queue.pop()) {
    for (const [next, km] of neighbours[at]) offer(next, best[at].km + km, best[at].hops + 1);
  }
  return best;
}

/** Means over the pairs, weighted by the product of their populations. Hops include the two to the ground. */
export function motifScore({ satellites, cities, coverage, pairs }: MotifData, links: number[][], rangeKm: number) {
  const places = satellites.map(placeKm);
  const neighbours = places.map((): Hop[] => []);
  let faults = 0;
  for (const [a, b] of links) {
    const step = places[a].map((part, axis) => places[b][axis] - part);
    const km = Math.hypot(...step);
    const share = -step.reduce((sum, part, axis) => sum + part * places[a][axis], 0) / km ** 2;
    const lowestKm = Math.hypot(...step.map((part, axis) => places[a][axis] + Math.min(1, Math.max(0, share)) * part));
    if (km > rangeKm || lowestKm < RADIUS_KM + GRAZING_KM) faults++;
    neighbours[a].push([b, km]);
    neighbours[b].push([a, km]);
  }
  faults += neighbours.filter(({ length }) => length > TERMINALS).length;

  const byId = new Map(cities.map((row) => [row[0], { people: row[row.length - 1], uplinks: [] as Hop[] }]));
  const city = (id: number) => byId.get(id) ?? { people: 0, uplinks: [] };
  for (const [id, satellite, km] of coverage) city(id).uplinks.push([satellite, km]);
  const sums = { weight: 0, stretch: 0, hops: 0 };
  for (const [from, to, groundKm] of pairs) {
    const paths = pathsFrom(city(from).uplinks, neighbours);
    const [{ km, hops }] = city(to)
      .uplinks.map(([last, downKm]) => ({ km: paths[last].km + downKm, hops: paths[last].hops + 1 }))
      .sort((x, y) => x.km - y.km);
    const weight = city(from).people * city(to).people;
    sums.weight += weight;
    sums.stretch += (weight * km) / groundKm;
    sums.hops += weight * hops;
  }
  return { faults, stretch: sums.stretch / sums.weight, hops: sums.hops / sums.weight };
}
