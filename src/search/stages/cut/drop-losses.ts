import { linkKey } from "../../../links/link-list.js";
import type { Neighbourhood } from "../../core/neighbourhood.js";
import type { RelaxedCut } from "./relaxed-cut.js";

/** The Gbit/s that dropping each chosen link would lose, worked out when asked for and kept until its ends change. */
export class DropLosses {
  private readonly known = new Map<number, number>();

  constructor(
    private readonly neighbourhood: Neighbourhood,
    private readonly cut: RelaxedCut,
  ) {}

  /** Infinity for a link that must stay. */
  of(a: number, b: number): number {
    const key = linkKey(a, b);
    if (this.neighbourhood.isLocked(a, b)) return Infinity;
    let lossGbps = this.known.get(key);
    if (lossGbps === undefined) {
      const drops = [a, b];
      lossGbps = -this.neighbourhood.after({ drops, adds: [] }, () => this.cut.gainAt(drops));
      this.known.set(key, lossGbps);
    }
    return lossGbps;
  }

  /** Keeps a link until its ends change. */
  keep(a: number, b: number): void {
    this.known.set(linkKey(a, b), Infinity);
  }

  forget(a: number, b: number): void {
    this.known.delete(linkKey(a, b));
  }

  forgetAll(): void {
    this.known.clear();
  }
}
