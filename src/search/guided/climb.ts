import { Topology } from "../topology.js";
import type { Batches } from "./batches.js";
import { combine } from "./combine.js";
import { type Arena, assess, costOf, type Individual, type Weights } from "./individual.js";
import { applyMove, type Move } from "./move.js";
import { blendOf } from "./norm.js";
import { asParent, type Parent, Slots } from "./parent.js";
import { MovePool } from "./pool.js";

/**
 * A climb starts on a low norm, whose gains last into later states, and sharpens it toward the peak itself.
 * A higher number here keeps it low for longer.
 */
const SHARPENING = 1.5;
/** New links are let in a few a generation, so that each has to beat many others. All are open by this progress. */
const ALL_OPEN = 0.85;
const OPENING = 0.8;

/** One run of generations, each bred from the best so far. */
export interface Course {
  weights: Weights;
  batches: Batches;
  /** The norm's sharpness at the start and at the end, from 0 to 1. */
  sharpness: [from: number, to: number];
  /** From 0 to 1, where the climb ends. */
  progress(): number;
}

export function childOf(arena: Arena, parent: Parent, moves: Move[]): Promise<Individual> {
  const topology = new Topology(arena.candidates).reset(parent.topology.chosenLinks());
  for (const move of moves) applyMove(topology, move);
  return assess(arena, topology.links());
}

/** Each generation tries many moves and makes a child of those that do well together. Yields it, with the best yet. */
export async function* climb(
  arena: Arena,
  start: Individual,
  { weights, batches, sharpness: [from, to], progress }: Course,
): AsyncGenerator<{ children: Individual[]; best: Individual }> {
  const slots = new Slots();
  const pool = new MovePool(arena, batches);
  let [best, parent] = [start, asParent(arena, start, slots)];
  let mostMoves = Math.ceil(arena.candidates.satellites / 40);
  const goesOn = (): boolean => progress() < 1;

  while (goesOn() || (pool.pending && !arena.budget.overdue)) {
    const done = Math.min(1, progress());
    const aim = { ...weights, blend: blendOf(from + (to - from) * done ** SHARPENING) };
    const opened = (arena.mostNewLinks - start.newLinks) * Math.min(1, done / ALL_OPEN) ** OPENING;
    const open = Math.min(arena.mostNewLinks, start.newLinks + Math.ceil(opened) + batches.moves / 100 + 2);
    const room = Math.max(0, Math.floor(open) - parent.newLinks);
    const { moves, change } = combine(parent, await pool.movesFor(parent, aim, room, goesOn), aim, mostMoves, room);
    const children = moves.length > 0 ? [await childOf(arena, parent, moves)] : [];
    for (const child of children) {
      const actual = child.violation > parent.violation ? Infinity : costOf(child, aim) - costOf(parent, aim);
      // Moves get in each other's way. Take more at once while the forecast holds, and fewer when it fails.
      mostMoves = Math.ceil(actual < 0.2 * change ? Math.min(1.3 * mostMoves, batches.moves) : moves.length / 2);
      if (actual < 0 || child.violation < parent.violation) [best, parent] = [child, asParent(arena, child, slots)];
      else pool.forget(moves);
    }
    yield { children, best };
  }
}
