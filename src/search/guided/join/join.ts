import type { Instance } from "../../../links/instance.js";
import { linkChanges, linkKey } from "../../../links/link-list.js";
import type { PlanOptions } from "../../../model/options.js";
import type { LinkList } from "../../../model/rules.js";
import type { StateConstraints } from "../../state-constraints.js";
import type { Checkpoint, StateRange } from "../../state-range.js";
import type { Topology } from "../../topology/topology.js";
import type { SearchContext } from "../individual.js";
import { maxJoinLinks } from "../settings.js";
import { addTargetLinks } from "./add-links.js";
import { JoinTarget, type WantedLink } from "./target.js";

/** A join aims to add at most this many times the new links of the ordinary states before it. */
const PACE = 1.8;
/** The share of a state's new links that is planned to go to the destination's. The rest mends what that displaces. */
const SHARE = 0.55;
/** A join that is behind gives them up to this share. */
const MAX_SHARE = 0.9;

/** How many of the destination's links a state may lack, with so many changes `left` of at `most` new links each. */
const mayLack = (most: number, left: number): number => Math.floor(most * (1 + SHARE * (left - 1)));

/**
 * Steers the last states of a segment toward the first state of the next. It sets out as late as its pace allows,
 * then puts up some of the destination's links in each state and locks them, while the search goes on around them.
 */
export class Join {
  private readonly destination: JoinTarget;
  private readonly cap: number;
  private pace: NonNullable<Checkpoint["pace"]>;
  private most: Checkpoint["most"];

  constructor(
    instance: Instance,
    private readonly options: PlanOptions,
    private readonly toward: NonNullable<StateRange["toward"]>,
    first: number,
    checkpoint: Checkpoint = {},
  ) {
    this.destination = new JoinTarget(instance, toward, first);
    this.cap = maxJoinLinks(options, instance.candidates(toward.state - 1));
    [this.pace, this.most] = [checkpoint.pace ?? [0, 0], checkpoint.most];
  }

  /** Decides whether to set out in a state, and tells the succession what the destination asks of it and the next. */
  enter(state: number, previous: LinkList, constraints: StateConstraints): void {
    const { destination, toward } = this;
    if (state < toward.state) this.most ??= this.setOut(state, previous);
    const dueIn = (at: number) => (this.mostIn(at) === null ? undefined : destination.dueIn(at));
    constraints.before &&= { ...constraints.before, due: dueIn(state) };
    const isLast = this.mostIn(state) !== null && state + 1 === toward.state;
    constraints.ahead = { due: dueIn(state + 1), links: isLast ? toward.links : undefined };
  }

  /** The most new links in a state of the join; null for any other state. */
  mostIn(state: number): number | null {
    return this.most && state < this.toward.state ? this.most : null;
  }

  /** Puts up as many of the destination's links as must be up by now, and returns the keys of those that have to stay. */
  steer(topology: Topology, { changeCosts, random, candidates }: SearchContext): ReadonlySet<number> {
    const most = this.most ?? 0;
    const open = this.destination.openIn(candidates);
    const held = (): WantedLink[] => open.filter(({ a, b }) => topology.has(a, b));
    const needed = Math.max(0, this.destination.wanted.length - mayLack(most, this.toward.state - candidates.state));
    const room = Math.ceil(MAX_SHARE * most) - changeCosts.newLinks(topology.links());
    addTargetLinks(topology, open, Math.min(room, needed - held().length), changeCosts, random);
    const locked = random.shuffle(held()).slice(0, needed);
    return new Set(locked.map(({ a, b }) => linkKey(a, b)));
  }

  /** Notes a state's links, and gives what a search that goes on from there must know. */
  leave(previous: LinkList, links: LinkList): Checkpoint {
    if (this.most === undefined) this.pace = [this.pace[0] + 1, this.pace[1] + linkChanges(previous, links).added];
    return { pace: this.pace, most: this.most };
  }

  /** The join's most new links in a state, if it must set out now; 0 if it could not arrive even so. */
  private setOut(state: number, previous: LinkList): Checkpoint["most"] {
    const { destination, cap } = this;
    const left = destination.state - state;
    const [states, newLinks] = this.pace;
    const aim = this.options.maxNewLinks ?? Math.min(cap, states === 0 ? cap : Math.floor((PACE * newLinks) / states));
    const missing = destination.missingFrom(previous, state - 1);
    if (missing <= mayLack(aim, left) && left > 1) return undefined;
    const late = this.lateRate(state);
    const needed = (share: number): number => Math.ceil(Math.max(missing / (1 + share * left), late));
    return needed(MAX_SHARE) > cap ? 0 : Math.min(cap, Math.max(aim, needed(SHARE)));
  }

  /** The new links in a state that it takes to put up those that come into view only shortly before the destination. */
  private lateRate(state: number): number {
    const { wanted, state: last } = this.destination;
    let rate = 0;
    for (let from = last; from > state; from--) {
      rate = Math.max(rate, wanted.filter((link) => link.from >= from).length / (1 + MAX_SHARE * (last - from)));
    }
    return rate;
  }
}
