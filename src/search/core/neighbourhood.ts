import { linkKey, linkKeys } from "../../links/link-list.js";
import type { Topology } from "../topology/topology.js";
import type { ChangeBudget } from "./change-budget.js";
import { Connectivity } from "./connectivity.js";
import type { Move } from "./move.js";
import { applyMove, reversed } from "./move.js";

/** What the moves on a topology must keep to, besides the rules of its candidates. */
export interface MoveLimits {
  /** The most new links that the topology may come to hold. One that holds more already may keep them. */
  maxNewLinks: number;
  /** The keys of links that no move may drop. */
  locked: ReadonlySet<number>;
  /**
   * Whether each move must leave the network as well connected as it found it. That takes a search of the graph, which
   * a stage saves if it scores or mends the result anyway.
   */
  staysConnected?: boolean;
  /** The new links that it holds, where the caller has counted them. */
  newLinks?: number;
}

/** A topology and its legal moves. It knows the terminals, the fixed and the locked links, the new ones, and connectivity. */
export class Neighbourhood {
  newLinks: number;
  maxNewLinks: number;
  private locked: ReadonlySet<number>;
  private readonly connectivity: Connectivity | null;

  constructor(
    readonly topology: Topology,
    readonly changes: ChangeBudget,
    limits: MoveLimits,
  ) {
    this.newLinks = limits.newLinks ?? changes.countIn(topology.links());
    this.maxNewLinks = limits.maxNewLinks;
    this.locked = limits.locked;
    this.connectivity = limits.staysConnected ? new Connectivity(topology) : null;
  }

  /** How many more new links it may take. */
  get room(): number {
    return Math.max(0, this.maxNewLinks - this.newLinks);
  }

  isLocked(a: number, b: number): boolean {
    return this.locked.has(linkKey(a, b));
  }

  /** From now on no move drops these flat pairs. */
  lock(links: number[]): void {
    this.locked = new Set([...this.locked, ...linkKeys(links)]);
  }

  /** Whether the move is legal, as far as can be told without making it. Its new links must be candidates. */
  allows(move: Move): boolean {
    const { room } = this;
    // Where there is room for all that it adds, there is no need to look up which of them are new.
    if (2 * room < move.adds.length && this.changes.takenBy(move) > room) return false;
    for (let at = 0; this.locked.size > 0 && at < move.drops.length; at += 2) {
      if (this.isLocked(move.drops[at], move.drops[at + 1])) return false;
    }
    return fitsTerminals(this.topology, move);
  }

  /** Makes a move that it allows, unless that would weaken a network that must stay connected. */
  make(move: Move): boolean {
    applyMove(this.topology, move);
    if (this.connectivity?.holdsWithout(move.drops) === false) {
      applyMove(this.topology, reversed(move));
      return false;
    }
    this.newLinks += this.changes.takenBy(move);
    return true;
  }

  /** Looks at the topology as the move would leave it, and then undoes the move. */
  after<Result>(move: Move, look: () => Result): Result {
    applyMove(this.topology, move);
    const result = look();
    applyMove(this.topology, reversed(move));
    return result;
  }

  /** Whether a network that must stay connected cannot do without this link. */
  isVital(a: number, b: number): boolean {
    const drops = [a, b];
    return this.after({ drops, adds: [] }, () => this.connectivity?.holdsWithout(drops) === false);
  }
}

function timesIn(ends: number[], satellite: number): number {
  let times = 0;
  for (const end of ends) if (end === satellite) times++;
  return times;
}

function partnersIn(pairs: number[], satellite: number): number[] {
  return pairs.filter((_, at) => pairs[at ^ 1] === satellite);
}

/** Whether the topology holds what the move drops, has terminals for what it adds, and leaves no satellite short. */
export function fitsTerminals(topology: Topology, { drops, adds }: Move): boolean {
  for (let at = 0; at < drops.length; at += 2) if (!topology.has(drops[at], drops[at + 1])) return false;
  for (let at = 0; at < adds.length; at += 2) if (topology.has(adds[at], adds[at + 1])) return false;
  const fewestLinks = topology.candidates.rules.redundant ? 2 : 1;
  for (const end of adds) if (timesIn(adds, end) - timesIn(drops, end) > topology.spareTerminals(end)) return false;
  for (const end of drops) {
    const loss = timesIn(drops, end) - timesIn(adds, end);
    if (loss > 0 && topology.degree(end) - loss < fewestLinks) return false;
  }
  return !topology.aimed || adds.every((end) => topology.serves(end, partnersIn(adds, end), partnersIn(drops, end)));
}
