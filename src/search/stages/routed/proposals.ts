import { DRAWING } from "../../../tuning/routed.js";
import type { CostedMove, Displace, Move } from "../../core/move.js";
import { changeIn, fingerprint, NONE, relink, withSecondLink } from "../../core/move.js";
import type { Neighbourhood } from "../../core/neighbourhood.js";
import type { StateProblem } from "../../core/state-problem.js";
import { peakSharesOf } from "../../objectives/scored.js";
import type { Topology } from "../../topology/topology.js";
import { linkPriorLike } from "../link-prior.js";
import type { Focus } from "./focus.js";
import { focusDrawerOf } from "./focus.js";
import type { Parent } from "./parent.js";

/** A function that draws a random move at a focus, or null where its draw leads nowhere. */
function moveDrawerOf(
  { candidates, random, samplers }: StateProblem,
  topology: Topology,
): (focus: Focus) => Move | null {
  const chances = samplers[0].isSmall ? DRAWING.smallNetwork : DRAWING.largeNetwork;
  const spareLists: number[][] = new Array(topology.satellites);

  function spareNear(satellite: number): number[] {
    if (spareLists[satellite]) return spareLists[satellite];
    const near = candidates.nearAtRate(satellite);
    const list: number[] = [];
    for (let at = 0; at < near.length; at++) if (topology.spareTerminals(near[at]) > 0) list.push(near[at]);
    spareLists[satellite] = list;
    return list;
  }

  function partnerOf(satellite: number, others: ArrayLike<number>): number {
    for (let tries = 0; tries < Math.min(DRAWING.partnerTries, 2 * others.length); tries++) {
      const other = random.pick(others);
      if (!topology.has(satellite, other) && candidates.allows(satellite, other)) return other;
    }
    return NONE;
  }

  const displace: Displace = (satellite, other) => {
    if (topology.aimed) return random.pick(topology.blockers(satellite, other));
    const neighbour = topology.anyChosenNeighbour(satellite, random);
    return neighbour === NONE ? undefined : neighbour;
  };

  return (focus) => {
    const satellite = focus[0];
    const dropped = focus[1];
    const isSpare = dropped === NONE && topology.spareTerminals(satellite) > 0;
    const seeksSpare = random.chance(isSpare ? chances.sparePartnerOfSpare : chances.sparePartner);
    const isAmongSpare = seeksSpare && spareNear(satellite).length > 0;
    const partner = partnerOf(satellite, isAmongSpare ? spareNear(satellite) : candidates.nearAtRate(satellite));
    const move = partner === NONE ? null : relink(topology, satellite, partner, displace, dropped);
    if (!move) return null;

    // The end that the partner frees links to the other freed end or, if there is none, to a spare terminal.
    const { freedByFirst, freedBySecond } = move;
    if (freedBySecond === NONE) return move;
    if (freedByFirst === NONE && !random.chance(chances.relinkFreed)) return move;
    const other = freedByFirst === NONE ? partnerOf(freedBySecond, spareNear(freedBySecond)) : freedByFirst;
    const longer = other === NONE ? null : withSecondLink(topology, move, other, freedBySecond);
    return longer ?? (random.chance(chances.leaveFreed) ? move : null);
  };
}

/** A function that draws up to so many legal moves from the parent, none twice. `good` are moves that did well of late. */
export function proposerOf(
  problem: StateProblem,
  parent: Parent,
  neighbourhood: Neighbourhood,
  good: Move[],
): (count: number) => CostedMove[] {
  const { changes } = problem;
  const { draws, triesPerDraw, busyLinkPenalty } = DRAWING;
  const peakShares = peakSharesOf(parent.views);
  const drawFocus = focusDrawerOf(problem, parent, good);
  const drawMove = moveDrawerOf(problem, parent.topology);
  const prior = linkPriorLike(problem, parent.topology);

  function promiseOf(move: Move): number {
    const { drops } = move;
    const droppedInPassing = drops.length > 2 ? peakShares[parent.find(drops[2], drops[3])] : 0;
    return changeIn(move, prior) - busyLinkPenalty * droppedInPassing;
  }

  function bestAt(focus: Focus): Move | null {
    let best: Move | null = null;
    let bestPromise = -Infinity;
    for (let tries = 0, drawn = 0; drawn < draws && tries < triesPerDraw * draws; tries++) {
      const move = drawMove(focus);
      if (!move || !neighbourhood.allows(move)) continue;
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
  const costInChanges = (a: number, b: number): number => changes.costOf(a, b);
  return (count) => {
    const moves: CostedMove[] = [];
    for (let turn = 0; turn < 2 * count && moves.length < count; turn++) {
      const move = bestAt(drawFocus());
      if (!move) continue;
      const print = fingerprint(move);
      if (seen.has(print)) continue;
      seen.add(print);
      const { drops, adds } = move;
      moves.push({ drops, adds, newLinks: changes.takenBy(move), changes: changeIn(move, costInChanges) });
    }
    return moves;
  };
}
