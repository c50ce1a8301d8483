import { linkKey } from "../../../links/link-list.js";
import { peakSharesOf } from "../../objectives/scored.js";
import type { SearchContext } from "../individual.js";
import { linkPriorLike } from "../link-prior.js";
import type { Parent } from "../parent.js";
import { type CostedMove, canMake, changeIn, fingerprint, type Move } from "./move.js";
import { type Target, targetsOf } from "./targets.js";

/** Each proposal is the most promising of this many moves at its target. */
const DRAWS = 4;
/** Dropping a busy link in passing moves much traffic blindly, which counts against a move's promise. */
const BUSY_LINK_PENALTY = 1;
/**
 * The chances of a move's shapes. In a large network the best gains for each new link come from moves that add just
 * one, and pass a spare terminal on. A small one cannot afford idle terminals.
 */
const LARGE_NETWORK = {
  /** Seeking a partner among spare terminals, for a satellite that has none and for one that has. */
  sparePartner: 0.25,
  sparePartnerOfSpare: 0.25,
  /** Linking a displaced end to a spare terminal in the same move. */
  mateSpare: 0.15,
  /** Keeping a move whose displaced ends cannot link to each other. */
  leaveEnds: 0.3,
};
const SMALL_NETWORK = { sparePartner: 0.15, sparePartnerOfSpare: 0.4, mateSpare: 1, leaveEnds: 0.1 };
const PARTNER_TRIES = 20;

/** A function that makes a random move at a target, or null where its draw leads nowhere. */
function relinkerOf(
  { candidates, random, traffic }: SearchContext,
  { topology }: Parent,
): (target: Target) => Move | null {
  const chances = traffic[0].isSmall ? SMALL_NETWORK : LARGE_NETWORK;
  const spareLists: number[][] = new Array(topology.satellites);
  function spareNear(satellite: number): number[] {
    if (spareLists[satellite]) return spareLists[satellite];
    const near: Uint16Array = candidates.nearAtRate(satellite);
    const list: number[] = [];
    for (let at = 0; at < near.length; at++) if (topology.spareTerminals(near[at]) > 0) list.push(near[at]);
    spareLists[satellite] = list;
    return list;
  }
  function partnerOf(satellite: number, others: ArrayLike<number>): number {
    for (let tries = 0; tries < Math.min(PARTNER_TRIES, 2 * others.length); tries++) {
      const other = random.pick(others);
      if (!topology.has(satellite, other) && candidates.allows(satellite, other)) return other;
    }
    return -1;
  }
  function displaced(own: number, other: number): number | undefined {
    if (topology.aimed) return topology.displaced(own, other, (blockers) => random.pick(blockers));
    if (topology.spareTerminals(own) > 0) return -1;
    const chosen = topology.anyChosenNeighbour(own, random);
    return chosen < 0 ? undefined : chosen;
  }

  // a gives up b and links to c, which gives up d. Then b and d link to each other, or d to a spare terminal.
  return (target) => {
    const a = target[0];
    const dropped = target[1];
    const isSpare = dropped < 0 && topology.spareTerminals(a) > 0;
    const amongSpare =
      random.chance(isSpare ? chances.sparePartnerOfSpare : chances.sparePartner) && spareNear(a).length > 0;
    const c = partnerOf(a, amongSpare ? spareNear(a) : candidates.nearAtRate(a));
    if (c < 0) return null;
    const b = dropped < 0 ? displaced(a, c) : dropped;
    const d = displaced(c, a);
    if (b === undefined || d === undefined) return null;
    const drops = b < 0 ? [] : [a, b];
    if (d < 0) return { drops, adds: [a, c] };
    drops.push(c, d);
    if (b < 0 && !random.chance(chances.mateSpare)) return { drops, adds: [a, c] };
    const mate = b < 0 ? partnerOf(d, spareNear(d)) : b;
    if (mate >= 0 && !topology.has(mate, d) && candidates.allows(mate, d)) return { drops, adds: [a, c, mate, d] };
    return random.chance(chances.leaveEnds) ? { drops, adds: [a, c] } : null;
  };
}

/** A function that draws up to so many moves, none twice, that the parent can make with at most `room` new links. */
export function proposerOf(
  context: SearchContext,
  parent: Parent,
  room: number,
  good: Move[],
): (count: number) => CostedMove[] {
  const { locked, changeCosts } = context;
  const peakShares = peakSharesOf(parent.views);
  const drawTarget = targetsOf(context, parent, good);
  const relink = relinkerOf(context, parent);
  const prior = linkPriorLike(context, parent.topology);

  const isOpen = (move: Move): boolean =>
    (room >= 2 || changeIn(move, (a, b) => Number(changeCosts.isNew(a, b))) <= room) &&
    (locked.size === 0 || changeIn(move, (a, b) => Number(locked.has(linkKey(a, b)))) === 0) &&
    canMake(parent.topology, move);
  const promiseOf = (move: Move): number =>
    changeIn(move, prior) -
    (move.drops.length > 2 ? BUSY_LINK_PENALTY * peakShares[parent.find(move.drops[2], move.drops[3])] : 0);

  function bestAt(target: Target): Move | null {
    let best: Move | null = null;
    let bestPromise: number = -Infinity;
    for (let tries = 0, drawn = 0; drawn < DRAWS && tries < 6 * DRAWS; tries++) {
      const move = relink(target);
      if (!move || !isOpen(move)) continue;

      drawn++;
      const promise = promiseOf(move);
      if (promise > bestPromise) {
        best = move;
        bestPromise = promise;
      }
    }
    return best;
  }

  const seen = new Set<number>();
  const isNew = (a: number, b: number): number => Number(changeCosts.isNew(a, b));
  const costOf = (a: number, b: number): number => changeCosts.cost(a, b);
  return (count) => {
    const moves: CostedMove[] = [];
    for (let turn = 0; turn < 2 * count && moves.length < count; turn++) {
      const move = bestAt(drawTarget());
      if (!move || seen.size === seen.add(fingerprint(move)).size) continue;
      moves.push({
        drops: move.drops,
        adds: move.adds,
        newLinks: changeIn(move, isNew),
        changes: changeIn(move, costOf),
      });
    }
    return moves;
  };
}
