import { linkChanges } from "../links/link-list.js";
import type { LinkList } from "../model/rules.js";
import { congestionOf } from "../routing/stats.js";
import type { Member } from "./member.js";

/** The first item of least cost. */
export function cheapest<Item>(items: Item[], costOf: (item: Item) => number): Item {
  const costs = items.map(costOf);
  return items[Math.max(0, costs.indexOf(costs.reduce((least, cost) => Math.min(least, cost), Infinity)))];
}

/**
 * The member that is least far, in proportion, behind the front's best load and best path.
 * Lags are squared, so that a member poor in one objective loses to one fair in both.
 */
function chooseBalanced(front: Member[]): Member {
  const leastLoad = Math.min(...front.map(({ stats }) => congestionOf(stats)));
  const leastKm = Math.min(...front.map(({ stats }) => stats.maxPathKm));
  return cheapest(front, ({ stats }) =>
    Math.hypot(Math.log(congestionOf(stats) / leastLoad) || 0, Math.log(stats.maxPathKm / leastKm) || 0),
  );
}

export function withFewestChanges(front: Member[], previous: LinkList | null): Member[] {
  const changes = front.map(({ links }) => {
    const { added, removed } = linkChanges(previous ?? links, links);
    return added + removed;
  });
  const fewest = Math.min(...changes);
  return front.filter((_, at) => changes[at] === fewest);
}

/** The paper's rule. Among equals, and in the first state, the most balanced. */
export function chooseFewestChanges(front: Member[], previous: LinkList | null): Member {
  return chooseBalanced(withFewestChanges(front, previous));
}
