// From a search's last population to the front that a plan records, and the member that it takes.
import { sortedLinks } from "../../links/link-list.js";
import { snapshotOf } from "../../routing/snapshot.js";
import { cheapest, withFewestChanges } from "../choose.js";
import type { Choice, Member } from "../member.js";
import type { Search } from "../method.js";
import { bestFront } from "../nsga2/ranking.js";
import { frontColumns } from "../objectives/weighted.js";
import type { Individual, SearchContext } from "./individual.js";
import type { Weights } from "./settings.js";

/** The one least far behind the front's best values. Lags are squared, so one poor in any objective loses. */
function mostBalanced(
  { objectives }: SearchContext,
  { by }: Weights,
  front: Individual[],
  among: Individual[],
): Individual {
  const least = objectives.map((_, axis) => Math.min(...front.map((member) => member.objectives[axis])));
  return cheapest(among, ({ objectives: values, views }) =>
    Math.hypot(...objectives.map(({ regret }, axis) => by[axis] * regret(values[axis], least[axis], views[0]))),
  );
}

/** A plan's own figures are always those of the demand between satellites. */
async function memberOf(
  { instance, options }: Search,
  context: SearchContext,
  individual: Individual,
): Promise<Member> {
  const [view] = individual.views;
  const links = sortedLinks(individual.links);
  const { stats } = view.snapshot.ground
    ? await context.router.score(snapshotOf(instance.problem, view.state), links)
    : view;
  if (frontColumns(instance.problem, options).length === 0) return { links, stats };
  const values = context.objectives.map(({ column }, axis) => [column, individual.objectives[axis]]);
  return { links, stats, objectives: Object.fromEntries(values) };
}

export async function choiceFrom(
  search: Search,
  context: SearchContext,
  weights: Weights,
  population: Individual[],
  previous: Int32Array | null,
): Promise<Choice> {
  const { choose, prefer } = search.options;
  const best = bestFront(population);
  const front = await Promise.all(best.map((individual) => memberOf(search, context, individual)));
  const fewest = choose === "fewest-changes" ? withFewestChanges(front, previous) : null;
  const inner = prefer === "balanced" && best.length > 2 ? best.slice(1, -1) : best;
  const among = fewest ? best.filter((_, at) => fewest.includes(front[at])) : inner;
  return { front, chosen: front[best.indexOf(mostBalanced(context, weights, best, among))] };
}
