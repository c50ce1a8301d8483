import type { LinkRun } from "../../../links/link-runs.js";
import { NO_HOP } from "../../../routing/flow.js";
import { nextHops, type RoutingInterval } from "./forwarding.js";

/** Not a node and not NO_HOP, so that the first file sets every entry: Hypatia aborts on one that is unset. */
const UNSET = -2;

/** Hypatia's forwarding state, as a file of changes for one interval after another. */
export class HypatiaRoutes {
  /** The most satellites that any route between two stations has passed. */
  maxSatellitesPassed = 0;
  /** By node, the satellite at the far end of each interface. The interface to the ground comes after those. */
  private readonly neighbours: number[][];
  private readonly before: Int32Array[] = [];

  /** `links` are those of isls.txt, in its order. */
  constructor(
    links: Pick<LinkRun, "a" | "b">[],
    private readonly satellites: number,
    stations: number,
  ) {
    this.neighbours = Array.from({ length: satellites + stations }, () => []);
    for (const { a, b } of links) {
      this.neighbours[a].push(b);
      this.neighbours[b].push(a);
    }
  }

  /** Gives every node's interface to the ground its whole rate. */
  groundBandwidths(): string {
    return this.neighbours.map((own, node) => `${node},${own.length},1.0\n`).join("");
  }

  *changes(interval: RoutingInterval): Generator<string> {
    for (const [site, next] of nextHops(interval)) {
      const destination = this.satellites + site;
      const before = this.before[site] ?? new Int32Array(next.length).fill(UNSET);
      let lines = "";
      for (let node = 0; node < next.length; node++) {
        if (node !== destination && next[node] !== before[node]) {
          lines += `${node},${destination},${this.entry(node, next[node])}\n`;
        }
      }
      this.before[site] = next;
      this.countHops(next);
      yield lines;
    }
  }

  private entry(node: number, next: number): string {
    return next === NO_HOP ? "-1,-1,-1" : `${next},${this.interfaceTo(node, next)},${this.interfaceTo(next, node)}`;
  }

  private interfaceTo(node: number, other: number): number {
    const at = this.neighbours[node].indexOf(other);
    return at >= 0 ? at : this.neighbours[node].length;
  }

  private countHops(next: Int32Array): void {
    for (const entry of next.subarray(this.satellites)) {
      let passed = 0;
      for (let node = entry; node !== NO_HOP && node < this.satellites; node = next[node]) passed++;
      this.maxSatellitesPassed = Math.max(this.maxSatellitesPassed, passed);
    }
  }
}
