import type { LinkList } from "../../links/rules.js";
import { Router } from "../../routing/router.js";
import { Budget } from "../budget.js";
import type { Choice } from "../member.js";
import { type Search, stretchOf } from "../method.js";
import { goalsOf, sceneFor } from "../objectives/goals.js";
import { Random } from "../random.js";
import { heldOf } from "../stretch.js";
import { Succession } from "../succession.js";
import { topologyFrom } from "../topology.js";
import { ageBias } from "./anchor.js";
import { choiceFrom } from "./choice.js";
import { evolve } from "./evolve.js";
import { firstFounder, joinFounder, nextFounder } from "./founder.js";
import { Homing } from "./homing.js";
import type { Arena } from "./individual.js";
import { Join } from "./join.js";
import { Ledger } from "./ledger.js";
import { planStatic } from "./static.js";
import { allowanceOf, choosableLinks, usualNewLinks, weightsOf } from "./terms.js";

/** The first state chooses every link, and takes this many ordinary states' work. */
const FIRST_UNITS = 4;
/** Where many links are lost at once, as in a failure, up to this share of them may be replaced at once. */
const REPLACED_SHARE = 0.8;

/** One state's search, from the links of the state before. */
async function planState(
  search: Search,
  succession: Succession,
  state: number,
  previous: LinkList | null,
  homing: Homing | null,
  join: Join | null,
): Promise<Choice> {
  const { setting, options, runner, report } = search;
  const { problem } = setting;
  const candidates = succession.candidates(state);
  const { first, end, before } = stretchOf(search);
  const firstUnits = search.from ? 2 : before ? 1 : FIRST_UNITS;
  const allUnits = firstUnits + end - first - 1;
  const [units, unitsLeft] = state === first ? [firstUnits, allUnits] : [1, end - state];
  const { allowance, work } = allowanceOf(search, units, unitsLeft);

  const topology = topologyFrom(candidates, previous ?? new Int32Array(0));
  const lost = previous ? (previous.length - topology.links().length) / 2 : 0;
  const goals = goalsOf(problem, options);
  const arena: Arena = {
    candidates,
    scenes: [sceneFor(goals, setting, state)],
    objectives: goals.map(({ objective }) => objective),
    ledger: new Ledger(candidates, previous),
    mostNewLinks: choosableLinks(candidates),
    locked: homing?.steer(topology) ?? new Set(),
    router: new Router(problem.rules.terminals, runner),
    random: new Random(options.seed, state),
    budget: new Budget(allowance),
  };
  const weights = weightsOf(goals, options, candidates);
  // Only the first state of a later segment has no state before it.
  if (!previous && state > 0) arena.ledger.bias = ageBias(candidates);
  const joinMost = join?.mostIn(state) ?? null;
  const most = options.maxNewLinks ?? (joinMost && Math.floor(Math.max(joinMost, REPLACED_SHARE * lost)));
  const steered = join && joinMost && most ? await joinFounder(arena, succession, topology, join, most) : null;
  const founder =
    steered ??
    (await (previous
      ? nextFounder(arena, succession, topology, (most ?? Infinity) / 2)
      : firstFounder(arena, succession, weights)));
  if (previous) {
    const usual = usualNewLinks(candidates);
    const needed = Math.max(REPLACED_SHARE * lost, founder.newLinks + usual / 4);
    arena.mostNewLinks = most ?? Math.floor(Math.max(usual, needed));
  }

  const onGeneration = (): Promise<void> =>
    report((allUnits - unitsLeft + units * Math.min(0.99, arena.budget.used)) / allUnits);
  const population = await evolve(arena, founder, { weights, work, onGeneration });
  const choice = await choiceFrom(search, arena, weights, population, previous);
  await report((allUnits - unitsLeft + units) / allUnits);
  return choice;
}

/** The default method: each state's search starts from the choice of the state before. */
export async function* planGuided(search: Search): AsyncGenerator<Choice> {
  const { setting, options } = search;
  if (options.static) return yield* planStatic(search);
  const { first, end, before, toward } = stretchOf(search);
  const join = toward ? new Join(setting, options, toward, first, before?.memo) : null;
  const succession = new Succession(setting, options, heldOf(before));
  const homingTo = (home: LinkList, locked?: LinkList): Homing =>
    new Homing(setting, home, options.maxNewLinks ?? usualNewLinks(setting.candidates(0)), locked);
  let previous = before?.links ?? null;
  let homing = before?.memo?.home ? homingTo(before.memo.home, before.memo.locked) : null;
  for (let state = first; state < end; state++) {
    if (previous) join?.enter(state, previous, succession);
    const choice = succession.settle(state, await planState(search, succession, state, previous, homing, join));
    if (join && previous) choice.memo = join.leave(previous, choice.chosen.links);
    previous = choice.chosen.links;
    if (options.cycle && state === 0) homing = homingTo(previous);
    yield homing ? { ...choice, memo: homing.memo() } : choice;
  }
}
