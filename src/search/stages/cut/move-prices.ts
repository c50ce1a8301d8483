import { linkKey, linkKeys } from "../../../links/link-list.js";
import { cheapest } from "../../choose.js";
import type { Move } from "../../core/move.js";
import { changeIn, relink } from "../../core/move.js";
import type { Neighbourhood } from "../../core/neighbourhood.js";
import { DropLosses } from "./drop-losses.js";
import type { RelaxedCut } from "./relaxed-cut.js";

/** A link to add and those that it displaces. `lossGbps` is theirs, with the price of the new links that it takes. */
export type PricedMove = Move & { lossGbps: number };

interface NewLink {
  a: number;
  b: number;
  lossGbps: number;
}

/**
 * What it costs to make room for a link: at its two ends, and in the budget of new links. Once that budget is used up,
 * a new link can only replace the one that is worth least, so that one's worth is the price of a new link.
 */
export class MovePrices {
  private readonly losses: DropLosses;
  private readonly newLinks = new Map<number, NewLink>();
  private weakest: NewLink | undefined;
  /** By satellite, the least loss of a link that would free a terminal, less the price that it refunds; NaN until known. */
  private readonly roomLosses: Float64Array;

  /** `minPriceGbps` is the price of a new link while the budget has room. */
  constructor(
    readonly neighbourhood: Neighbourhood,
    readonly cut: RelaxedCut,
    private readonly minPriceGbps: number,
  ) {
    this.losses = new DropLosses(neighbourhood, cut);
    this.roomLosses = new Float64Array(neighbourhood.topology.satellites);
  }

  /** Settles the cut's prices, and works all losses out afresh. */
  refresh(passes: number): void {
    this.cut.settle(passes);
    this.losses.forgetAll();
    this.review([...this.roomLosses.keys()]);
  }

  /** No move that adds this link has a lower `lossGbps`. */
  minLossGbps(a: number, b: number): number {
    return this.roomLoss(a) + this.roomLoss(b) + this.priceOf(a, b);
  }

  /** The cheapest way to add a link that is not held; null where there is none. It drops no link that `keeps`. */
  cheapestMove(a: number, b: number, keeps?: (own: number, other: number) => boolean): PricedMove | null {
    const { topology } = this.neighbourhood;
    if (!topology.candidates.allows(a, b)) return null;
    const move = relink(topology, a, b, (own, other) => {
      const blockers = topology.blockers(own, other).filter((one) => !keeps?.(own, one));
      return cheapest(blockers, (one) => this.netLoss(own, one));
    });
    if (!move) return null;
    const { drops, adds } = move;
    let lossGbps = this.priceOf(a, b);
    for (let at = 0; at < drops.length; at += 2) lossGbps += this.netLoss(drops[at], drops[at + 1]);
    return lossGbps < Infinity ? { drops, adds, lossGbps } : null;
  }

  /** What the new links that a move takes and gives back are worth. */
  newLinksGbps(move: Move): number {
    return changeIn(move, (a, b) => this.priceOf(a, b));
  }

  /** The move, and the drop of the weakest new link too if the budget has no room for it otherwise. */
  withinBudget(move: Move): Move {
    const { neighbourhood, weakest } = this;
    if (!weakest || neighbourhood.changes.takenBy(move) <= neighbourhood.room) return move;
    return { drops: [...move.drops, weakest.a, weakest.b], adds: move.adds };
  }

  /** Call it once the topology has made the move. */
  follow({ drops, adds }: Move): void {
    const { topology } = this.neighbourhood;
    const ends = [...new Set([...adds, ...drops])];
    this.cut.follow(ends);
    for (const key of linkKeys(drops)) this.newLinks.delete(key);
    for (const end of ends) for (const other of topology.chosenNeighbours(end)) this.losses.forget(end, other);
    this.review(ends);
  }

  /** Finds those of the links that the network cannot do without, so that the next moves leave them alone. */
  keepVital(links: number[]): void {
    for (let at = 0; at < links.length; at += 2) {
      if (this.neighbourhood.isVital(links[at], links[at + 1])) this.losses.keep(links[at], links[at + 1]);
    }
    this.review(links);
  }

  /** From now on no move drops these flat pairs. */
  lock(links: number[]): void {
    this.neighbourhood.lock(links);
    this.review(links);
  }

  private priceOf(a: number, b: number): number {
    if (!this.neighbourhood.changes.isNew(a, b)) return 0;
    if (this.neighbourhood.room > 0) return this.minPriceGbps;
    return this.weakest?.lossGbps ?? Infinity;
  }

  private netLoss(a: number, b: number): number {
    const lossGbps = this.losses.of(a, b);
    return lossGbps === Infinity ? lossGbps : lossGbps - this.priceOf(a, b);
  }

  private roomLoss(satellite: number): number {
    const { roomLosses } = this;
    if (Number.isNaN(roomLosses[satellite])) {
      const { topology } = this.neighbourhood;
      const neighbours = topology.spareTerminals(satellite) > 0 ? null : topology.chosenNeighbours(satellite);
      roomLosses[satellite] = neighbours ? Math.min(...neighbours.map((other) => this.netLoss(satellite, other))) : 0;
    }
    return roomLosses[satellite];
  }

  /** Takes note of the losses of these satellites' links. */
  private review(ends: number[]): void {
    const { topology, changes } = this.neighbourhood;
    for (const a of ends) {
      this.roomLosses[a] = Number.NaN;
      for (const b of topology.chosenNeighbours(a)) {
        this.roomLosses[b] = Number.NaN;
        if (changes.isNew(a, b)) this.newLinks.set(linkKey(a, b), { a, b, lossGbps: this.losses.of(a, b) });
      }
    }
    this.weakest = undefined;
    for (const link of this.newLinks.values()) {
      if (link.lossGbps < (this.weakest?.lossGbps ?? Infinity)) this.weakest = link;
    }
  }
}
