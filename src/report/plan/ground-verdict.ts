import type { Rescored } from "../../analysis/score/scores.js";
import type { Beside } from "../../analysis/score/wirings.js";
import type { PlanRecord } from "../../planning/plan-record.js";
import { counted, formatted, percent } from "../quantities.js";
import type { Verdict } from "./data.js";
import { against, sideOf } from "./verdict.js";

/** What the plan achieves between its sites, in plain words. Losses are told as gains are. */
export function groundHeadline({ plan, grid }: Rescored["summary"], sites: number): string {
  const between = `Between the ${formatted(sites)} sites`;
  if (plan.mean_delay_ms === null) return `${between}, no demand has a path.`;
  const alone = `${between}, traffic takes ${formatted(plan.mean_delay_ms)} ms on average.`;
  const [ours, theirs] = [plan.throughput ?? Infinity, grid.throughput ?? Infinity];
  if (grid.mean_delay_ms === null || ours === Infinity || theirs === Infinity) return alone;
  const [carried, delay] = [sideOf(ours, theirs), sideOf(plan.mean_delay_ms, grid.mean_delay_ms)];
  if (carried === 0 && delay === 0) return `This plan matches a regular grid. ${alone}`;
  const time = against(plan.mean_delay_ms, grid.mean_delay_ms, "time").replace(/ (than|as)$/, "");
  return (
    `${between}, this plan can carry ${against(ours, theirs, "traffic")} a regular grid, ` +
    `${carried * delay > 0 ? "but" : "and"} its routes take ${time} on average.`
  );
}

/** A network that drops traffic looks faster and roomier than one that carries it. */
export function unservedCaution(whose: string, { states, summary }: Rescored, wiring: keyof Beside<never>): string[] {
  const count = states.filter((each) => (each[wiring].unserved_share ?? 0) > 0).length;
  if (count === 0) return [];
  return [
    `${whose} has no path for some of the demand between sites in ${formatted(count)} of ${counted(states.length, "state")}, ` +
      `${percent(summary[wiring].unserved_share ?? 0)} of it on average. Its figures leave that demand out; ` +
      "orbweave score names it.",
  ];
}

/** Where both drop as much in every state, as for want of a satellite in view, it is said once. */
function unservedCautions(ground: Rescored): string[] {
  if (ground.states.every(({ plan, grid }) => plan.unserved_share === grid.unserved_share)) {
    return unservedCaution("This plan, like the grid,", ground, "plan");
  }
  return [...unservedCaution("This plan", ground, "plan"), ...unservedCaution("The grid", ground, "grid")];
}

/** A plan for ground demand is judged by that first, and what it does between satellites becomes a detail. */
export function withGroundVerdict(verdict: Verdict, { ground, problem }: PlanRecord): Verdict {
  if (!ground || !problem.demand.ground) return verdict;
  return {
    ...verdict,
    headline: groundHeadline(ground.summary, problem.demand.ground.sites.length),
    cautions: [...unservedCautions(ground), ...verdict.cautions],
  };
}
