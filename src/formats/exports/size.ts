import { Instance } from "../../links/instance.js";
import { usableRunsFrom } from "../../links/usable-runs.js";
import { InputError, option } from "../../model/errors.js";
import type { Problem } from "../../model/problem.js";
import type { ExportOptions } from "./options.js";

const MAX_BYTES = 4e9;
const BYTES_PER_POSITION = 50;
const BYTES_PER_ROUTE = 22;
const BYTES_PER_NEXT_HOP = 5;
const BYTES_PER_RUN = 18;
const SATELLITES_SAMPLED = 16;
const STATES_SAMPLED = 1000;

const tooLarge = (bytes: number, remedy: string) =>
  new InputError(
    `This export would take about ${Math.ceil(bytes / 1e9)} GB, and the limit is ${MAX_BYTES / 1e9} GB. ${remedy}`,
  );

/** For an export of the next hop from every node to every site in each state, once the sites are known. */
export function checkForwardingSize({ constellation, span }: Problem, sites: number): void {
  const bytes = (constellation.satellites.length + sites) * sites * span.states * BYTES_PER_NEXT_HOP;
  if (bytes > MAX_BYTES) throw tooLarge(bytes, `Give ${option("sites")} fewer sites, or plan fewer states.`);
}

/** From the runs of a few satellites, unless it is small even if every pair came and went in every other state. */
function checkCandidatesSize(problem: Problem): void {
  const { length } = problem.constellation.satellites;
  const { states } = problem.span;
  if ((length ** 2 / 2) * Math.ceil(states / 2) * BYTES_PER_RUN <= MAX_BYTES) return;
  const count = Math.min(length, SATELLITES_SAMPLED);
  const sample = Array.from({ length: count }, (_, at) => Math.floor(((at + 0.5) * length) / count));
  const span = { ...problem.span, states: Math.min(states, STATES_SAMPLED) };
  const runs = [...usableRunsFrom(new Instance({ ...problem, span }), sample)].length;
  const bytes = runs * BYTES_PER_RUN * (length / count) * (states / span.states);
  if (bytes > MAX_BYTES)
    throw tooLarge(bytes, `Export the scenario with fewer ${option("states")}, or fewer satellites.`);
}

/** Refuses, before it starts, an export that would fill a disk. The others are about as large as the plan. */
export function checkSize(problem: Problem, { format, stepS }: ExportOptions): void {
  const { constellation, span } = problem;
  if (format === "candidates" || format === "problem") checkCandidatesSize(problem);
  const { length } = constellation.satellites;
  if (format === "routes" && length ** 2 * BYTES_PER_ROUTE > MAX_BYTES) {
    throw tooLarge(
      length ** 2 * BYTES_PER_ROUTE,
      "It has a row for every pair of satellites: export graphml, and route on that.",
    );
  }
  if (stepS === undefined || !["positions", "problem", "czml"].includes(format)) return;
  const bytesPerStep = length * BYTES_PER_POSITION;
  const spanS = span.states * span.stateS;
  const minStepS = Math.min(span.stateS, Math.ceil((1000 * spanS * bytesPerStep) / MAX_BYTES) / 1000);
  if (stepS < minStepS) throw tooLarge((spanS / stepS) * bytesPerStep, `Give ${option("stepS")} ${minStepS} or more.`);
}
