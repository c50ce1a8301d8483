// The guided search on this thread, for the tests of its parts.

import type { Instance } from "../../src/links/instance.js";
import { sortedLinks } from "../../src/links/link-list.js";
import type { SearchOptions } from "../../src/model/options.js";
import { DEFAULT_OPTIONS } from "../../src/model/options.js";
import { Random } from "../../src/model/random.js";
import type { LinkList } from "../../src/model/rules.js";
import { IN_THIS_THREAD } from "../../src/routing/router.js";
import { planGuided } from "../../src/search/guided/guided.js";
import { guidedRunOf, stateProblemOf } from "../../src/search/guided/run.js";
import type { Choice } from "../../src/search/member.js";
import { wireAtRandom } from "../../src/search/methods/random.js";
import { Topology } from "../../src/search/topology/topology.js";

/** At quick effort, unless told otherwise. */
export const searchOf = (instance: Instance, given: Partial<SearchOptions> = {}) => ({
  instance,
  options: { ...DEFAULT_OPTIONS, effort: "quick", ...given },
  runner: IN_THIS_THREAD,
  onProgress: async () => {},
  secondsLeft: () => null,
});

/** The problem of one state, which follows the `previous` links if there are any. */
export function problemIn(instance: Instance, state: number, previous: LinkList | null, given = {}, seed = 1) {
  return stateProblemOf(guidedRunOf(searchOf(instance, given)), {
    candidates: instance.candidates(state),
    scoredStates: [state],
    random: new Random(seed),
    share: { units: 1, unitsLeft: 1 },
    previous,
  });
}

export const randomLinks = (instance: Instance, state: number, seed = 1): LinkList =>
  sortedLinks(wireAtRandom(new Topology(instance.candidates(state)), new Random(seed)).links());

export async function choicesOfSearch(search): Promise<Choice[]> {
  const choices = [];
  for await (const choice of planGuided(search)) choices.push(choice);
  return choices;
}
