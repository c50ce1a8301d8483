import FlatQueue from "flatqueue";
import { Forecast } from "./forecast.js";
import type { Aim } from "./individual.js";
import type { Parent } from "./parent.js";
import type { Tried } from "./trial.js";

const FREE_MOVE_LINKS = 0.5;

/** New links are scarce, so a move's gain counts for each that it takes. Lower is better. */
function meritOf({ newLinks }: Tried, change: number): number {
  return change < 0 ? change / Math.max(FREE_MOVE_LINKS, newLinks) : change;
}

/** The moves from best to worst, each on its own. Those that add more than `room` new links come last. */
export function rankMoves(parent: Parent, moves: Tried[], aim: Aim, room: number): Tried[] {
  const forecast = new Forecast(parent, aim);
  const changes = moves.map((move) => (move.newLinks > room ? Infinity : meritOf(move, forecast.costChange(move))));
  return [...moves.keys()].sort((a, b) => changes[a] - changes[b] || 0).map((at) => moves[at]);
}

export interface Combination {
  moves: Tried[];
  /** The forecast change of cost. */
  change: number;
}

/**
 * Up to `most` moves that do well together, best first: each is judged again on the loads that the earlier ones
 * leave, and no two share a satellite. Together they add at most `room` new links.
 */
export function combine(parent: Parent, moves: Tried[], aim: Aim, most: number, room: number): Combination {
  const forecast = new Forecast(parent, aim);
  const queue = new FlatQueue<Tried>();
  for (const move of moves) {
    const change = forecast.costChange(move);
    if (change < 0) queue.push(move, meritOf(move, change));
  }
  const taken: Combination = { moves: [], change: 0 };
  const busy = new Set<number>();
  let roomLeft = room;
  while (queue.length > 0 && taken.moves.length < most) {
    const move = queue.pop() as Tried;
    const ends = [...move.drops, ...move.adds];
    if (move.newLinks > Math.max(0, roomLeft) || ends.some((end) => busy.has(end))) continue;
    const change = forecast.costChange(move);
    if (!(change < 0)) continue;
    if (meritOf(move, change) > (queue.peekValue() ?? 0)) {
      queue.push(move, meritOf(move, change));
      continue;
    }
    forecast.take(move);
    for (const end of ends) busy.add(end);
    taken.moves.push(move);
    taken.change += change;
    roomLeft -= move.newLinks;
  }
  return taken;
}
