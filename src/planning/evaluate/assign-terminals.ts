import type { Candidates } from "../../links/candidates.js";
import { FixedLinks } from "../../links/fixed-links.js";
import { assignTerminals } from "../../links/terminals/assign.js";
import { terminalLookup } from "../../links/terminals/assignment.js";
import { allOf, terminalsIn } from "../../links/terminals/matching.js";
import type { LinkList } from "../../model/rules.js";

/**
 * A terminal for each end of links that come without any. A link that none can serve keeps the one that it had, or
 * takes a spare, so that the checks that follow can say what is wrong with it.
 */
export function assignGiven(candidates: Candidates, links: LinkList): Uint8Array {
  const { satellites, before, geometry } = candidates;
  const assignable = new FixedLinks(candidates);
  assignable.takeAll(links);
  const assignedAt = terminalLookup(assignTerminals(candidates, assignable.links), satellites);
  const hadAt = before && terminalLookup(before, satellites);
  const settled = Array.from(links, (own, at) => assignedAt(own, links[at ^ 1]) ?? hadAt?.(own, links[at ^ 1]));
  const spare = Array.from({ length: satellites }, (_, satellite) => allOf(geometry.terminals.count(satellite)));
  for (const [at, terminal] of settled.entries()) if (terminal !== undefined) spare[links[at]] &= ~(1 << terminal);
  return Uint8Array.from(settled, (terminal, at) => {
    const taken = terminal ?? terminalsIn(spare[links[at]])[0] ?? 0;
    spare[links[at]] &= ~(1 << taken);
    return taken;
  });
}
