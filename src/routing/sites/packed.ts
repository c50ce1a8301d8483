// Ground demand as the kernel takes it: sites numbered so that neighbours share a block, and pairs as lists.

import { greatCircleKm } from "../../model/sites.js";
import { LANES } from "../kernel/kernel.js";
import type { SiteSnapshot } from "./snapshot.js";

/** The pairs of sites that have demand. */
export interface Pairs {
  /** Two sites for each. */
  ends: Int32Array;
  demands: Float64Array;
  /** One over the distance between the two. */
  perApartM: Float64Array;
  /** In a sample, how many pairs each stands for. */
  stands?: Float64Array;
}

export interface PackedSites {
  /** By site, its number in the demand's own list. */
  order: Int32Array;
  /** Site s has the entries of `reach` from `reachStarts[s]` up to `reachStarts[s + 1]`. */
  reachStarts: Int32Array;
  /** Two numbers an entry: the satellite, and the length in metres. */
  reach: Uint32Array;
  pairs: Pairs;
}

/** Sites closer than this count as this far apart, so that stretch stays finite. */
export const MIN_APART_KM = 1;

/** Halves the sites along their widest axis, again and again, into whole blocks. */
function clustered(sites: number[], directions: Float64Array): number[] {
  if (sites.length <= LANES) return sites;
  const widths = [0, 1, 2].map((axis) => {
    const along = sites.map((site) => directions[3 * site + axis]);
    return Math.max(...along) - Math.min(...along);
  });
  const axis = widths.indexOf(Math.max(...widths));
  const line = sites.toSorted((a, b) => directions[3 * a + axis] - directions[3 * b + axis]);
  const cut = LANES * Math.ceil(line.length / (2 * LANES));
  return [...clustered(line.slice(0, cut), directions), ...clustered(line.slice(cut), directions)];
}

function layOut({ directions, traffic }: SiteSnapshot): Pick<PackedSites, "order" | "pairs"> {
  const sites = directions.length / 3;
  const talks = (site: number): boolean => traffic.subarray(site * sites, (site + 1) * sites).some((one) => one > 0);
  const order = Int32Array.from(clustered([...Array(sites).keys()].filter(talks), directions));
  const count = traffic.reduce((sum, demand) => sum + Number(demand > 0), 0) / 2;
  const pairs = {
    ends: new Int32Array(2 * count),
    demands: new Float64Array(count),
    perApartM: new Float64Array(count),
  };
  let pair = 0;
  for (let a = 0; a < order.length; a++) {
    for (let b = a + 1; b < order.length; b++) {
      const demand = traffic[order[a] * sites + order[b]];
      if (!(demand > 0)) continue;
      pairs.ends[2 * pair] = a;
      pairs.ends[2 * pair + 1] = b;
      pairs.demands[pair] = demand;
      pairs.perApartM[pair++] = 0.001 / Math.max(MIN_APART_KM, greatCircleKm(directions, order[a], order[b]));
    }
  }
  return { order, pairs };
}

/** The states of a plan share their traffic, and so its layout. */
const layouts = new WeakMap<Float64Array, ReturnType<typeof layOut>>();

export function packSites(snapshot: SiteSnapshot): PackedSites {
  const { order, pairs } = layouts.get(snapshot.traffic) ?? layOut(snapshot);
  layouts.set(snapshot.traffic, { order, pairs });
  const lists = Array.from(order, (site) => snapshot.groundLinks[site]);
  const reachStarts = new Int32Array(order.length + 1);
  for (const [site, list] of lists.entries()) reachStarts[site + 1] = reachStarts[site] + list.length;
  const reach = Uint32Array.from(lists.flat().flatMap(({ satellite, lengthM }) => [satellite, lengthM]));
  return { order, reachStarts, reach, pairs };
}
