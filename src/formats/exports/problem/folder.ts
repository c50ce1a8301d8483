// All that an outside algorithm needs to choose links that keep the rules.

import { Instance } from "../../../links/instance.js";
import type { Problem } from "../../../model/problem.js";
import { trafficOf } from "../../../traffic/kinds.js";
import { excludedLines, satelliteLines } from "../../plan-folder/tables/satellite-tables.js";
import type { ExportJob, FolderFile } from "../job.js";
import { positionsCsv } from "../positions.js";
import { demandCsv, groundLinksCsv } from "./demand.js";
import { candidatesCsv, fixedLinksCsv, terminalsCsv } from "./links.js";

export const PROBLEM_FILES = [
  "rules.json",
  "satellites.csv",
  "excluded.csv",
  "candidates.csv",
  "fixed-links.csv",
  "positions.csv",
  "demand.csv",
  "ground-links.csv",
  "terminals.csv",
];

function rulesJson(problem: Problem): string {
  const { constellation, span, rules, demand } = problem;
  const keys = {
    start: new Date(constellation.startMs).toISOString(),
    state_s: span.stateS,
    states: span.states,
    intra_plane: rules.intraPlane,
    between_shells: rules.betweenShells,
    setup_s: rules.setupS ?? 0,
    redundant: rules.redundant ?? false,
    capacity_gbps: rules.capacity?.linkGbps ?? null,
    full_rate_km: rules.capacity?.fullRateKm ?? null,
    feeder_link_gbps: null,
    distance: demand.distance,
    ...trafficOf(problem).tables.rules,
  };
  return `${JSON.stringify(keys, null, 2)}\n`;
}

/** Positions are half a state apart unless a step is given, since links are scored at each state's midpoint. */
export function* problemFiles({ plan: { problem, excluded }, stepS }: ExportJob): Generator<FolderFile> {
  const instance = new Instance(problem);
  const { terminals } = instance.geometry;
  const withTerminals = (line: string, at: number) =>
    `${line.slice(0, -1)},${at === 0 ? "terminals" : terminals.count(at - 1)}\n`;
  yield ["rules.json", rulesJson(problem)];
  yield ["satellites.csv", satelliteLines(problem.constellation.satellites).map(withTerminals)];
  yield ["excluded.csv", excludedLines(excluded)];
  yield ["candidates.csv", candidatesCsv(problem)];
  yield ["fixed-links.csv", fixedLinksCsv(problem)];
  yield ["positions.csv", positionsCsv(problem, stepS ?? problem.span.stateS / 2)];
  yield ["demand.csv", demandCsv(problem)];
  if (trafficOf(problem).places().length > 0) yield ["ground-links.csv", groundLinksCsv(problem)];
  if (terminals.limited) yield ["terminals.csv", terminalsCsv(instance)];
}
