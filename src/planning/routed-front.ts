// The search weighs links under shortest paths, so its front says little of a plan that is routed otherwise.

import type { Metrics } from "../metrics/measure.js";
import { delayMs } from "../metrics/measures.js";
import { largest } from "../metrics/summarise.js";
import type { Problem } from "../model/problem.js";
import type { LinkList } from "../model/rules.js";
import { utilisationOf } from "../routing/capacity.js";
import type { Network } from "../routing/network.js";
import { followsLengths } from "../routing/network.js";
import { snapshotOf } from "../routing/snapshot.js";
import { trafficOf } from "../traffic/kinds.js";
import type { Measurement, StateMeter } from "./measure.js";
import type { FrontPoint } from "./planned-state.js";

/**
 * By their columns in fronts.csv, the objectives that follow from a measurement. New links are not among them:
 * the first state of a segment or a repair counts them against other links than those of the state before.
 */
export function measuredObjectives(problem: Problem, state: number, links: LinkList, measured: Measurement): Metrics {
  const { metrics } = measured;
  const { loads, pathKm, hops, stretch } = trafficOf(problem).search.isBetweenSatellites
    ? measured.betweenSatellites
    : measured.own;
  const capacities = problem.rules.capacity && snapshotOf(problem, state).capacities;
  const { asked_gbps: askedGbps, delivered_gbps: deliveredGbps } = metrics;
  return {
    peak_load: capacities ? utilisationOf(capacities, links, loads).maxUtilisation : largest(loads),
    longest_path_km: pathKm?.worst ?? 0,
    mean_delay_ms: delayMs(pathKm?.mean ?? 0),
    mean_hops: hops?.mean ?? 0,
    longest_link_km: metrics.max_link_km,
    ...(stretch !== undefined && { mean_stretch: stretch?.mean ?? 0 }),
    ...(typeof askedGbps === "number" && { unmet_gbps: askedGbps - (deliveredGbps ?? 0) }),
  };
}

const valuesOf = ({ objectives, maxUtilisation, maxLoad, maxPathKm }: FrontPoint): number[] =>
  objectives ? Object.values(objectives) : [maxUtilisation ?? maxLoad, maxPathKm];

/**
 * The last choice that was made: the chosen links under their routing and, where that is better in anything, under
 * shortest paths. `columns` are the front's objectives.
 */
export function routedFront(
  meter: StateMeter,
  network: Network,
  searched: FrontPoint,
  columns: string[],
): FrontPoint[] {
  const { problem, state } = meter;
  const { links } = network;
  // An objective that only the search can measure has no value under weights.
  const among = (known: Metrics): FrontPoint["objectives"] =>
    columns.length > 0 && columns.every((column) => known[column] !== undefined)
      ? Object.fromEntries(columns.map((column) => [column, known[column] ?? 0]))
      : undefined;
  const unweighted = () => measuredObjectives(problem, state, links, meter.measure({ links }));
  const isComplete = columns.every((column) => searched.objectives?.[column] !== undefined);
  const plain = { ...searched, objectives: among({ ...(!isComplete && unweighted()), ...searched.objectives }) };
  if (followsLengths(network)) return [plain];

  const measured = meter.measure(network);
  const { max_load: maxLoad, max_path_km: maxPathKm, max_utilisation } = measured.metrics as Record<string, number>;
  const newLinks = searched.objectives?.new_links;
  const objectives = among({
    ...(newLinks !== undefined && { new_links: newLinks }),
    ...measuredObjectives(problem, state, links, measured),
  });
  const tuned = { ...plain, maxLoad, maxPathKm, maxUtilisation: max_utilisation, objectives };
  // The measures between satellites do not tell why weights were chosen for other traffic.
  if (!objectives && !trafficOf(problem).search.isBetweenSatellites) return [tuned];
  const other = { ...plain, chosen: false, objectives: objectives && plain.objectives };
  return valuesOf(other).some((value, axis) => value < valuesOf(tuned)[axis]) ? [tuned, other] : [tuned];
}
