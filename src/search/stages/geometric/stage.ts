// Among thousands of satellites, routing can place only a few links a state. This stage places the rest.

import { usualSightKm } from "../../../links/segment.js";
import type { DemandMap } from "../../../model/demand.js";
import { EARTH_RADIUS_KM } from "../../../orbits/earth.js";
import { ANNEALING, GEOMETRIC } from "../../../tuning/geometric.js";
import { makeMoves } from "../../core/evaluator.js";
import { Neighbourhood } from "../../core/neighbourhood.js";
import type { StartStage } from "../../core/stage.js";
import type { StateProblem } from "../../core/state-problem.js";
import { Topology } from "../../topology/topology.js";
import { guessLinks } from "../guess.js";
import type { Ideal } from "./costs.js";
import { GeometricCosts } from "./costs.js";
import { GeometricEvaluator } from "./evaluator.js";
import { EVEN_LOADS, loadMapOf } from "./load-map.js";

/** The ideal link for these weights, and how much more a busy region is to count than a quiet one. */
function settingsOf({ candidates, weights: { pathWeight } }: StateProblem): Ideal & { loadPower: number } {
  const { rateReachKm, satellites, geometry, state, rules } = candidates;
  const [lowest, usual, highest] = GEOMETRIC.byPathWeight;
  const end = pathWeight < usual.pathWeight ? lowest : highest;
  const toward = Math.min(1, Math.log(pathWeight) / Math.log(end.pathWeight));
  const between = (name: keyof typeof usual): number => usual[name] + toward * (end[name] - usual[name]);

  const spacingKm = EARTH_RADIUS_KM * Math.sqrt((4 * Math.PI) / satellites);
  const reachKm = Math.min(rateReachKm, usualSightKm(geometry.boundaryKm(state), rules.grazingAltitudeKm));
  const usualKm = Math.max(GEOMETRIC.reachShare * reachKm, GEOMETRIC.spacings * spacingKm);
  const lengthKm = Math.min(GEOMETRIC.maxReachShare * reachKm, between("lengthFactor") * usualKm);
  return { lengthKm, tooShort: between("tooShort"), loadPower: between("loadPower") };
}

/** Lowers the geometric cost by simulated annealing, in so many steps for each satellite. */
function anneal(problem: StateProblem, neighbourhood: Neighbourhood, loads: DemandMap, steps: number): void {
  const { candidates, horizon, changes, random, work } = problem;
  const { rounds, firstTemperature, lastTemperature, priceStep } = ANNEALING;
  const { loadPower, ...ideal } = settingsOf(problem);
  const emphasis = loads.map((row) => row.map((load) => load ** loadPower));
  const evaluator = new GeometricEvaluator(
    neighbourhood,
    new GeometricCosts(candidates, horizon, ideal, emphasis),
    random,
  );
  const { newLinks: atStart, maxNewLinks } = neighbourhood;
  const isRationed = maxNewLinks < Infinity;
  evaluator.stepsPerRound = (steps * candidates.satellites) / rounds;
  evaluator.newLinkPrice = Number(isRationed);

  // Even past a deadline, a tenth of the rounds are made, or many terminals would stay idle.
  for (let round = 0; round < rounds && !(round > rounds / 10 && work.overdue); round++) {
    const done = round / rounds;
    evaluator.temperature = firstTemperature * (lastTemperature / firstTemperature) ** done;
    // The price of a new link rises while they are taken faster than they are released, and otherwise falls.
    const isAhead = isRationed && neighbourhood.newLinks > 0.99 * changes.released(done, atStart, maxNewLinks);
    evaluator.newLinkPrice *= isAhead ? priceStep : 1 / priceStep;
    if (round % 5 === 0) evaluator.findUnsettled();
    makeMoves(neighbourhood, evaluator);
  }
}

async function refill(problem: StateProblem, topology: Topology, locked: ReadonlySet<number>): Promise<void> {
  const { candidates, samplers, changes, random } = problem;
  const maxNewLinks = changes.firstStageLimit;
  const neighbourhood = new Neighbourhood(topology, changes, { maxNewLinks, locked });
  const isEmpty = topology.chosenLinks().length === 0;
  const [blindSteps, firstSteps] = ANNEALING.firstSteps;
  if (isEmpty) anneal(problem, neighbourhood, EVEN_LOADS, blindSteps);

  const links = topology.links();
  const loads = await samplers[0].roughLoads(links, random);
  const loadMap = loadMapOf(candidates.geometry.boundaryKm(candidates.state), links, loads);
  anneal(problem, neighbourhood, loadMap, isEmpty ? firstSteps : ANNEALING.steps);
  // Satellites far from the rest have no partner at the ideal length.
  guessLinks(problem, topology, maxNewLinks);
}

export const GEOMETRIC_STAGE: StartStage = {
  async afresh(problem, mend) {
    const topology = new Topology(problem.candidates);
    await refill(problem, topology, problem.locked);
    return mend(topology);
  },
  refill,
  laterPathFactor: GEOMETRIC.laterPathFactor,
};
