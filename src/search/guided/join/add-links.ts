import { linkKey } from "../../../links/link-list.js";
import type { Random } from "../../../model/random.js";
import { cheapest } from "../../choose.js";
import type { Horizon } from "../../core/horizon.js";
import type { Displace } from "../../core/move.js";
import { applyMove, NONE, relink } from "../../core/move.js";
import type { Topology } from "../../topology/topology.js";
import type { WantedLink } from "./target.js";

/**
 * Adds up to `count` of the open links, and displaces only other links, those that end soonest first. A terminal that is
 * freed takes its own open link next, so few are left idle.
 */
export function addTargetLinks(
  topology: Topology,
  open: WantedLink[],
  count: number,
  horizon: Horizon,
  random: Random,
): void {
  const keys = new Set(open.map(({ a, b }) => linkKey(a, b)));
  const missing = random.shuffle(open.filter(({ a, b }) => !topology.has(a, b)));
  const missingAt = Array.from({ length: topology.satellites }, (): WantedLink[] => []);
  for (const link of missing) for (const end of [link.a, link.b]) missingAt[end].push(link);

  const displace: Displace = (own, other) => {
    const unwanted = topology.blockers(own, other).filter((one) => !keys.has(linkKey(own, one)));
    return cheapest(unwanted, (one) => -horizon.replacementCost(own, one));
  };

  let left = count;
  /** Adds the link if it displaces at most so many, and then those that fit where it has made room. */
  function follow(first: WantedLink, maxDisplaced: number): void {
    const waiting = [{ link: first, maxDisplaced }];
    for (let next = waiting.pop(); next && left > 0; next = waiting.pop()) {
      const { a, b } = next.link;
      const move = topology.has(a, b) ? null : relink(topology, a, b, displace);
      if (!move || move.drops.length / 2 > next.maxDisplaced) continue;
      applyMove(topology, move);
      if (topology.has(a, b)) left--;
      for (const freed of [move.freedByFirst, move.freedBySecond].filter((end) => end !== NONE)) {
        for (const link of missingAt[freed]) waiting.push({ link, maxDisplaced: 1 });
      }
    }
  }
  for (const maxDisplaced of [0, 1, 2]) for (const link of missing) follow(link, maxDisplaced);
}
