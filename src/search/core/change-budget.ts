import type { Candidates } from "../../links/candidates.js";
import { linkKey } from "../../links/link-list.js";
import type { LinkList } from "../../model/rules.js";
import { CHANGES } from "../../tuning/changes.js";
import type { Horizon } from "./horizon.js";
import type { Move } from "./move.js";

/** How many links a planner can choose. */
export function choosableLinks({ terminalCounts, required }: Candidates): number {
  return Math.max(1, Math.floor((terminalCounts.reduce((sum, count) => sum + count, 0) - required.length) / 2));
}

/** The most new links in a state, unless the user sets a cap. */
export function usualNewLinks(candidates: Candidates): number {
  const choosable = choosableLinks(candidates);
  return Math.round(Math.max(CHANGES.usualShare * choosable, CHANGES.smallNetworkFactor * Math.sqrt(choosable)));
}

const reservedOf = (newLinks: number): number => Math.min(CHANGES.maxReserved, CHANGES.reservedShare * newLinks);

function neighboursIn(links: LinkList, satellites: number): number[][] {
  const neighbours = Array.from({ length: satellites }, (): number[] => []);
  for (let at = 0; at < links.length; at++) neighbours[links[at]].push(links[at ^ 1]);
  return neighbours;
}

/** What a state's budget follows from. */
export interface ChangeTerms {
  /** The links of the state before. Null in a first state, where no link counts as new. */
  previous: LinkList | null;
  /** The user's cap, which never rises. */
  maxNewLinks: number | null;
  /** The cap of a join that is under way. */
  joinMax?: number | null;
  /** How many links were lost and are to be replaced at once. */
  lost?: number;
  /** What a link costs besides, in changes, for the sake of a join. */
  bias?(a: number, b: number): number;
}

/** Rations a state's new links: how many there may be, when they are released, and what each link costs in changes. */
export class ChangeBudget {
  /** The limit where it is a hard one, and otherwise null. */
  readonly cap: number | null;
  /** The most new links that the state may have. */
  limit: number;
  /** By satellite, its neighbours in the state before. A look through so few is faster than one into a set of all links. */
  private readonly held: number[][] | null;
  private readonly costs = new Map<number, number>();

  constructor(
    private readonly candidates: Candidates,
    private readonly horizon: Horizon,
    private readonly terms: ChangeTerms,
  ) {
    const { previous, maxNewLinks, joinMax, lost = 0 } = terms;
    const withLost = (count: number): number => Math.floor(Math.max(count, CHANGES.replacedShare * lost));
    this.held = previous && neighboursIn(previous, candidates.satellites);
    this.cap = maxNewLinks ?? (joinMax ? withLost(joinMax) : null);
    if (previous) this.limit = this.cap ?? withLost(usualNewLinks(candidates));
    else this.limit = horizon.isHeld ? 0 : choosableLinks(candidates);
  }

  /** The most that the first stage may take. It leaves a few to the second. */
  get firstStageLimit(): number {
    return this.held ? this.limit - reservedOf(this.limit) : Infinity;
  }

  /** Notes what the first stage and the rules took. Unless the limit is hard, it rises to leave the second stage a few. */
  startFrom(newLinks: number): void {
    if (!this.held || this.cap !== null) return;
    this.limit = Math.floor(Math.max(this.limit, newLinks + reservedOf(usualNewLinks(this.candidates))));
  }

  /** How many new links a stage may hold at some progress from 0 to 1, if it began with `atStart`. */
  released(progress: number, atStart: number, limit = this.limit): number {
    const share = Math.min(1, progress / CHANGES.releasedBy) ** CHANGES.releasePower;
    return Math.min(limit, atStart + Math.ceil((limit - atStart) * share));
  }

  isNew(a: number, b: number): boolean {
    if (this.held === null) return false;
    const neighbours = this.held[a];
    for (let at = 0; at < neighbours.length; at++) if (neighbours[at] === b) return false;
    return true;
  }

  countIn(links: ArrayLike<number>): number {
    let count = 0;
    for (let at = 0; at < links.length; at += 2) if (this.isNew(links[at], links[at + 1])) count++;
    return count;
  }

  /** Below 0 for a move that gives new links back. */
  takenBy({ adds, drops }: Move): number {
    return this.countIn(adds) - this.countIn(drops);
  }

  /** One change now if the link is new, and part of one for its replacement, less the later that is. */
  costOf(a: number, b: number): number {
    const key = linkKey(a, b);
    let cost = this.costs.get(key);
    if (cost === undefined) {
      cost = Number(this.isNew(a, b)) + this.horizon.replacementCost(a, b) - CHANGES.holdingCredit;
      cost += this.terms.bias?.(a, b) ?? 0;
      this.costs.set(key, cost);
    }
    return cost;
  }
}
