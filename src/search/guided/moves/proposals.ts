import { linkKey } from "../../../links/link-list.js";
import { peakSharesOf } from "../../objectives/scored.js";
import type { SearchContext } from "../individual.js";
import { linkPriorLike } from "../link-prior.js";
import type { Parent } from "../parent.js";
import { canMake, changeIn, fingerprint, type Move } from "./move.js";
import { type Target, targetsOf } from "./targets.js";

/** Each proposal is the most promising of this many moves at its target. */
const DRAWS = 4;
/** Dropping a busy link in passing moves much traffic blindly, which counts against a move's promise. */
const BUSY_LINK_PENALTY = 1;
/** The chance of seeking a partner among spare terminals, which takes one new link where a swap takes two. */
const SPARE_PARTNER = 0.15;
const SPARE_PARTNER_OF_SPARE = 0.4;
/** The chance of keeping a move whose displaced ends cannot link to each other. */
const LEAVE_ENDS = 0.1;
const PARTNER_TRIES = 20;
/** Drawing, ranking and storing a move, in routed pairs. */
export const PROPOSAL_WORK = 5000;

/** A function that makes a random move at a target, or null where its draw leads nowhere. */
function relinkerOf({ candidates, random }: SearchContext, { topology }: Parent): (target: Target) => Move | null {
  const spareLists = new Map<number, Uint16Array>();
  function spareNear(satellite: number): Uint16Array {
    const list =
      spareLists.get(satellite) ??
      candidates.nearAtRate(satellite).filter((other) => topology.spareTerminals(other) > 0);
    spareLists.set(satellite, list);
    return list;
  }
  function partnerOf(satellite: number, others: Uint16Array): number {
    for (let tries = 0; tries < Math.min(PARTNER_TRIES, 2 * others.length); tries++) {
      const other = random.pick(others);
      if (!topology.has(satellite, other) && candidates.allows(satellite, other)) return other;
    }
    return -1;
  }
  const displaced = (own: number, other: number) => topology.displaced(own, other, (blockers) => random.pick(blockers));

  // a gives up b and links to c, which gives up d. Then b and d link to each other, or d to a spare terminal.
  return ([a, dropped]) => {
    const isSpare = dropped < 0 && topology.spareTerminals(a) > 0;
    const amongSpare = random.chance(isSpare ? SPARE_PARTNER_OF_SPARE : SPARE_PARTNER) && spareNear(a).length > 0;
    const c = partnerOf(a, amongSpare ? spareNear(a) : candidates.nearAtRate(a));
    if (c < 0) return null;
    const [b, d] = [dropped < 0 ? displaced(a, c) : dropped, displaced(c, a)];
    if (b === undefined || d === undefined) return null;
    const drops = b < 0 ? [] : [a, b];
    if (d < 0) return { drops, adds: [a, c] };
    drops.push(c, d);
    const mate = b < 0 ? partnerOf(d, spareNear(d)) : b;
    if (mate >= 0 && !topology.has(mate, d) && candidates.allows(mate, d)) return { drops, adds: [a, c, mate, d] };
    return random.chance(LEAVE_ENDS) ? { drops, adds: [a, c] } : null;
  };
}

/** A function that draws up to so many moves, none twice, that the parent can make with at most `room` new links. */
export function proposerOf(
  context: SearchContext,
  parent: Parent,
  room: number,
  good: Move[],
): (count: number) => Move[] {
  const { locked, changeCosts, budget } = context;
  const peakShares = peakSharesOf(parent.views);
  const [drawTarget, relink, prior] = [
    targetsOf(context, parent, good),
    relinkerOf(context, parent),
    linkPriorLike(context, parent.topology),
  ];

  const isOpen = (move: Move): boolean =>
    (room >= 2 || changeIn(move, (a, b) => Number(changeCosts.isNew(a, b))) <= room) &&
    (locked.size === 0 || changeIn(move, (a, b) => Number(locked.has(linkKey(a, b)))) === 0) &&
    canMake(parent.topology, move);
  const promiseOf = (move: Move): number =>
    changeIn(move, prior) -
    (move.drops.length > 2 ? BUSY_LINK_PENALTY * peakShares[parent.find(move.drops[2], move.drops[3])] : 0);

  function bestAt(target: Target): Move | null {
    let [best, bestPromise]: [Move | null, number] = [null, -Infinity];
    for (let tries = 0, drawn = 0; drawn < DRAWS && tries < 6 * DRAWS; tries++) {
      const move = relink(target);
      if (!move || !isOpen(move)) continue;
      drawn++;
      const promise = promiseOf(move);
      if (promise > bestPromise) [best, bestPromise] = [move, promise];
    }
    return best;
  }

  const seen = new Set<number>();
  return (count) => {
    budget.spend(count * PROPOSAL_WORK);
    const moves: Move[] = [];
    for (let turn = 0; turn < 2 * count && moves.length < count; turn++) {
      const move = bestAt(drawTarget());
      if (!move || seen.has(fingerprint(move))) continue;
      seen.add(fingerprint(move));
      moves.push(move);
    }
    return moves;
  };
}
