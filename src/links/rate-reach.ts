import type { LinkRules } from "../model/rules.js";

/** A link this many times the length of full rate is still worth trying. */
const STRETCH = 1.3;
/** A satellite needs about this many others to choose from for each terminal, however slow those links are. */
const CHOICES_PER_TERMINAL = 4;

/** The longest link that is usually worth having, given that long links are slower. Infinity where they are not. */
export function rateReachKm({ capacity, terminals }: LinkRules, positionsKm: Float64Array): number {
  if (capacity?.fullRateKm === undefined) return Infinity;
  const meanSquareKm2 = (3 * positionsKm.reduce((sum, km) => sum + (km * km || 0), 0)) / positionsKm.length;
  // A sphere of radius r has the share (d / 2r)² of its area within d of a point on it.
  const choiceKm = 2 * Math.sqrt((meanSquareKm2 * CHOICES_PER_TERMINAL * terminals) / (positionsKm.length / 3));
  return STRETCH * Math.max(capacity.fullRateKm, choiceKm);
}
