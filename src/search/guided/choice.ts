// From a search's last population to the front that a plan records, and the member that it takes.

import { sortedLinks } from "../../links/link-list.js";
import type { LinkList } from "../../model/rules.js";
import { snapshotOf } from "../../routing/snapshot.js";
import { mostBalanced, withFewestChanges } from "../choose.js";
import type { Individual } from "../core/individual.js";
import type { StateProblem } from "../core/state-problem.js";
import type { Choice, Member } from "../member.js";
import { bestFront } from "../nsga2/ranking.js";
import { frontColumns } from "../objectives/choices.js";
import type { GuidedRun } from "./run.js";

/** A plan's own metrics are always those of the demand between satellites. */
async function memberOf(run: GuidedRun, problem: StateProblem, individual: Individual): Promise<Member> {
  const { instance, options, traffic } = run;
  const [view] = individual.views;
  const links = sortedLinks(individual.links);
  const { stats } = traffic.search.isBetweenSatellites
    ? view
    : await problem.router.score(snapshotOf(instance.problem, view.state), links);
  if (frontColumns(instance.problem, options).length === 0) return { links, stats };
  const values = problem.objectives.map(({ column }, axis) => [column, individual.objectives[axis]]);
  return { links, stats, objectives: Object.fromEntries(values) };
}

export async function choiceFrom(
  run: GuidedRun,
  problem: StateProblem,
  population: Individual[],
  previous: LinkList | null,
): Promise<Choice> {
  const best = bestFront(population);
  const front = await Promise.all(best.map((individual) => memberOf(run, problem, individual)));
  const memberFor = (individual: Individual): Member => front[best.indexOf(individual)];

  const minExcess = Math.min(...best.map(({ excess = 0 }) => excess));
  let open = best.filter(({ excess = 0 }) => excess === minExcess);
  if (run.options.choose === "fewest-changes") {
    const fewest = withFewestChanges(open.map(memberFor), previous);
    open = open.filter((individual) => fewest.includes(memberFor(individual)));
  }
  const lagOf = ({ views }: Individual, axis: number, value: number, least: number): number =>
    problem.weights.by[axis] * problem.objectives[axis].regret(value, least, views[0]);
  return { front, chosen: memberFor(mostBalanced(best, open, ({ objectives }) => objectives, lagOf)) };
}
