import { type LinkRun, runsIn } from "../../../links/link-runs.js";
import { option } from "../../../model/errors.js";
import type { Problem } from "../../../model/problem.js";
import { midpointS } from "../../../model/rules.js";
import type { Satellite } from "../../../orbits/constellation.js";
import type { Vector } from "../../../orbits/vector.js";
import { networkOfRuns } from "../../../planning/stored-networks.js";
import { capacityGbps } from "../../../routing/capacity.js";
import { flowOf } from "../../../routing/routing.js";
import type { StateSnapshot } from "../../../routing/snapshot.js";
import { linkLengthM, type Snapshot, snapshotOf } from "../../../routing/snapshot.js";
import { trafficsOf } from "../../../traffic/kinds.js";
import { type ExportJob, noPosition, serviceOf, unbrokenRuns } from "../job.js";
import { rounded } from "../json-list.js";
import { geodetic } from "./ground-track.js";

/** What is known of a satellite or a link, under the names that GraphML and GeoJSON share. */
export type Properties = Record<string, string | number | boolean>;
export type LinkProperties = Properties & { a: number; b: number };

export interface PropertyGraph {
  satellites: Properties[];
  links: LinkProperties[];
}

export const pointKm = ({ positionsEcefKm: km }: Snapshot, index: number): Vector => [
  km[3 * index],
  km[3 * index + 1],
  km[3 * index + 2],
];

/** A state's snapshot, in which every satellite has a position. */
export function checkedSnapshot(problem: Problem, state: number): StateSnapshot {
  const snapshot = snapshotOf(problem, state);
  const lost = snapshot.positionsEcefKm.findIndex(Number.isNaN);
  if (lost >= 0) throw noPosition(problem, Math.floor(lost / 3), (state + 0.5) * problem.span.stateS);
  return snapshot;
}

const satelliteProperties = ({ id, name, place }: Satellite, index: number): Properties => ({
  index,
  id,
  name,
  ...place,
});

function runProperties(problem: Problem, run: LinkRun): LinkProperties {
  const { a, b, firstState, lastState, terminals } = run;
  const { startS, endS } = serviceOf(problem, run);
  return {
    ...{ a, b, first_state: firstState, last_state: lastState, start_s: rounded(startS, 6), end_s: rounded(endS, 6) },
    ...(terminals && { terminal_a: terminals[0], terminal_b: terminals[1] }),
  };
}

/** Every run of every link, with nothing that changes from state to state. */
export function wholeGraph({ plan, warn }: ExportJob): PropertyGraph {
  if (plan.weights)
    warn(`Link weights change from state to state, so only the graph of one ${option("state")} holds them.`);
  return {
    satellites: plan.problem.constellation.satellites.map(satelliteProperties),
    links: unbrokenRuns(plan).map((run) => runProperties(plan.problem, run)),
  };
}

/** At the state's midpoint, where its measures are taken. */
export function stateGraph({ plan }: ExportJob, state: number): PropertyGraph & { snapshot: Snapshot } {
  const snapshot = checkedSnapshot(plan.problem, state);
  const runs = runsIn(unbrokenRuns(plan), state);
  const network = networkOfRuns(plan, state, runs);
  const { extraM } = network;
  // The load between satellites comes first, as every plan has it.
  const flows = trafficsOf(plan.problem)
    .toReversed()
    .map((traffic) => ({
      name: traffic.tables.loadName,
      loads: flowOf(traffic.at(midpointS(plan.problem.span, state)), network).totals().loads,
    }));
  const satellites = plan.problem.constellation.satellites.map((satellite, index) => {
    const { latitudeDeg, longitudeDeg, altitudeKm } = geodetic(pointKm(snapshot, index));
    return {
      ...satelliteProperties(satellite, index),
      ...{ latitude: latitudeDeg, longitude: longitudeDeg, altitude_km: altitudeKm },
      in_service: !snapshot.out?.has(index),
    };
  });
  const links = runs.map((run, link) => ({
    ...runProperties(plan.problem, run),
    length_km: linkLengthM(snapshot, run.a, run.b) / 1000,
    ...(extraM && { extra_m: extraM[link], weight_m: linkLengthM(snapshot, run.a, run.b) + extraM[link] }),
    ...Object.fromEntries(flows.map(({ name, loads }) => [name, Number(loads[link].toPrecision(6))])),
    ...(snapshot.capacities && { capacity_gbps: capacityGbps(snapshot.capacities, run.a, run.b) }),
  }));
  return { snapshot, satellites, links };
}
