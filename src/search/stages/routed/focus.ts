import { FOCUS } from "../../../tuning/routed.js";
import type { Move } from "../../core/move.js";
import { NONE } from "../../core/move.js";
import type { StateProblem } from "../../core/state-problem.js";
import { LONGEST_PATH } from "../../objectives/named.js";
import type { Parent } from "./parent.js";

/** A satellite to give a new link, and the neighbour that it gives up for it, or NONE to leave that open. */
export type Focus = [satellite: number, dropped: number];

/** A function that draws where to try a move. `good` are moves that did well of late. */
export function focusDrawerOf(problem: StateProblem, parent: Parent, good: Move[]): () => Focus {
  const { candidates, objectives, changes, random } = problem;
  const { links, views, topology } = parent;
  const byObjective = objectives.flatMap(({ focusWeights }) =>
    focusWeights ? [random.weighted(focusWeights(views))] : [],
  );
  const busyLink = byObjective.length === 1 ? byObjective[0] : (): number => random.pick(byObjective)();
  const longPathChance = objectives.includes(LONGEST_PATH) ? FOCUS.longPath : 0;
  const farEnd = random.weighted(random.pick(views).tails);
  const spare: number[] = [];
  for (let one = 0; one < topology.satellites; one++) if (topology.spareTerminals(one) > 0) spare.push(one);
  const newEnds: number[] = [];
  for (let end = candidates.fixed.length; end < links.length; end += 2) {
    if (changes.isNew(links[end], links[end + 1])) newEnds.push(end, end + 1);
  }
  const spareChance = Math.min(FOCUS.spareTerminal, (FOCUS.spareTerminalByShare * spare.length) / topology.satellites);
  const newChance = FOCUS.newLink * Math.min(1, parent.newLinks / Math.max(1, changes.limit));

  function walkFrom(from: number): number {
    let at = from;
    while (topology.degree(at) > 0 && random.chance(FOCUS.step)) {
      at = topology.neighbour(at, random.below(topology.degree(at)));
    }
    return at;
  }
  const anyEndOf = (pairs: ArrayLike<number>, end = random.below(pairs.length)): Focus => [pairs[end], pairs[end ^ 1]];

  return () => {
    if (good.length > 0 && random.chance(FOCUS.nearGoodMove)) {
      const { drops, adds } = random.pick(good);
      return drops.length > 0 ? anyEndOf(drops) : [random.pick(adds), NONE];
    }
    if (newEnds.length > 0 && random.chance(newChance)) return anyEndOf(links, random.pick(newEnds));
    if (random.chance(spareChance)) return [random.pick(spare), NONE];
    if (links.length === 0 || byObjective.length === 0 || random.chance(longPathChance))
      return [walkFrom(farEnd()), NONE];
    const end = 2 * busyLink() + random.below(2);
    const satellite = walkFrom(links[end]);
    const itself = satellite === links[end] && end >= candidates.fixed.length && random.chance(FOCUS.busyLinkItself);
    return [satellite, itself ? links[end ^ 1] : NONE];
  };
}
