import type { LinkList } from "../../model/rules.js";
import { type Edge, type Graph, graphOf, nextHop, type PathTree, pathsTo } from "../graph.js";
import type { SiteSnapshot } from "./snapshot.js";

const NO_LINK = -1;

/**
 * Shortest paths between sites. Sites are numbered after the satellites, so on a tie a satellite prefers another
 * satellite to the ground. Edges lead from sites and never to them, which is why no site relays.
 */
export class SitePaths {
  private readonly graph: Graph;
  private readonly satellites: number;

  constructor({ space, groundLinks }: SiteSnapshot, links: LinkList, extraM?: Uint32Array) {
    const inSpace = graphOf(space, links, extraM);
    const upward = groundLinks.map((own) =>
      own.map(({ satellite, lengthM }) => ({ to: satellite, lengthM, weightM: lengthM, link: NO_LINK })),
    );
    this.satellites = inSpace.length;
    this.graph = [...inSpace, ...upward];
  }

  /** Its `order` starts with the site itself, and goes on with the satellites that have a path. */
  treeTo(site: number): PathTree {
    return pathsTo(this.graph, this.satellites + site);
  }

  /** Where a site's traffic goes up, and the true length of its whole path. Null where it has none. */
  entry(tree: PathTree, site: number): { satellite: number; pathM: number } | null {
    const { distancesM } = tree;
    let satellite = 0;
    let pathM = Infinity;
    for (const { to, lengthM } of this.graph[this.satellites + site]) {
      if (lengthM + distancesM[to] < pathM) {
        satellite = to;
        pathM = lengthM + distancesM[to];
      }
    }
    if (pathM === Infinity) return null;
    for (let hop = this.onward(tree, satellite); hop; hop = this.onward(tree, hop.to))
      pathM -= hop.weightM - hop.lengthM;
    return { satellite, pathM };
  }

  /** The link on which a satellite of the tree forwards; none where it sends to the ground. */
  onward(tree: PathTree, satellite: number): Edge | undefined {
    return nextHop(this.graph, tree, satellite);
  }

  /** The satellites that traffic passes, in order. */
  route(from: number, to: number): { satellites: number[]; pathM: number } | null {
    const tree = this.treeTo(to);
    const entry = this.entry(tree, from);
    if (!entry) return null;
    const satellites = [entry.satellite];
    for (let hop = this.onward(tree, entry.satellite); hop; hop = this.onward(tree, hop.to)) satellites.push(hop.to);
    return { satellites, pathM: entry.pathM };
  }
}
