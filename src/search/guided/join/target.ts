import type { Candidates } from "../../../links/candidates.js";
import type { LinkGeometry } from "../../../links/geometry.js";
import type { Instance } from "../../../links/instance.js";
import { filterLinks, linkKey, linkKeys } from "../../../links/link-list.js";
import type { TerminalAssignment } from "../../../links/terminals/assignment.js";
import { withDistinctTerminals } from "../../../links/terminals/renumber.js";
import type { LinkList } from "../../../model/rules.js";
import { JOINS } from "../../../tuning/changes.js";
import type { Wiring } from "../../state-range.js";

export interface WantedLink {
  a: number;
  b: number;
  /** From this state on, the link can be held without a break until the target. */
  from: number;
  /** Of its first entry in the target's links. */
  at: number;
}

/** The wiring that a join must arrive at in a state, and how early each of the links that a planner chose can be held. */
export class JoinTarget {
  readonly state: number;
  readonly wanted: WantedLink[] = [];
  /** How many of its other links, which the scenario fixes, are new on arrival. */
  readonly returning: number;
  private readonly distinct: Set<number>;

  /** Nothing is asked of the states before `first`. */
  constructor(
    private readonly instance: Instance,
    private readonly toward: Wiring & { state: number },
    first: number,
  ) {
    const { links } = toward;
    this.state = toward.state;
    this.distinct = withDistinctTerminals(instance.problem.rules);
    for (let at = 0; at < links.length; at += 2) {
      const a = links[at];
      const b = links[at + 1];
      if (instance.policy.optional(a, b)) this.wanted.push({ a, b, from: this.state, at });
    }
    const lastFixed = new Set(linkKeys(instance.candidates(this.state - 1).required));
    this.returning =
      filterLinks(links, (a, b) => !instance.policy.optional(a, b) && !lastFixed.has(linkKey(a, b))).length / 2;
    for (let state = this.state - 1; state >= first; state--) {
      for (const link of this.wanted) if (link.from === state + 1 && this.canHold(link, state)) link.from--;
    }
  }

  /** The wanted links that can be added for good in a state. */
  openIn(candidates: Candidates): WantedLink[] {
    return this.wanted.filter(({ from, a, b }) => from <= candidates.state && candidates.allows(a, b));
  }

  /** How many wanted links would still have to be added, after a state that held these. */
  missingFrom(links: LinkList, state: number): number {
    const held = new Set(linkKeys(links));
    return this.wanted.filter(({ from, a, b }) => from > state + 1 || !held.has(linkKey(a, b))).length;
  }

  /** The terminals that links must be on in a state, if they are to keep them until the target. */
  dueIn(state: number): TerminalAssignment["due"] {
    const { terminals, links } = this.toward;
    if (!terminals || this.distinct.size === 0) return undefined;
    const due = new Map<number, number>();
    for (const { a, b, from, at } of this.wanted) {
      if ((from > state && state < this.state - 1) || this.instance.policy.pinsOf(a, b)) continue;
      for (const end of [at, at + 1]) {
        if (this.distinct.has(links[end])) due.set(links[end] * 2 ** 16 + links[end ^ 1], terminals[end]);
      }
    }
    return (own, other) => due.get(own * 2 ** 16 + other);
  }

  private canHold({ a, b, at }: WantedLink, state: number): boolean {
    const { geometry } = this.instance;
    const { terminals } = this.toward;
    const serves = (own: number, other: number, end: number): boolean =>
      !terminals ||
      !this.distinct.has(own) ||
      (geometry.terminals.mask(own, other, state) & (1 << terminals[end])) !== 0;
    return geometry.usable(a, b, state) && serves(a, b, at) && serves(b, a, at + 1);
  }
}

/**
 * What a link of a join's target costs for having only just become usable by `state`, so that the join must add it
 * late. One that is not usable in the state before must be added in the last change, and costs `lastChangeCost` more.
 */
export function ageBias(geometry: LinkGeometry, state: number, lastChangeCost = 0): (a: number, b: number) => number {
  const maxAge = Math.min(state, JOINS.ampleStates);
  return (a, b) => {
    let age = 0;
    while (age < maxAge && geometry.usable(a, b, state - 1 - age)) age++;
    return JOINS.youthCost * (1 - age / maxAge) + (age === 0 ? lastChangeCost : 0);
  };
}
