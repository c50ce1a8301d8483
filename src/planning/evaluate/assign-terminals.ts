import type { Candidates } from "../../links/candidates.js";
import { filterLinks, linkKey } from "../../links/link-list.js";
import { assignTerminals } from "../../links/terminals/assign.js";
import { terminalLookup } from "../../links/terminals/assignment.js";
import { allOf, canAssign, terminalsIn } from "../../links/terminals/matching.js";
import type { LinkList } from "../../model/rules.js";

/** As many of the links as their satellites have terminals to serve, those that are up already first. */
function assignable(candidates: Candidates, links: LinkList): LinkList {
  const masks = Array.from({ length: candidates.satellites }, (): number[] => []);
  const assigned = new Set<number>();
  for (const carried of [true, false]) {
    for (let at = 0; at < links.length; at += 2) {
      const [a, b] = [links[at], links[at + 1]];
      if (candidates.carried(a, b) !== carried) continue;
      const [atA, atB] = [masks[a].concat(candidates.mask(a, b)), masks[b].concat(candidates.mask(b, a))];
      if (!canAssign(atA) || !canAssign(atB)) continue;
      [masks[a], masks[b]] = [atA, atB];
      assigned.add(linkKey(a, b));
    }
  }
  return filterLinks(links, (a, b) => assigned.has(linkKey(a, b)));
}

/**
 * A terminal for each end of links that come without any. A link that none can serve keeps the one that it had, or
 * takes a spare, so that the checks that follow can say what is wrong with it.
 */
export function assignGiven(candidates: Candidates, links: LinkList): Uint8Array {
  const { satellites, before, geometry } = candidates;
  const assignedAt = terminalLookup(assignTerminals(candidates, assignable(candidates, links)), satellites);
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
