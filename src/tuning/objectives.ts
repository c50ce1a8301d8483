// What objectives count for, beside each other.

import type { SearchOptions } from "../model/options.js";

/**
 * The one meaning of `--prefer`: the factor on the weight of every objective but peak load and delivered traffic.
 * The outer two were set on starlink-550, near the ends of what the search can reach.
 */
export const PREFERENCE_WEIGHTS: Record<SearchOptions["prefer"], number> = { load: 0.15, balanced: 1.3, delay: 8 };

/** Set by trial on starlink-550. */
export const OBJECTIVES = {
  /** Moves are drawn at links in proportion to this power of their share of a maximum. More keeps to the very peak. */
  focusPower: 16,
  /** Under a mean, even an idle link is drawn with this weight, as it has the terminals that a better one needs. */
  idleFocus: 0.1,
  /** With `link-changes`, changing every link counts as this much of another objective's logarithm. */
  allChanged: 2,
};
