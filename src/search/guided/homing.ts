import type { Instance } from "../../links/instance.js";
import { filterLinks, linkKey, linkKeys } from "../../links/link-list.js";
import type { LinkList } from "../../model/rules.js";
import { cheapest } from "../choose.js";
import type { Checkpoint } from "../state-range.js";
import type { Topology } from "../topology/topology.js";

/** The share of a state's new links that goes to the way home. The rest mends what that displaces. */
const HOMING_SHARE = 0.6;

interface HomeLink {
  a: number;
  b: number;
  /** From this state on, the link is usable to the end of the span. */
  from: number;
}

/** Closes a cycle: brings the first state's links back over the last states, so that the last change is like any other. */
export class Homing {
  private readonly links: HomeLink[] = [];
  private readonly keys = new Set<number>();
  private readonly last: number;
  private locked: Set<number>;

  constructor(
    { geometry, policy, problem }: Instance,
    private readonly home: LinkList,
    private readonly maxNewLinks: number,
    locked?: LinkList,
  ) {
    this.locked = new Set(linkKeys(locked ?? []));
    this.last = problem.span.states - 1;
    for (let at = 0; at < home.length; at += 2) {
      if (policy.optional(home[at], home[at + 1]))
        this.links.push({ a: home[at], b: home[at + 1], from: this.last + 1 });
      this.keys.add(linkKey(home[at], home[at + 1]));
    }
    for (let state = this.last; state > 0 && this.needed(state) > 0; state--) {
      for (const link of this.links) if (link.from === state + 1 && geometry.usable(link.a, link.b, state)) link.from--;
    }
  }

  /** Puts in as many home links as must be back by now, and returns the keys of those that have to stay. */
  steer(topology: Topology): ReadonlySet<number> {
    const { candidates } = topology;
    const open = this.links.filter(({ from, a, b }) => from <= candidates.state && candidates.allows(a, b));
    const wasLocked = ({ a, b }: HomeLink): number => Number(this.locked.has(linkKey(a, b)));
    const held = open.filter(({ a, b }) => topology.has(a, b)).sort((x, y) => wasLocked(y) - wasLocked(x));
    const needed = Math.max(0, this.needed(candidates.state));
    const missing = new Set(open.filter(({ a, b }) => !topology.has(a, b)));
    while (held.length < needed && missing.size > 0) {
      // Each link put in frees terminals, and those take their own home links next, so few are left idle.
      const link = cheapest([...missing], ({ a, b }) => -topology.hasRoom(a, b) - Number(topology.hasRoom(b, a)));
      missing.delete(link);
      this.makeRoom(topology, link.a, link.b);
      this.makeRoom(topology, link.b, link.a);
      if (topology.add(link.a, link.b)) held.push(link);
    }
    this.locked = new Set(held.slice(0, needed).map(({ a, b }) => linkKey(a, b)));
    return this.locked;
  }

  checkpoint(): Checkpoint {
    return { home: this.home, locked: filterLinks(this.home, (a, b) => this.locked.has(linkKey(a, b))) };
  }

  /** How many home links a state must hold, if the states after it and the last change are to bring the rest. */
  private needed(state: number): number {
    return this.links.length - this.maxNewLinks - Math.floor(HOMING_SHARE * this.maxNewLinks * (this.last - state));
  }

  private makeRoom(topology: Topology, satellite: number, other: number): void {
    if (topology.hasRoom(satellite, other)) return;
    const stranger = topology.blockers(satellite, other).find((one) => !this.keys.has(linkKey(satellite, one)));
    if (stranger !== undefined) topology.remove(satellite, stranger);
  }
}
