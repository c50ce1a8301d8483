import type { Candidates } from "../../links/candidates.js";
import type { Problem } from "../../model/problem.js";
import { midpointS } from "../../model/rules.js";
import { type LinkRate, linkRateOf } from "../../routing/capacity.js";
import type { SupplyCommodities } from "../../routing/commodities.js";
import type { Access } from "../../routing/gateways/access.js";
import { trafficOf } from "../../traffic/kinds.js";

/** The states ahead that links are judged in. Each stands for those since the one before. */
const STATES_AHEAD = [0, 1, 2, 3, 4, 6, 8, 11];
/** Each state counts this much of the one before, since a link may give way to a better one by then. */
const DISCOUNT = 0.8;
/** The links that later states will add are unknown. Those that last count as so much faster, a state, in their place. */
const RATE_GROWTH = 0.03;
/** Links that must last through a run of states are judged in up to this many of them. */
const MAX_STATIC_OUTLOOKS = 48;

/** A state that links are judged in. */
export interface Outlook {
  /** For how many states a link must last to count in it. */
  lifetime: number;
  /** The weights add up to 1. */
  weight: number;
  positionsEcefKm: Float64Array;
  access: Access;
  rateOf: LinkRate;
}

type StateView = Omit<Outlook, "lifetime" | "weight">;

/** By problem, the states that were last asked for. Each is looked at from a dozen states before it. */
const known = new WeakMap<Problem, Map<number, StateView>>();

export function stateViewOf(problem: Problem, state: number): StateView {
  const views = known.get(problem) ?? new Map<number, StateView>();
  known.set(problem, views);
  let view = views.get(state);
  if (!view) {
    const { snapshot, access } = trafficOf(problem).at(midpointS(problem.span, state)) as SupplyCommodities;
    const capacityOf = linkRateOf(snapshot);
    const rateOf: LinkRate = (a, b) => Math.min(access.offeredGbps, capacityOf(a, b));
    view = { positionsEcefKm: snapshot.positionsEcefKm, access, rateOf };
  }
  views.delete(state);
  views.set(state, view);
  for (const oldest of views.keys()) if (views.size > MAX_STATIC_OUTLOOKS) views.delete(oldest);
  return view;
}

function outlooksAhead(problem: Problem, state: number): Outlook[] {
  return STATES_AHEAD.map((ahead, at) => {
    const view = stateViewOf(problem, state + ahead);
    const weight = (ahead - (STATES_AHEAD[at - 1] ?? -1)) * DISCOUNT ** ahead;
    return { ...view, lifetime: ahead + 1, weight, rateOf: (a, b) => (1 + RATE_GROWTH * ahead) * view.rateOf(a, b) };
  });
}

function outlooksThrough(problem: Problem, first: number, states: number): Outlook[] {
  const count = Math.min(states, MAX_STATIC_OUTLOOKS);
  return Array.from({ length: count }, (_, at) => ({
    ...stateViewOf(problem, first + Math.floor(((at + 0.5) * states) / count)),
    lifetime: 1,
    weight: 1,
  }));
}

/** Where to judge these candidates, soonest first. `held` says that no later state will change the links. */
export function outlooksOf(problem: Problem, { state, states }: Candidates, held: boolean): Outlook[] {
  const outlooks = held ? outlooksThrough(problem, state, states) : outlooksAhead(problem, state);
  const total = outlooks.reduce((sum, { weight }) => sum + weight, 0);
  return outlooks.map((outlook) => ({ ...outlook, weight: outlook.weight / total }));
}
