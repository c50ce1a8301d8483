import type { Candidates } from "../../src/links/candidates.js";
import type { Figures } from "../../src/routing/figures.js";
import { scorePlain } from "../../src/routing/plain.js";
import type { Scene } from "../../src/routing/scene.js";
import { allPairs, type Pair } from "./problems.js";

/** The figures of every connected topology of a tiny state, by the plain scorer. */
export function everyTopology(candidates: Candidates, scene: Scene): Figures[] {
  const hasRoom = (links: number[]) => (end: number) =>
    links.filter((other) => other === end).length < candidates.rules.terminals;
  const extended = (all: number[][], pair: Pair) =>
    all.flatMap((links) => (pair.every(hasRoom(links)) ? [links, [...links, ...pair]] : [links]));
  return allPairs(candidates.satellites)
    .filter(([a, b]) => candidates.allows(a, b))
    .reduce(extended, [[...candidates.fixed]])
    .map((links) => scorePlain(scene, Int32Array.from(links)).figures)
    .filter(({ unreachablePairs }) => unreachablePairs === 0);
}
