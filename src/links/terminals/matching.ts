// A mask has one bit for each terminal of a satellite. A link's mask holds the terminals that could serve it.
import { MAX_TERMINALS } from "../../model/rules.js";

export const allOf = (count: number): number => (1 << count) - 1;

const MEMBERS = Array.from({ length: 1 << MAX_TERMINALS }, (_, mask) =>
  [...Array(MAX_TERMINALS).keys()].filter((terminal) => mask & (1 << terminal)),
);

/** In rising order. */
export const terminalsIn = (mask: number): readonly number[] => MEMBERS[mask];

/** Whether each of a satellite's links can have a terminal of its own (bipartite matching by augmenting paths). */
export function canAssign(masks: readonly number[]): boolean {
  const assigned: number[] = [];
  let tried = 0;
  const augment = (link: number): boolean => {
    for (const terminal of MEMBERS[masks[link]]) {
      if (tried & (1 << terminal)) continue;
      tried |= 1 << terminal;
      if (assigned[terminal] !== undefined && !augment(assigned[terminal])) continue;
      assigned[terminal] = link;
      return true;
    }
    return false;
  };
  return masks.every((_, link) => {
    tried = 0;
    return augment(link);
  });
}
