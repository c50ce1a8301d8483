import { Random } from "../../model/random.js";
import type { LinkList } from "../../model/rules.js";
import { Router } from "../../routing/router.js";
import { Budget } from "../budget.js";
import type { Choice } from "../member.js";
import { rangeOf, type Search } from "../method.js";
import { snapshotFor, weightedObjectives } from "../objectives/weighted.js";
import { StateConstraints } from "../state-constraints.js";
import { assignmentOf } from "../state-range.js";
import { topologyFrom } from "../topology/topology.js";
import { ChangeCosts } from "./change-costs.js";
import { choiceFrom } from "./choice.js";
import { evolve } from "./evolve.js";
import { Homing } from "./homing.js";
import type { SearchContext } from "./individual.js";
import { carriedTopology, firstTopology, joinTopology } from "./initial-topology.js";
import { ageBias } from "./join/age-bias.js";
import { Join } from "./join/join.js";
import { allowanceOf, choosableLinks, usualNewLinks, weightsOf } from "./settings.js";
import { planStatic } from "./static.js";

/** The first state chooses every link, and takes this many ordinary states' work. */
const FIRST_UNITS = 4;
/** Where many links are lost at once, as in a failure, up to this share of them may be replaced at once. */
const REPLACED_SHARE = 0.8;

/** One state's search, from the links of the state before. */
async function planState(
  search: Search,
  constraints: StateConstraints,
  state: number,
  previous: LinkList | null,
  homing: Homing | null,
  join: Join | null,
): Promise<Choice> {
  const { instance, options, runner, report } = search;
  const { problem } = instance;
  const candidates = constraints.candidates(state);
  const { first, end, before } = rangeOf(search);
  const firstUnits = search.from ? 2 : before ? 1 : FIRST_UNITS;
  const allUnits = firstUnits + end - first - 1;
  const [units, unitsLeft] = state === first ? [firstUnits, allUnits] : [1, end - state];
  const { allowance, work } = allowanceOf(search, units, unitsLeft);

  const topology = topologyFrom(candidates, previous ?? new Int32Array(0));
  const lost = previous ? (previous.length - topology.links().length) / 2 : 0;
  const weighted = weightedObjectives(problem, options);
  const context: SearchContext = {
    candidates,
    snapshots: [snapshotFor(weighted, instance, state)],
    objectives: weighted.map(({ objective }) => objective),
    changeCosts: new ChangeCosts(candidates, previous),
    maxNewLinks: choosableLinks(candidates),
    locked: homing?.steer(topology) ?? new Set(),
    router: new Router(problem.rules.terminals, runner),
    random: new Random(options.seed, state),
    budget: new Budget(allowance),
  };
  const weights = weightsOf(weighted, options, candidates);
  // Only the first state of a later segment has no state before it.
  if (!previous && state > 0) context.changeCosts.bias = ageBias(candidates);
  const joinMost = join?.mostIn(state) ?? null;
  const most = options.maxNewLinks ?? (joinMost && Math.floor(Math.max(joinMost, REPLACED_SHARE * lost)));
  const steered = join && joinMost && most ? await joinTopology(context, constraints, topology, join, most) : null;
  const initial =
    steered ??
    (await (previous
      ? carriedTopology(context, constraints, topology, (most ?? Infinity) / 2)
      : firstTopology(context, constraints, weights)));
  if (previous) {
    const usual = usualNewLinks(candidates);
    const needed = Math.max(REPLACED_SHARE * lost, initial.newLinks + usual / 4);
    context.maxNewLinks = most ?? Math.floor(Math.max(usual, needed));
  }

  const onGeneration = (): Promise<void> =>
    report((allUnits - unitsLeft + units * Math.min(0.99, context.budget.used)) / allUnits);
  const population = await evolve(context, initial, { weights, work, onGeneration });
  const choice = await choiceFrom(search, context, weights, population, previous);
  await report((allUnits - unitsLeft + units) / allUnits);
  return choice;
}

/** The default method: each state's search starts from the choice of the state before. */
export async function* planGuided(search: Search): AsyncGenerator<Choice> {
  const { instance, options } = search;
  if (options.static) return yield* planStatic(search);
  const { first, end, before, toward } = rangeOf(search);
  const join = toward ? new Join(instance, options, toward, first, before?.checkpoint) : null;
  const constraints = new StateConstraints(instance, options, assignmentOf(before));
  const homingTo = (home: LinkList, locked?: LinkList): Homing =>
    new Homing(instance, home, options.maxNewLinks ?? usualNewLinks(instance.candidates(0)), locked);
  let previous = before?.links ?? null;
  let homing = before?.checkpoint?.home ? homingTo(before.checkpoint.home, before.checkpoint.locked) : null;
  for (let state = first; state < end; state++) {
    if (previous) join?.enter(state, previous, constraints);
    const choice = constraints.settle(state, await planState(search, constraints, state, previous, homing, join));
    if (join && previous) choice.checkpoint = join.leave(previous, choice.chosen.links);
    previous = choice.chosen.links;
    if (options.cycle && state === 0) homing = homingTo(previous);
    yield homing ? { ...choice, checkpoint: homing.checkpoint() } : choice;
  }
}
