import type { Candidates } from "../../../links/candidates.js";
import type { Instance } from "../../../links/instance.js";
import { linkChanges, linkKey } from "../../../links/link-list.js";
import type { SearchOptions } from "../../../model/options.js";
import type { LinkList } from "../../../model/rules.js";
import { JOINS } from "../../../tuning/changes.js";
import { usualNewLinks } from "../../core/change-budget.js";
import type { StateProblem } from "../../core/state-problem.js";
import type { StateConstraints } from "../../state-constraints.js";
import type { Checkpoint, StateRange } from "../../state-range.js";
import type { Topology } from "../../topology/topology.js";
import { addTargetLinks } from "./add-links.js";
import { JoinTarget, type WantedLink } from "./target.js";

/** The most new links in any state of a join between segments. */
export function maxJoinLinks({ maxNewLinks }: SearchOptions, candidates: Candidates): number {
  return maxNewLinks ?? JOINS.maxPace * usualNewLinks(candidates);
}

/** How many of the target's links a state may lack, with so many changes `left` of at `maxNewLinks` new links each. */
const mayLack = (maxNewLinks: number, left: number): number => Math.floor(maxNewLinks * (1 + JOINS.share * (left - 1)));

/**
 * Steers the last states of a segment toward the first state of the next, or of a cycle toward its own first. It
 * begins as late as its pace allows, then adds some of the target's links in each state and locks them, while the search goes on around them.
 */
export class Join {
  private readonly target: JoinTarget;
  private readonly cap: number;
  private readonly closesCycle: boolean;
  private pace: NonNullable<Checkpoint["pace"]>;
  private maxNewLinks: Checkpoint["maxNewLinks"];

  constructor(
    instance: Instance,
    private readonly options: SearchOptions,
    private readonly toward: NonNullable<StateRange["toward"]>,
    first: number,
    checkpoint: Checkpoint = {},
  ) {
    this.target = new JoinTarget(instance, toward, first);
    this.closesCycle = toward.state === instance.problem.span.states;
    this.cap = maxJoinLinks(options, instance.candidates(toward.state - 1));
    this.pace = checkpoint.pace ?? [0, 0];
    this.maxNewLinks = checkpoint.maxNewLinks;
  }

  /** Decides whether to begin in a state, and tells the constraints what the target asks of that state and the next. */
  enter(state: number, previous: LinkList, constraints: StateConstraints): void {
    const { target, toward } = this;
    if (state < toward.state) this.maxNewLinks ??= this.begin(state, previous);
    const dueIn = (at: number) => (this.maxNewLinksIn(at) === null ? undefined : target.dueIn(at));
    constraints.before &&= { ...constraints.before, due: dueIn(state) };
    const isLast = this.maxNewLinksIn(state) !== null && state + 1 === toward.state;
    constraints.ahead = { due: dueIn(state + 1), links: isLast ? toward.links : undefined };
  }

  /** The most new links in a state of the join; null for any other state. */
  maxNewLinksIn(state: number): number | null {
    return this.maxNewLinks && state < this.toward.state ? this.maxNewLinks : null;
  }

  /** Adds as many of the target's links as must be held by now, up to `maxAdded`, and returns the keys of those that have to stay. */
  steer(
    topology: Topology,
    { changes, horizon, random, candidates }: StateProblem,
    maxAdded: number,
  ): ReadonlySet<number> {
    const maxNewLinks = this.maxNewLinks ?? 0;
    const open = this.target.openIn(candidates);
    const held = (): WantedLink[] => open.filter(({ a, b }) => topology.has(a, b));
    const needed = Math.max(
      0,
      this.target.wanted.length + this.target.returning - mayLack(maxNewLinks, this.toward.state - candidates.state),
    );
    const room = Math.ceil(JOINS.maxShare * maxNewLinks) - changes.countIn(topology.links());
    addTargetLinks(topology, open, Math.min(room, maxAdded, needed - held().length), horizon, random);
    const locked = random.shuffle(held()).slice(0, needed);
    return new Set(locked.map(({ a, b }) => linkKey(a, b)));
  }

  /** Notes a state's links, and gives what a search that goes on from there must know. */
  leave(previous: LinkList, links: LinkList): Checkpoint {
    if (this.maxNewLinks === undefined)
      this.pace = [this.pace[0] + 1, this.pace[1] + linkChanges(previous, links).added];
    return { pace: this.pace, maxNewLinks: this.maxNewLinks };
  }

  /** The join's most new links in a state, if it must begin now; 0 if it could not arrive even so. */
  private begin(state: number, previous: LinkList): Checkpoint["maxNewLinks"] {
    const { target, cap } = this;
    // Under a cap, a cycle must never drift further from its first state than it can return.
    if (this.closesCycle && this.options.maxNewLinks !== null) return cap;
    const left = target.state - state;
    const [states, newLinks] = this.pace;
    const aim =
      this.options.maxNewLinks ?? Math.min(cap, states === 0 ? cap : Math.floor((JOINS.pace * newLinks) / states));
    const missing = target.missingFrom(previous, state - 1);
    if (missing <= mayLack(aim, left) && left > 1) return undefined;
    const late = this.lateRate(state);
    const needed = (share: number): number => Math.ceil(Math.max(missing / (1 + share * left), late));
    // A segment that cannot arrive is planned again, but a cycle has to get as near as it can.
    return needed(JOINS.maxShare) > cap && !this.closesCycle ? 0 : Math.min(cap, Math.max(aim, needed(JOINS.share)));
  }

  /** The new links in a state that it takes to add those that come into view only shortly before the target. */
  private lateRate(state: number): number {
    const { wanted, state: last } = this.target;
    let rate = 0;
    for (let from = last; from > state; from--) {
      rate = Math.max(rate, wanted.filter((link) => link.from >= from).length / (1 + JOINS.maxShare * (last - from)));
    }
    return rate;
  }
}
