// From a search's last population to the front that a plan records, and the member that it takes.
import { sortedLinks } from "../../links/link-list.js";
import { sceneOf } from "../../routing/scene.js";
import { cheapest, withFewestChanges } from "../choose.js";
import type { Choice, Member } from "../member.js";
import type { Search } from "../method.js";
import { bestFront } from "../nsga2/ranking.js";
import { frontColumns } from "../objectives/goals.js";
import type { Arena, Individual } from "./individual.js";
import type { Weights } from "./terms.js";

/** The one least far behind the front's best values. Lags are squared, so one poor in any objective loses. */
function mostBalanced({ objectives }: Arena, { by }: Weights, front: Individual[], among: Individual[]): Individual {
  const least = objectives.map((_, axis) => Math.min(...front.map((member) => member.objectives[axis])));
  return cheapest(among, ({ objectives: values, views }) =>
    Math.hypot(...objectives.map(({ lag }, axis) => by[axis] * lag(values[axis], least[axis], views[0]))),
  );
}

/** A plan's own figures are always those of the demand between satellites. */
async function memberOf({ setting, options }: Search, arena: Arena, individual: Individual): Promise<Member> {
  const [view] = individual.views;
  const links = sortedLinks(individual.links);
  const { figures } = view.scene.ground ? await arena.router.score(sceneOf(setting.problem, view.state), links) : view;
  if (frontColumns(setting.problem, options).length === 0) return { links, figures };
  const values = arena.objectives.map(({ column }, axis) => [column, individual.objectives[axis]]);
  return { links, figures, objectives: Object.fromEntries(values) };
}

export async function choiceFrom(
  search: Search,
  arena: Arena,
  weights: Weights,
  population: Individual[],
  previous: Int32Array | null,
): Promise<Choice> {
  const { choose, prefer } = search.options;
  const best = bestFront(population);
  const front = await Promise.all(best.map((individual) => memberOf(search, arena, individual)));
  const fewest = choose === "fewest-changes" ? withFewestChanges(front, previous) : null;
  const inner = prefer === "balanced" && best.length > 2 ? best.slice(1, -1) : best;
  const among = fewest ? best.filter((_, at) => fewest.includes(front[at])) : inner;
  return { front, chosen: front[best.indexOf(mostBalanced(arena, weights, best, among))] };
}
