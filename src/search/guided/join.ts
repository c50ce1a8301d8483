import { linkChanges, linkKey } from "../../links/link-list.js";
import type { LinkList } from "../../links/rules.js";
import type { PlanOptions } from "../options.js";
import type { Setting } from "../setting.js";
import type { Memo, Stretch } from "../stretch.js";
import type { Succession } from "../succession.js";
import type { Topology } from "../topology.js";
import { Destination, type WantedLink } from "./destination.js";
import type { Arena } from "./individual.js";
import { putUp } from "./put-up.js";
import { mostJoinLinks } from "./terms.js";

/** A join aims to add at most this many times the new links of the ordinary states before it. */
const PACE = 1.8;
/** The share of a state's new links that is planned to go to the destination's. The rest mends what that displaces. */
const SHARE = 0.55;
/** A join that is behind gives them up to this share. */
const MOST_SHARE = 0.9;

/** How many of the destination's links a state may lack, with so many changes `left` of at `most` new links each. */
const mayLack = (most: number, left: number): number => Math.floor(most * (1 + SHARE * (left - 1)));

/**
 * Steers the last states of a segment toward the first state of the next. It sets out as late as its pace allows,
 * then puts up some of the destination's links in each state and locks them, while the search goes on around them.
 */
export class Join {
  private readonly destination: Destination;
  private readonly cap: number;
  private pace: NonNullable<Memo["pace"]>;
  private most: Memo["most"];

  constructor(
    setting: Setting,
    private readonly options: PlanOptions,
    private readonly toward: NonNullable<Stretch["toward"]>,
    first: number,
    memo: Memo = {},
  ) {
    this.destination = new Destination(setting, toward, first);
    this.cap = mostJoinLinks(options, setting.candidates(toward.state - 1));
    [this.pace, this.most] = [memo.pace ?? [0, 0], memo.most];
  }

  /** Decides whether to set out in a state, and tells the succession what the destination asks of it and the next. */
  enter(state: number, previous: LinkList, succession: Succession): void {
    const { destination, toward } = this;
    if (state < toward.state) this.most ??= this.setOut(state, previous);
    const dueIn = (at: number) => (this.mostIn(at) === null ? undefined : destination.dueIn(at));
    succession.before &&= { ...succession.before, due: dueIn(state) };
    const isLast = this.mostIn(state) !== null && state + 1 === toward.state;
    succession.ahead = { due: dueIn(state + 1), links: isLast ? toward.links : undefined };
  }

  /** The most new links in a state of the join; null for any other state. */
  mostIn(state: number): number | null {
    return this.most && state < this.toward.state ? this.most : null;
  }

  /** Puts up as many of the destination's links as must be up by now, and returns the keys of those that have to stay. */
  steer(topology: Topology, { ledger, random, candidates }: Arena): ReadonlySet<number> {
    const most = this.most ?? 0;
    const open = this.destination.openIn(candidates);
    const held = (): WantedLink[] => open.filter(({ a, b }) => topology.has(a, b));
    const needed = Math.max(0, this.destination.wanted.length - mayLack(most, this.toward.state - candidates.state));
    const room = Math.ceil(MOST_SHARE * most) - ledger.newLinks(topology.links());
    putUp(topology, open, Math.min(room, needed - held().length), ledger, random);
    const locked = random.shuffle(held()).slice(0, needed);
    return new Set(locked.map(({ a, b }) => linkKey(a, b)));
  }

  /** Notes a state's links, and gives what a search that goes on from there must know. */
  leave(previous: LinkList, links: LinkList): Memo {
    if (this.most === undefined) this.pace = [this.pace[0] + 1, this.pace[1] + linkChanges(previous, links).added];
    return { pace: this.pace, most: this.most };
  }

  /** The join's most new links in a state, if it must set out now; 0 if it could not arrive even so. */
  private setOut(state: number, previous: LinkList): Memo["most"] {
    const { destination, cap } = this;
    const left = destination.state - state;
    const [states, newLinks] = this.pace;
    const aim = this.options.maxNewLinks ?? Math.min(cap, states === 0 ? cap : Math.floor((PACE * newLinks) / states));
    const missing = destination.missingFrom(previous, state - 1);
    if (missing <= mayLack(aim, left) && left > 1) return undefined;
    const late = this.lateRate(state);
    const needed = (share: number): number => Math.ceil(Math.max(missing / (1 + share * left), late));
    return needed(MOST_SHARE) > cap ? 0 : Math.min(cap, Math.max(aim, needed(SHARE)));
  }

  /** The new links in a state that it takes to put up those that come into view only shortly before the destination. */
  private lateRate(state: number): number {
    const { wanted, state: last } = this.destination;
    let rate = 0;
    for (let from = last; from > state; from--) {
      rate = Math.max(rate, wanted.filter((link) => link.from >= from).length / (1 + MOST_SHARE * (last - from)));
    }
    return rate;
  }
}
