import { linkKey } from "../../../links/link-list.js";
import type { Random } from "../../../model/random.js";
import { cheapest } from "../../choose.js";
import type { Topology } from "../../topology/topology.js";
import type { ChangeCosts } from "../change-costs.js";
import type { WantedLink } from "./target.js";

/**
 * Adds up to `count` of the open links, and displaces only other links, those that end soonest first. A terminal that is
 * freed takes its own open link next, so few are left idle.
 */
export function addTargetLinks(
  topology: Topology,
  open: WantedLink[],
  count: number,
  changeCosts: ChangeCosts,
  random: Random,
): void {
  const keys = new Set(open.map(({ a, b }) => linkKey(a, b)));
  const missing = random.shuffle(open.filter(({ a, b }) => !topology.has(a, b)));
  const missingAt = Array.from({ length: topology.satellites }, (): WantedLink[] => []);
  for (const link of missing) for (const end of [link.a, link.b]) missingAt[end].push(link);

  const displaced = (own: number, other: number) =>
    topology.displaced(own, other, (blockers) =>
      cheapest(
        blockers.filter((one) => !keys.has(linkKey(own, one))),
        (one) => -changeCosts.replacementCost(own, one),
      ),
    );

  let left = count;
  /** Adds the link if it displaces at most so many, and then those that fit where it has made room. */
  function follow(first: WantedLink, most: number): void {
    const waiting: [WantedLink, number][] = [[first, most]];
    for (let next = waiting.pop(); next && left > 0; next = waiting.pop()) {
      const [{ a, b }, allowed] = next;
      if (topology.has(a, b)) continue;
      const atA = displaced(a, b);
      const atB = displaced(b, a);
      if (atA === undefined || atB === undefined || Number(atA >= 0) + Number(atB >= 0) > allowed) continue;
      for (const [end, lost] of [
        [a, atA],
        [b, atB],
      ]) {
        if (lost < 0) continue;
        topology.remove(end, lost);
        for (const link of missingAt[lost]) waiting.push([link, 1]);
      }
      if (topology.add(a, b)) left--;
    }
  }
  for (const most of [0, 1, 2]) for (const link of missing) follow(link, most);
}
