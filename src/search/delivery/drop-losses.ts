import { linkKey } from "../../links/link-list.js";
import type { Topology } from "../topology/topology.js";
import type { RelaxedCut } from "./relaxed-cut.js";

/** The Gbit/s that dropping each chosen link would lose, worked out when asked for and kept until its ends change. */
export class DropLosses {
  private readonly known = new Map<number, number>();

  constructor(
    private readonly topology: Topology,
    private readonly cut: RelaxedCut,
    readonly locked: Set<number>,
  ) {}

  /** Infinity for a link that must stay. */
  of(a: number, b: number): number {
    const key = linkKey(a, b);
    if (this.locked.has(key)) return Infinity;
    let lossGbps = this.known.get(key);
    if (lossGbps === undefined) {
      this.topology.remove(a, b);
      const { gainGbps, undo } = this.cut.follow([a, b]);
      this.topology.add(a, b);
      undo();
      lossGbps = -gainGbps;
      this.known.set(key, lossGbps);
    }
    return lossGbps;
  }

  /** Keeps a link until its ends change. */
  spare(a: number, b: number): void {
    this.known.set(linkKey(a, b), Infinity);
  }

  forget(a: number, b: number): void {
    this.known.delete(linkKey(a, b));
  }

  forgetAll(): void {
    this.known.clear();
  }
}
