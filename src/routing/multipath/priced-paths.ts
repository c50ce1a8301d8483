import FlatQueue from "flatqueue";
import type { LinkList } from "../../model/rules.js";
import { graphOf } from "../graph.js";
import type { SiteSnapshot } from "../sites/snapshot.js";

const GROUND = -1;

/** Cheapest paths to one site at a time, where links between satellites have prices and ground links are free. */
export class PricedPaths {
  /** Satellite s has the edges from `starts[s]` up to `starts[s + 1]`. */
  private readonly starts: Int32Array;
  private readonly edgeTo: Int32Array;
  private readonly edgeLink: Int32Array;
  /** By satellite: the price of its path, and the link it leaves by, or GROUND. */
  private readonly costs: Float64Array;
  private readonly via: Int32Array;
  private readonly queue = new FlatQueue<number>();

  constructor(
    private readonly snapshot: SiteSnapshot,
    private readonly links: LinkList,
  ) {
    const graph = graphOf(snapshot.space, links);
    this.starts = new Int32Array(graph.length + 1);
    for (const [satellite, edges] of graph.entries())
      this.starts[satellite + 1] = this.starts[satellite] + edges.length;
    this.edgeTo = Int32Array.from(graph.flat(), ({ to }) => to);
    this.edgeLink = Int32Array.from(graph.flat(), ({ link }) => link);
    this.costs = new Float64Array(graph.length);
    this.via = new Int32Array(graph.length);
  }

  /** Dijkstra's algorithm, from all the satellites that the site reaches. The other methods read its result. */
  aimAt(site: number, prices: Float64Array): void {
    const { starts, edgeTo, edgeLink, costs, via, queue } = this;
    costs.fill(Infinity);
    for (const { satellite } of this.snapshot.groundLinks[site]) {
      costs[satellite] = 0;
      via[satellite] = GROUND;
      queue.push(satellite, 0);
    }
    while (queue.length > 0) {
      const cost = queue.peekValue() as number;
      const satellite = queue.pop() as number;
      if (cost !== costs[satellite]) continue;
      for (let edge = starts[satellite]; edge < starts[satellite + 1]; edge++) {
        const to = edgeTo[edge];
        const onward = cost + prices[edgeLink[edge]];
        if (onward >= costs[to]) continue;
        costs[to] = onward;
        via[to] = edgeLink[edge];
        queue.push(to, onward);
      }
    }
  }

  /** Infinity where the site has no path. */
  costFrom(site: number): number {
    let least = Infinity;
    for (const { satellite } of this.snapshot.groundLinks[site]) least = Math.min(least, this.costs[satellite]);
    return least;
  }

  /** The links between satellites on the path of a site that has one. */
  pathFrom(site: number): number[] {
    const { links, via, costs } = this;
    const least = this.costFrom(site);
    const path: number[] = [];
    let at = this.snapshot.groundLinks[site].find(({ satellite }) => costs[satellite] === least)?.satellite as number;
    for (let link = via[at]; link !== GROUND; link = via[at]) {
      path.push(link);
      at = links[2 * link] + links[2 * link + 1] - at;
    }
    return path;
  }
}
