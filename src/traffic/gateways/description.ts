import { formatted } from "../../metrics/format.js";
import { largest } from "../../metrics/summarise.js";
import type { DemandMap, Users } from "../../model/demand.js";
import type { Problem } from "../../model/problem.js";
import type { Description } from "../description.js";
import { levelsText, MEAN_DELAY_CLAUSE } from "../description.js";
import { ratesText } from "./limits.js";

const CELL_DEG = 2;
/** Users differ by orders of magnitude from cell to cell, so a level is a third of a power of ten. */
const LEVELS = 9;

function usersMap({ latitudesDeg, longitudesDeg, weights }: Users): DemandMap {
  const rows = 180 / CELL_DEG;
  const columns = 360 / CELL_DEG;
  const sums = Array.from({ length: rows }, () => new Array<number>(columns).fill(0));
  for (const [user, weight] of weights.entries()) {
    const row = Math.min(rows - 1, Math.floor((90 - latitudesDeg[user]) / CELL_DEG));
    sums[row][Math.floor((longitudesDeg[user] + 180) / CELL_DEG) % columns] += weight;
  }
  const most = largest(sums.map(largest));
  return sums.map((row) => row.map((sum) => Math.max(0, LEVELS + Math.ceil(3 * Math.log10(sum / most)))));
}

export function describeGateways(problem: Problem<"gateways">): Description {
  const { demand } = problem;
  const reach = `From gateways to users, who reach any satellite at ${demand.minElevationDeg}° or more.`;
  return {
    map: usersMap(demand.users),
    words: {
      place: "gateway",
      placeKey: "Gateway",
      cutOffKey: "Out, or no satellite in view",
      loadKey: "Gbit/s on a link",
      loadUnit: "Gbit/s",
      mapScale: ["Users: few", "many"],
      settings: [
        ["Demand", `${reach} For the measures between satellites, the ${levelsText(demand)}`],
        ["Rates", `In Gbit/s: ${ratesText(problem)}.`],
      ],
      terms: [
        ["Asked", "What users ask of the satellites that they see, as far as the user links go."],
        [
          "Delivered",
          "The most that any routing gets to them. Of the flows that do so, the map shows one with the least delay.",
        ],
      ],
    },
    headline: {
      clauses: { delivered_gbps: ["it delivers", "traffic"], delivery_delay_ms: MEAN_DELAY_CLAUSE },
      alone: ({ delivered_gbps, asked_gbps }) =>
        `The network delivers ${formatted(delivered_gbps ?? 0)} of the ${formatted(asked_gbps ?? 0)} Gbit/s that users ask for.`,
      opening: ({ delivered_gbps }) => `This plan delivers ${formatted(delivered_gbps ?? 0)} Gbit/s to users. Against`,
    },
  };
}
