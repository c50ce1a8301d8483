// Says what limits the traffic from gateways to users, from a plan's summary.

import { counted, formatted } from "../../metrics/format.js";
import type { Limit, Limits } from "../../metrics/limits.js";
import type { Metrics } from "../../metrics/measure.js";
import { sideOf } from "../../metrics/ranking.js";
import { largest } from "../../metrics/summarise.js";
import type { Problem } from "../../model/problem.js";

const CASES = {
  delivered_gbps: "This plan",
  no_links_gbps: "No links between satellites",
  unlimited_links_gbps: "Links of unlimited rate",
  unlimited_gateways_gbps: "Unlimited gateways",
  asked_gbps: "Asked",
};

function verdictOf([delivered, , links, gateways, asked]: number[]): [Limit, string] {
  const adds = (gbps: number) => sideOf(gbps, delivered) > 0;
  const gain = (gbps: number) => (adds(gbps) ? `${formatted(gbps - delivered)} Gbit/s` : "next to nothing");
  const gains = `Links of unlimited rate would add ${gain(links)}, and unlimited gateways ${gain(gateways)}.`;
  if (asked === 0) return ["demand", "No user sees a satellite, so nothing is asked. Try a lower minimum elevation."];
  if (!adds(asked)) {
    return ["demand", "All that is asked is delivered. More would take more offered traffic, or faster user links."];
  }
  if (adds(links) && links >= gateways) return ["links", `The links between satellites limit it most. ${gains}`];
  if (adds(gateways)) return ["gateways", `The gateways' rates limit it most. ${gains}`];
  return [
    "feeder-links",
    "Neither faster links nor faster gateways would add to it alone. Try faster feeder links, or gateways in more places.",
  ];
}

function matchOf({ matching_link_gbps: gbps, unmatched_states: unmatched }: Metrics, { rules }: Problem): string {
  if (gbps === Infinity) return "No link rate would let the grid match this plan.";
  if (!gbps && !unmatched) return "The grid would match this plan at any link rate.";
  const linkGbps = rules.capacity?.linkGbps;
  const beside = linkGbps ? `, where this plan's have ${formatted(linkGbps)}` : "";
  const never = unmatched ? ` That leaves out ${counted(unmatched, "state")} in which no rate would do.` : "";
  return `To match this plan, the grid would need links of ${formatted(gbps ?? 0)} Gbit/s${beside}.${never}`;
}

/** The rates of a problem in Gbit/s, as a list in words. */
export function ratesText({ demand, rules }: Problem<"gateways">): string {
  const { offeredGbps, userLinkGbps, feederLinkGbps, gateways } = demand;
  const sent = gateways.map(({ rateGbps }) => rateGbps);
  const each = [...new Set([Math.min(...sent), largest(sent)])].map(formatted).join(" to ");
  const linkGbps = rules.capacity?.linkGbps;
  return (
    `${formatted(offeredGbps)} offered; ${counted(gateways.length, "gateway")} of ${each}; ` +
    `feeder links ${formatted(feederLinkGbps)}; user links ${formatted(userLinkGbps)}; ` +
    `links ${linkGbps ? formatted(linkGbps) : "at their terminals' rates"}`
  );
}

export function explainLimits(summary: Metrics, problem: Problem<"gateways">): Limits {
  const cases = Object.entries(CASES).map(([key, label]) => ({ key, label, gbps: summary[key] ?? 0 }));
  const [limitedBy, verdict] = verdictOf(cases.map(({ gbps }) => gbps));
  return { limitedBy, cases, verdict, match: matchOf(summary, problem), rates: ratesText(problem) };
}
