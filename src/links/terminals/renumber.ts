import { type LinkRules, MAX_TERMINALS } from "../../model/rules.js";
import { type TerminalAssignment, terminalLookup } from "./assignment.js";

/** The satellites whose terminals differ, in where they point or when they fail. On any other, numbers are only names. */
export function withDistinctTerminals({ groups = [], outages = [] }: LinkRules): Set<number> {
  return new Set([
    ...groups.flatMap(({ pointing, satellites }) => (pointing ? satellites : [])),
    ...outages.flatMap(({ kind, satellite }) => (kind === "terminal" ? [satellite] : [])),
  ]);
}

/** A function that swaps each satellite's terminal numbers, such that in `after` every link of `before` keeps its own. */
export function renumbering(
  before: TerminalAssignment,
  after: TerminalAssignment,
  satellites: number,
): (held: TerminalAssignment) => Uint8Array {
  const numbers = new Uint8Array(satellites * MAX_TERMINALS).map((_, at) => at % MAX_TERMINALS);
  const had = terminalLookup(before, satellites);
  after.links.forEach((end, at) => {
    const wanted = had(end, after.links[at ^ 1]);
    if (wanted === undefined) return;
    const own = numbers.subarray(end * MAX_TERMINALS, (end + 1) * MAX_TERMINALS);
    own[own.indexOf(wanted)] = own[after.terminals[at]];
    own[after.terminals[at]] = wanted;
  });
  return ({ links, terminals }) => terminals.map((terminal, at) => numbers[links[at] * MAX_TERMINALS + terminal]);
}
