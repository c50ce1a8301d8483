// What the states of one guided search share, and how each gets its problem.

import type { Candidates } from "../../links/candidates.js";
import type { Random } from "../../model/random.js";
import type { Span } from "../../model/rules.js";
import { midpointS } from "../../model/rules.js";
import type { Commodities } from "../../routing/commodities.js";
import { Router } from "../../routing/router.js";
import { trafficOf } from "../../traffic/kinds.js";
import type { Traffic } from "../../traffic/traffic.js";
import { HORIZON } from "../../tuning/changes.js";
import type { ChangeTerms } from "../core/change-budget.js";
import { ChangeBudget } from "../core/change-budget.js";
import { Horizon } from "../core/horizon.js";
import { assess } from "../core/individual.js";
import type { Mend, SearchStage, StartStage } from "../core/stage.js";
import type { StateProblem } from "../core/state-problem.js";
import { weightsOf } from "../core/weights.js";
import type { Share } from "../effort.js";
import { allowanceOf } from "../effort.js";
import type { Search } from "../method.js";
import { objectiveOf, preferredObjectives } from "../objectives/choices.js";
import { recipeOf } from "../recipe.js";
import { CUT_STAGE } from "../stages/cut/stage.js";
import { GEOMETRIC_STAGE } from "../stages/geometric/stage.js";
import { FIRST_GUESS_STAGE, GUESS_STAGE } from "../stages/guess.js";
import { linkPriorLike } from "../stages/link-prior.js";
import { ROUTED_STAGE } from "../stages/routed/stage.js";
import type { StateConstraints } from "../state-constraints.js";
import { connect } from "../topology/connect.js";
import { WorkBudget } from "../work-budget.js";

const START_STAGES: Partial<Record<string, StartStage>> = {
  guess: GUESS_STAGE,
  "first-guess": FIRST_GUESS_STAGE,
  geometric: GEOMETRIC_STAGE,
};
const SEARCH_STAGES: Partial<Record<string, SearchStage>> = { routed: ROUTED_STAGE, cut: CUT_STAGE };

/** A `traffic` stands in for the problem's own. */
export type GuidedSearch = Search & { traffic?: Traffic };

export interface GuidedRun extends Search {
  traffic: Traffic;
  start: StartStage;
  stage: SearchStage;
  commoditiesIn(state: number): Commodities;
}

export function guidedRunOf(search: GuidedSearch): GuidedRun {
  const { problem } = search.instance;
  const traffic = search.traffic ?? trafficOf(problem);
  const [first, second] = recipeOf(problem, { ...search.options, method: "guided" }).stages;
  const start = START_STAGES[first];
  const stage = SEARCH_STAGES[second];
  if (!start || !stage) throw new RangeError(`The guided method has no recipe of ${first} and ${second}.`);
  return { ...search, traffic, start, stage, commoditiesIn: commoditiesByState(traffic, problem.span) };
}

/** A function that keeps the commodities of the states last asked for, since each is looked at from several before it. */
function commoditiesByState(traffic: Traffic, span: Span): (state: number) => Commodities {
  const known = new Map<number, Commodities>();
  const maxKnown = traffic.form === "supply" ? HORIZON.maxHeldMoments : 1;
  return (state) => {
    const commodities = known.get(state) ?? traffic.at(midpointS(span, state));
    // A map lists its keys in the order in which they were set, so the first is the one unused for longest.
    known.delete(state);
    known.set(state, commodities);
    for (const oldest of known.keys()) if (known.size > maxKnown) known.delete(oldest);
    return commodities;
  };
}

export interface StateTerms extends Omit<ChangeTerms, "maxNewLinks"> {
  candidates: Candidates;
  /** The states that topologies are scored in. */
  scoredStates: number[];
  random: Random;
  share: Share;
}

export function stateProblemOf(run: GuidedRun, terms: StateTerms): StateProblem {
  const { instance, options, runner, traffic, commoditiesIn } = run;
  const { candidates, scoredStates, random, share } = terms;
  const { problem } = instance;
  const objectives = preferredObjectives(problem, options).map(objectiveOf);
  const withStretch = objectives.some(({ readsStretch }) => readsStretch);
  const router = new Router(problem.rules.terminals, runner);
  const horizon = new Horizon(instance, candidates, HORIZON.discountS[traffic.form], options.static);
  const { allowance, expectedWork } = allowanceOf(run, share);
  return {
    instance,
    candidates,
    samplers: scoredStates.map((state) => commoditiesIn(state).sampler(router, withStretch)),
    commoditiesIn,
    objectives,
    weights: weightsOf(problem, options, candidates),
    horizon,
    changes: new ChangeBudget(candidates, horizon, { ...terms, maxNewLinks: options.maxNewLinks }),
    locked: new Set(),
    router,
    random,
    work: new WorkBudget(allowance),
    expectedWork,
  };
}

export function mendOf(problem: StateProblem, constraints: StateConstraints): Mend {
  return (topology) => {
    connect(topology, problem.random, linkPriorLike(problem, topology));
    constraints.reinforce(topology, problem.random);
    return assess(problem, topology.links());
  };
}
