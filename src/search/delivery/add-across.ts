import type { SearchContext } from "../guided/individual.js";
import type { Move } from "../guided/moves/move.js";
import type { Outlook } from "./outlooks.js";
import type { Rewiring } from "./rewiring.js";

/** Each turn looks at about this many of a satellite's partners. */
const MAX_PARTNERS = 100;
/** A link gains about this share of its worth at the prices before it. */
const TRUST = 0.8;
/** Each guess is lowered by up to this share, so that a move that failed does not come first every time. */
const NOISE = 0.2;

/** Tries the link at a satellite that promises most over what it displaces. */
export function addAcross(
  { candidates, random }: SearchContext,
  rewiring: Rewiring,
  { rateOf }: Outlook,
  a: number,
): void {
  const { topology, cut } = rewiring;
  const near = candidates.near(a);
  const stride = Math.ceil(near.length / MAX_PARTNERS);
  let best: Move | null = null;
  let bestGbps = 0;
  for (let at = random.below(stride); at < near.length; at += stride) {
    const b = near[at];
    const neededGbps = bestGbps + rewiring.minLossGbps(a, b);
    if (TRUST * cut.roughShare(a, b) * rateOf(a, b) <= neededGbps) continue;
    if (topology.has(a, b) || !candidates.policy.optional(a, b)) continue;
    const gainGbps = TRUST * (1 - NOISE * random.fraction()) * cut.worth(a, b);
    const move = gainGbps > neededGbps ? rewiring.moveFor(a, b) : null;
    if (move && gainGbps - move.lossGbps > bestGbps) {
      best = move;
      bestGbps = gainGbps - move.lossGbps;
    }
  }
  if (best) rewiring.attempt(best, 0);
}
