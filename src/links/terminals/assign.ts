import type { LinkList } from "../../model/rules.js";
import type { Candidates } from "../candidates.js";
import type { TerminalAssignment } from "./assignment.js";
import { canAssign, terminalsIn } from "./matching.js";

/** How many states ahead a terminal is followed, to see which would keep a new link longest. */
const HORIZON_STATES = 120;

/** The terminals of a mask, those that can keep the link longest first. */
function byLifetime({ geometry, state }: Candidates, a: number, b: number, mask: number): number[] {
  const dropped: number[] = [];
  let able = mask;
  const end = geometry.terminals.limited ? Math.min(geometry.span.states, state + HORIZON_STATES) : state;
  for (let later = state + 1; later < end && terminalsIn(able).length > 1 && geometry.usable(a, b, later); later++) {
    const still = able & geometry.terminals.mask(a, b, later);
    dropped.unshift(...terminalsIn(able & ~still));
    able = still;
  }
  return [...terminalsIn(able), ...dropped];
}

/** Gives each end of each link a terminal. A link of the state before keeps its own. The links must fit a Topology. */
export function assignTerminals(candidates: Candidates, links: LinkList): TerminalAssignment {
  const terminals = new Uint8Array(links.length);
  const endsOf = Array.from({ length: candidates.satellites }, (): number[] => []);
  for (let at = 0; at < links.length; at++) endsOf[links[at]].push(at);
  const { policy } = candidates;

  for (const [a, ends] of endsOf.entries()) {
    // The links that the scenario asks for choose first.
    const rank = (at: number): number =>
      Number(!policy.pinsOf(a, links[at ^ 1])) + Number(policy.optional(a, links[at ^ 1]));
    ends.sort((x, y) => rank(x) - rank(y));
    const masks = ends.map((at) => candidates.mask(a, links[at ^ 1]));
    ends.forEach((at, nth) => {
      const wanted = byLifetime(candidates, a, links[at ^ 1], masks[nth]);
      const terminal = wanted.find((each) => canAssign(masks.with(nth, 1 << each)));
      if (terminal === undefined) throw new RangeError(`The links of satellite ${a} do not fit its terminals.`);
      masks[nth] = 1 << terminal;
      terminals[at] = terminal;
    });
  }
  return { links, terminals };
}
