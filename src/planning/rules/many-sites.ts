import { counted, formatted } from "../../metrics/format.js";
import type { Problem } from "../../model/problem.js";
import { trafficOf } from "../../traffic/kinds.js";

/** Those among 1,000 sites. */
const MAX_QUIET_PAIRS = 500_000;
/** To measure the plan and the grid in one state, and to report on them. */
const SECONDS_PER_PAIR = 3e-6;
const BYTES_PER_PAIR = 150;

/** Every pair with demand is routed in every state, whatever the method and the effort. */
export function manySitesWarning(problem: Problem): string | null {
  const { span } = problem;
  const ground = trafficOf(problem).siteDemand;
  const pairs = (ground?.traffic.reduce((count, demand) => count + Number(demand > 0), 0) ?? 0) / 2;
  if (!ground || pairs <= MAX_QUIET_PAIRS) return null;
  const seconds = pairs * SECONDS_PER_PAIR * span.states;
  const time = seconds < 120 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;
  return (
    `${formatted(ground.sites.length)} sites make ${formatted(pairs)} pairs with demand. Over ${counted(span.states, "state")} they add about ` +
    `${time} of processor time, and ${Math.round((pairs * BYTES_PER_PAIR) / 1e8) / 10} GB for each thread. ` +
    "Half the sites take a quarter of that; a traffic file with fewer pairs helps too."
  );
}
