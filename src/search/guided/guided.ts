import { Random } from "../../model/random.js";
import type { LinkList } from "../../model/rules.js";
import type { Choice } from "../member.js";
import { rangeOf } from "../method.js";
import { weightedObjectives } from "../objectives/weighted.js";
import { StateConstraints } from "../state-constraints.js";
import { assignmentOf } from "../state-range.js";
import { topologyFrom } from "../topology/topology.js";
import { choiceFrom } from "./choice.js";
import { aimsOf, contextOf, type GuidedSearch } from "./context.js";
import { needsRule } from "./geometric/rule.js";
import { byRule, connected, type Filler, firstTopology, guessLinks, joinTopology } from "./initial-topology.js";
import { ageBias } from "./join/age-bias.js";
import { Join } from "./join/join.js";
import { allowanceOf, leftToClimb, usualNewLinks, weightsOf } from "./settings.js";
import { planStatic } from "./static.js";

/** The first state chooses every link, and takes this many ordinary states' work. */
const FIRST_UNITS = 4;
/** Where many links are lost at once, as in a failure, up to this share of them may be replaced at once. */
const REPLACED_SHARE = 0.8;
/** Under a cap, a cycle's first state avoids links that its last cannot hold: each counts as this many changes. */
const CAPPED_CLOSING_COST = 4;

/** One state's search, from the links of the state before. */
async function planState(
  search: GuidedSearch,
  constraints: StateConstraints,
  state: number,
  previous: LinkList | null,
  join: Join | null,
): Promise<Choice> {
  const { instance, options, onProgress } = search;
  const { problem } = instance;
  const candidates = constraints.candidates(state);
  const { first, end, before } = rangeOf(search);
  const firstUnits = search.from ? 2 : before ? 1 : FIRST_UNITS;
  const allUnits = firstUnits + end - first - 1;
  const [units, unitsLeft] = state === first ? [firstUnits, allUnits] : [1, end - state];
  const { allowance, work } = allowanceOf(search, aimsOf(search), units, unitsLeft);

  const topology = topologyFrom(candidates, previous ?? new Int32Array(0));
  const { replacesLostLinks } = aimsOf(search);
  const failed = previous?.filter((end) => candidates.out.has(end)).length ?? 0;
  const lost = previous && replacesLostLinks ? (previous.length - topology.links().length) / 2 : failed;
  const random = new Random(options.seed, state);
  const context = contextOf(search, candidates, [state], { previous, random, allowance });
  const weights = weightsOf(weightedObjectives(problem, options), options, candidates);
  // Only the first state of a later segment has no state before it.
  if (!previous && state > 0) context.changeCosts.bias = ageBias(instance.geometry, state);
  if (options.cycle && state === 0) {
    context.changeCosts.bias = ageBias(
      instance.geometry,
      problem.span.states,
      options.maxNewLinks === null ? 0 : CAPPED_CLOSING_COST,
    );
  }
  const joinMax = join?.maxNewLinksIn(state) ?? null;
  const most = options.maxNewLinks ?? (joinMax && Math.floor(Math.max(joinMax, REPLACED_SHARE * lost)));
  const usual = Math.floor(Math.max(usualNewLinks(candidates), REPLACED_SHARE * lost));
  context.followsRule = replacesLostLinks && needsRule(candidates.satellites, work / units);
  const filler: Filler = context.followsRule
    ? byRule(context, weights, previous ? (most ?? usual) : Infinity)
    : (carried) => guessLinks(context, carried, replacesLostLinks ? (most ?? Infinity) / 2 : 0);
  let initial = join && joinMax && most ? await joinTopology(context, constraints, topology, join, most, filler) : null;
  if (!previous && !context.followsRule) initial = await firstTopology(context, constraints, weights);
  if (!initial) await filler(topology, context.locked);
  initial ??= await connected(context, topology, constraints);
  if (previous) {
    const needed = initial.newLinks + leftToClimb(usualNewLinks(candidates));
    context.maxNewLinks = most ?? Math.floor(Math.max(usual, needed));
  }

  const onGeneration = (): Promise<void> =>
    onProgress((allUnits - unitsLeft + units * Math.min(0.99, context.budget.used)) / allUnits);
  const population = await aimsOf(search).improve(context, initial, { weights, work, onGeneration });
  const choice = await choiceFrom(search, context, weights, population, previous);
  await onProgress((allUnits - unitsLeft + units) / allUnits);
  return choice;
}

/** The default method: each state's search starts from the choice of the state before. */
export async function* planGuided(search: GuidedSearch): AsyncGenerator<Choice> {
  const { instance, options } = search;
  if (options.static) return yield* planStatic(search);
  const { first, end, before, toward } = rangeOf(search);
  const constraints = new StateConstraints(instance, options, assignmentOf(before));
  let previous = before?.links ?? null;
  let firstLinks = before?.checkpoint?.firstLinks;
  let join: Join | null = null;
  for (let state = first; state < end; state++) {
    // A cycle ends in a join to its own first state.
    const target = toward ?? (firstLinks && { state: instance.problem.span.states, links: firstLinks });
    if (target) join ??= new Join(instance, options, target, state, before?.checkpoint);
    if (previous) join?.enter(state, previous, constraints);
    const choice = constraints.settle(state, await planState(search, constraints, state, previous, join));
    if (join && previous) choice.checkpoint = join.leave(previous, choice.chosen.links);
    previous = choice.chosen.links;
    if (options.cycle && state === 0) firstLinks = previous;
    yield firstLinks ? { ...choice, checkpoint: { ...choice.checkpoint, firstLinks } } : choice;
  }
}
