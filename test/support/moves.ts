import { linkKey } from "../../src/links/link-list.js";
import type { Random } from "../../src/model/random.js";
import { type Network, pairsOf, range } from "./problems.js";

/** A move from two links a-b and c-d, at positions i and j, and two other satellites e and f. */
export const SHAPES = {
  "a two-link swap": ({ i, j, a, b, c, d }) => [i, j, a, c, b, d],
  "moving one end": ({ i, a, e }) => [i, -1, a, e, -1, -1],
  "one link for two": ({ i, a, b, e, f }) => [-1, i, a, e, b, f],
  "two links for one": ({ i, j, a, c }) => [i, j, -1, -1, a, c],
  "dropping a link": ({ i }) => [i, -1, -1, -1, -1, -1],
  "dropping two links": ({ i, j }) => [i, j, -1, -1, -1, -1],
  "adding a link": ({ e, f }) => [-1, -1, e, f, -1, -1],
  "adding two links at one satellite": ({ a, e, f }) => [-1, -1, a, e, f, a],
};

/** The links after a move, and the column that each has in the move's row of changes. */
export function after(links: Int32Array, move: number[]) {
  const all = [...pairsOf(links), ...pairsOf(move.slice(2))];
  const columns = range(all.length).filter((at) => at !== move[0] && at !== move[1] && all[at][0] >= 0);
  return { columns, links: Int32Array.from(columns.flatMap((at) => all[at])) };
}

export function drawMoves(
  { snapshot, links }: Omit<Network, "terminals">,
  shape,
  count: number,
  random: Random,
): number[][] {
  const pairs = pairsOf(links);
  const drawn = range(pairs.length < 2 ? 0 : count).map(() => {
    const [i, j] = random.shuffle(range(pairs.length));
    const [e, f] = random.shuffle(range(snapshot.levels.length));
    return shape({ i, j, a: pairs[i][0], b: pairs[i][1], c: pairs[j][0], d: pairs[j][1], e, f });
  });
  return drawn.filter((move) => {
    const next = pairsOf(after(links, move).links);
    return next.every(([a, b]) => a !== b) && new Set(next.map(([a, b]) => linkKey(a, b))).size === next.length;
  });
}
