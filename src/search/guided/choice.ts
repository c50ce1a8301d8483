// From a search's last population to the front that a plan records, and the member that it takes.

import { sortedLinks } from "../../links/link-list.js";
import { snapshotOf } from "../../routing/snapshot.js";
import { mostBalanced, withFewestChanges } from "../choose.js";
import type { Choice, Member } from "../member.js";
import { bestFront } from "../nsga2/ranking.js";
import { frontColumns } from "../objectives/weighted.js";
import { aimsOf, type GuidedSearch } from "./context.js";
import type { Individual, SearchContext } from "./individual.js";
import type { Weights } from "./settings.js";

/** A plan's own metrics are always those of the demand between satellites. */
async function memberOf(search: GuidedSearch, context: SearchContext, individual: Individual): Promise<Member> {
  const { instance, options } = search;
  const [view] = individual.views;
  const links = sortedLinks(individual.links);
  const { stats } = aimsOf(search).scoresSatellites
    ? view
    : await context.router.score(snapshotOf(instance.problem, view.state), links);
  if (frontColumns(instance.problem, options).length === 0) return { links, stats };
  const values = context.objectives.map(({ column }, axis) => [column, individual.objectives[axis]]);
  return { links, stats, objectives: Object.fromEntries(values) };
}

export async function choiceFrom(
  search: GuidedSearch,
  context: SearchContext,
  weights: Weights,
  population: Individual[],
  previous: Int32Array | null,
): Promise<Choice> {
  const { choose, prefer } = search.options;
  const best = bestFront(population);
  const front = await Promise.all(best.map((individual) => memberOf(search, context, individual)));
  const minExcess = Math.min(...best.map(({ excess = 0 }) => excess));
  const open = best.filter(({ excess = 0 }) => excess === minExcess);
  const openMembers = front.filter((_, at) => open.includes(best[at]));
  const fewest = choose === "fewest-changes" ? withFewestChanges(openMembers, previous) : null;
  // The two ends of a front in two objectives are each the worst in one.
  const inner = prefer === "balanced" && context.objectives.length === 2 && open.length > 2 ? open.slice(1, -1) : open;
  const among = fewest ? best.filter((_, at) => fewest.includes(front[at])) : inner;
  const lagOf = ({ views }: Individual, axis: number, value: number, least: number): number =>
    weights.by[axis] * context.objectives[axis].regret(value, least, views[0]);
  return { front, chosen: front[best.indexOf(mostBalanced(best, among, ({ objectives }) => objectives, lagOf))] };
}
