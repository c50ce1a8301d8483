import type { LinkFinder } from "../../links/link-list.js";
import type { TopologyView } from "../../model/topology-view.js";
import { DEMAND_UNITS, EXTRA_CHANGES, SUMS_STRIDE, TAIL_SCALE } from "../../routing/kernel/moves.js";
import type { SparseEffects } from "../../routing/kernel/sparse.js";
import { linkLengthM } from "../../routing/snapshot.js";
import type { Move } from "../core/move.js";
import type { History, ScoredTopology } from "./scored.js";

type ByLink = "links" | "lengthsKm" | "loads";

/** What a topology would be after one move, going by a trial of it. Its lists are made only for those who ask. */
export class MoveEstimate implements TopologyView {
  private readonly lists: Partial<Record<ByLink, ArrayLike<number>>> = {};

  /** The move is the `nth` of those that were made sparse. */
  constructor(
    private readonly before: ScoredTopology,
    readonly move: Move & Omit<History, "choosable">,
    private readonly find: LinkFinder,
    private readonly sparse: SparseEffects,
    private readonly nth: number,
  ) {}

  get state(): number {
    return this.before.state;
  }

  get positionsEcefKm(): ArrayLike<number> {
    return this.before.positionsEcefKm;
  }

  get newLinks(): number {
    return this.before.newLinks + this.move.newLinks;
  }

  get tailChange(): number {
    return this.sum(1) / TAIL_SCALE;
  }

  get meanPathKm(): number {
    return this.mean(this.before.meanPathKm, 5);
  }

  get meanStretch(): number {
    return this.mean(this.before.meanStretch, 6);
  }

  get meanHops(): number {
    return this.mean(this.before.meanHops, 7);
  }

  get links(): ArrayLike<number> {
    this.lists.links ??= this.edited(new Int32Array(this.size(2)), this.before.links, this.move.adds, 2);
    return this.lists.links;
  }

  get lengthsKm(): ArrayLike<number> {
    if (this.lists.lengthsKm) return this.lists.lengthsKm;
    const { before, move } = this;
    const added = move.adds.flatMap((a, at) =>
      at % 2 ? [] : linkLengthM(before.snapshot, a, move.adds[at + 1]) / 1000,
    );
    this.lists.lengthsKm = this.edited(new Float64Array(this.size(1)), before.lengthsKm, added, 1);
    return this.lists.lengthsKm;
  }

  get loads(): ArrayLike<number> {
    if (this.lists.loads) return this.lists.loads;
    const { starts, links, changes, extras } = this.sparse;
    const loads = this.before.loads.slice();
    const unit = this.before.demand / DEMAND_UNITS;
    for (let at = starts[this.nth]; at < starts[this.nth + 1]; at++) {
      loads[links[at]] = Math.max(0, loads[links[at]] + changes[at] * unit);
    }
    const first = EXTRA_CHANGES * this.nth;
    const added = Array.from(extras.subarray(first, first + this.move.adds.length / 2), (load) => load * unit);
    this.lists.loads = this.edited(new Float64Array(this.size(1)), loads, added, 1);
    return this.lists.loads;
  }

  private sum(which: number): number {
    return this.sparse.sums[SUMS_STRIDE * this.nth + which];
  }

  /** A move can cut off all the demand, and a sample can overshoot. A measure must get a usable number even so. */
  private mean(before: number, which: number): number {
    const total = before * DEMAND_UNITS + this.sum(which);
    const served = DEMAND_UNITS + this.sum(4);
    return total > 0 && served >= 1 ? total / served : before;
  }

  private size(perLink: number): number {
    return (perLink * (this.before.links.length + this.move.adds.length - this.move.drops.length)) / 2;
  }

  /** Fills a list with the entries of the links that stay, and then those of the new ones. */
  private edited<List extends Int32Array | Float64Array>(
    list: List,
    old: List,
    added: number[],
    perLink: number,
  ): List {
    const { drops } = this.move;
    const gaps = drops.flatMap((a, at) => (at % 2 ? [] : perLink * this.find(a, drops[at + 1]))).sort((x, y) => x - y);
    let from = 0;
    let to = 0;
    for (const gap of [...gaps, old.length]) {
      list.set(old.subarray(from, gap), to);
      to += gap - from;
      from = gap + perLink;
    }
    list.set(added, to);
    return list;
  }
}
