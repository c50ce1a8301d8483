import type { LinkList, LinkRules } from "../../model/rules.js";

/** A state's links and what serves them: `terminals[i]` is a terminal of satellite `links[i]`. */
export interface TerminalAssignment {
  links: LinkList;
  terminals: Uint8Array;
  /** In a join: the terminal that a satellite must use in the next state, if it links to another. */
  due?: (own: number, other: number) => number | undefined;
}

/** Whether a satellite's terminals differ in where they point, so that counting them is not enough. */
export function isAimed({ groups = [] }: LinkRules): boolean {
  return groups.some(({ pointing }) => pointing !== null);
}

/**
 * Whether a plan says which terminal serves each end of a link. The links open in a state then depend on the state
 * before. Otherwise all terminals are alike, and any will do.
 */
export function namesTerminals({ groups, setupS, outages = [] }: LinkRules): boolean {
  return groups !== undefined || setupS !== undefined || outages.some(({ kind }) => kind === "terminal");
}

/** Looks up the terminal with which one satellite holds its link to another. */
export function terminalLookup(
  { links, terminals }: TerminalAssignment,
  satellites: number,
): (a: number, b: number) => number | undefined {
  const byEnds = new Map<number, number>();
  for (let at = 0; at < links.length; at++) byEnds.set(links[at] * satellites + links[at ^ 1], terminals[at]);
  return (a, b) => byEnds.get(a * satellites + b);
}
