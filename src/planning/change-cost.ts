import { commonLinks } from "../links/link-list.js";
import type { LinkList } from "../model/rules.js";
import type { RouteStats } from "../routing/stats.js";

/** What entering a state costs where new links take time to acquire. */
export interface AcquisitionCost {
  /** The busiest link's load while only the kept links carry traffic. */
  maxLoad: number;
  /** Over both ends of every new link. */
  terminalLostS: number;
}

/** `score` scores links in the state that is entered. There is no cost without `setupS`, or in the first state. */
export function acquisitionCost(
  setupS: number | undefined,
  before: LinkList | undefined,
  links: LinkList,
  score: (links: LinkList) => RouteStats,
): AcquisitionCost | undefined {
  if (setupS === undefined || !before) return undefined;
  const kept = commonLinks(before, links);
  // A list has two entries a link, one for each terminal.
  return { maxLoad: score(kept).maxLoad, terminalLostS: setupS * (links.length - kept.length) };
}
