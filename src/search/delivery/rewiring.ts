import { linkKey } from "../../links/link-list.js";
import type { SearchContext } from "../guided/individual.js";
import { applyMove, changeIn, type Move } from "../guided/moves/move.js";
import type { Topology } from "../topology/topology.js";
import { DropLosses } from "./drop-losses.js";
import type { RelaxedCut } from "./relaxed-cut.js";
import { soundnessOf } from "./soundness.js";

/** A link to add and those that it displaces. `lossGbps` is theirs, with the price of the new links that it takes. */
export type PricedMove = Move & { lossGbps: number };

interface NewLink {
  a: number;
  b: number;
  lossGbps: number;
}

/**
 * Changes a topology one link at a time, within every rule. Once all the new links that a state may have are taken,
 * another can only replace the one that is worth least, so that one's worth is the price of a new link.
 */
export class Rewiring {
  readonly losses: DropLosses;
  private readonly newLinks = new Map<number, NewLink>();
  private readonly maxNewLinks: number;
  private readonly isSound: (drops: number[]) => boolean;
  private weakest: NewLink | undefined;
  /** By satellite, the least loss of a link that would free a terminal, less the price that it refunds; NaN until known. */
  private readonly roomLosses: Float64Array;

  constructor(
    private readonly context: SearchContext,
    readonly topology: Topology,
    readonly cut: RelaxedCut,
    private readonly minPriceGbps: number,
  ) {
    const { changeCosts, candidates, maxNewLinks, locked } = context;
    this.losses = new DropLosses(topology, cut, new Set(locked));
    this.maxNewLinks = Math.max(
      maxNewLinks - changeCosts.newLinks(candidates.fixed),
      changeCosts.newLinks(topology.chosenLinks()),
    );
    this.isSound = soundnessOf(topology);
    this.roomLosses = new Float64Array(topology.satellites);
  }

  /** Settles the prices, and works all losses out afresh. */
  refresh(passes: number): void {
    this.cut.settle(passes);
    this.losses.forgetAll();
    this.update([...this.roomLosses.keys()]);
  }

  /** No move that adds this link has a lower `lossGbps`. */
  minLossGbps(a: number, b: number): number {
    return this.roomLoss(a) + this.roomLoss(b) + this.priceOf(a, b);
  }

  /** The cheapest way to add a link that is not held; null where there is none. It drops no link that `keeps`. */
  moveFor(a: number, b: number, keeps?: (own: number, other: number) => boolean): PricedMove | null {
    if (!this.topology.candidates.allows(a, b)) return null;
    const move: PricedMove = { adds: [a, b], drops: [], lossGbps: this.priceOf(a, b) };
    for (const [own, other] of [move.adds, [b, a]]) {
      if (this.topology.hasRoom(own, other)) continue;
      const blockers = this.topology.blockers(own, other).filter((one) => !keeps?.(own, one));
      const losses = blockers.map((one) => this.netLoss(own, one));
      move.lossGbps += Math.min(...losses);
      move.drops.push(own, blockers[losses.indexOf(Math.min(...losses))]);
    }
    return move.lossGbps < Infinity ? move : null;
  }

  /** Makes the move if it keeps the rules and gains more than so much, after the price of its new links. */
  attempt(move: Move, minGainGbps: number): boolean {
    const { topology, cut } = this;
    const priceGbps = changeIn(move, (a, b) => this.priceOf(a, b));
    const newLinks = this.newLinks.size + changeIn(move, (a, b) => Number(this.context.changeCosts.isNew(a, b)));
    const replaced = newLinks > this.maxNewLinks && this.weakest ? [this.weakest.a, this.weakest.b] : [];
    const ends = [...new Set([...move.adds, ...move.drops])];
    applyMove(topology, move);
    const { gainGbps, undo } = cut.follow(ends);
    if (gainGbps - priceGbps > minGainGbps) {
      const drops = [...move.drops, ...replaced];
      applyMove(topology, { drops: replaced, adds: [] });
      if (this.isSound(drops)) {
        if (replaced.length > 0) cut.follow(replaced);
        for (let at = 0; at < drops.length; at += 2) this.newLinks.delete(linkKey(drops[at], drops[at + 1]));
        this.update([...ends, ...replaced]);
        return true;
      }
      topology.remove(move.adds[0], move.adds[1]);
      topology.addAll(drops);
      undo();
      this.spareVital(drops);
      return false;
    }
    applyMove(topology, { drops: move.adds, adds: move.drops });
    undo();
    return false;
  }

  /** From now on no move drops these flat pairs. */
  lock(links: number[]): void {
    for (let at = 0; at < links.length; at += 2) this.losses.locked.add(linkKey(links[at], links[at + 1]));
    this.review(links);
  }

  /** Finds those of the links that the network cannot do without, so that the next moves leave them alone. */
  private spareVital(links: number[]): void {
    for (let at = 0; at < links.length; at += 2) {
      const a = links[at];
      const b = links[at + 1];
      this.topology.remove(a, b);
      if (!this.isSound([a, b])) this.losses.spare(a, b);
      this.topology.add(a, b);
    }
    this.review(links);
  }

  private priceOf(a: number, b: number): number {
    if (!this.context.changeCosts.isNew(a, b)) return 0;
    if (this.newLinks.size < this.maxNewLinks) return this.minPriceGbps;
    return this.weakest?.lossGbps ?? Infinity;
  }

  private netLoss(a: number, b: number): number {
    const lossGbps = this.losses.of(a, b);
    return lossGbps === Infinity ? lossGbps : lossGbps - this.priceOf(a, b);
  }

  private roomLoss(satellite: number): number {
    const { roomLosses, topology } = this;
    if (Number.isNaN(roomLosses[satellite])) {
      const losses = topology.chosenNeighbours(satellite).map((other) => this.netLoss(satellite, other));
      roomLosses[satellite] = topology.spareTerminals(satellite) > 0 ? 0 : Math.min(...losses);
    }
    return roomLosses[satellite];
  }

  private update(ends: number[]): void {
    for (const end of ends) for (const other of this.topology.chosenNeighbours(end)) this.losses.forget(end, other);
    this.review(ends);
  }

  /** Takes note of the losses of these satellites' links. */
  private review(ends: number[]): void {
    for (const a of ends) {
      this.roomLosses[a] = Number.NaN;
      for (const b of this.topology.chosenNeighbours(a)) {
        this.roomLosses[b] = Number.NaN;
        if (this.context.changeCosts.isNew(a, b))
          this.newLinks.set(linkKey(a, b), { a, b, lossGbps: this.losses.of(a, b) });
      }
    }
    this.weakest = undefined;
    for (const link of this.newLinks.values())
      if (link.lossGbps < (this.weakest?.lossGbps ?? Infinity)) this.weakest = link;
  }
}
