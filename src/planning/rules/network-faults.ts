// The rules on a state's network as a whole. Planning and `verify` report them in the same words.

import { componentsInService, whySplit } from "../../links/components.js";
import type { Instance } from "../../links/instance.js";
import { commonLinks, filterLinks, linkKey, linkKeys } from "../../links/link-list.js";
import { weakPoints } from "../../links/weak-points.js";
import type { LinkList } from "../../model/rules.js";
import { distanceKm } from "../../orbits/earth.js";
import { excused, type Period } from "../../search/topology/unlinkable.js";

/** Says what stands between a satellite and the nearest of some others that it may link to. */
export function whyNotNearest(
  { geometry, policy }: Pick<Instance, "geometry" | "policy">,
  state: number,
  satellite: number,
  others: number[],
): string | null {
  const positionsKm = geometry.boundaryKm(state);
  const [nearest] = others
    .filter((other) => policy.whyForbidden(satellite, other) === null)
    .sort((a, b) => distanceKm(positionsKm, satellite, a) - distanceKm(positionsKm, satellite, b));
  if (nearest === undefined) return null;
  const why = geometry.whyUnusable(satellite, nearest, state) ?? "the search found no terminals to spare for that link";
  return `nearest it may link to is ${nearest}, but ${why}`;
}

function splitFault(instance: Instance, state: number, links: LinkList, out: Set<number>): string | null {
  const { constellation, rules } = instance.problem;
  const split = whySplit(constellation, rules, links, out);
  if (!split || !(rules.groups || rules.outages)) return split;
  const parts = componentsInService(constellation.satellites.length, links, out);
  const [satellite] = parts[parts.length - 1];
  const why = whyNotNearest(instance, state, satellite, parts.slice(0, -1).flat());
  return why ? `${split}; outside the part of satellite ${satellite}, the ${why}` : split;
}

export function changeFault(instance: Instance, period: Period, before: LinkList, links: LinkList): string | null {
  const { constellation, rules } = instance.problem;
  const kept = commonLinks(before, links);
  const split = whySplit(constellation, rules, kept, excused(instance, { ...period, isChange: true }, kept));
  return split && `for the ${rules.setupS} s (links.setup_s) in which its new links are acquired, ${split}`;
}

function weakFault({ problem }: Instance, links: LinkList): string | null {
  const points = weakPoints(problem.constellation.satellites.length, links);
  if (points.length === 0) return null;
  const [{ satellite, side }] = points;
  const [first, ...rest] = side().sort((a, b) => a - b);
  const loss = satellite === null ? "one link" : `satellite ${satellite}`;
  const more = rest.length > 0 ? ` and ${rest.length} more` : "";
  return `losing ${loss} would cut off satellite ${first}${more}, and links.redundant is true`;
}

/** The pinned links that are not excused by an outage. */
export function pinsDue({ policy, geometry }: Instance, state: number): LinkList {
  return filterLinks(policy.pinned(state), (a, b) => !geometry.outages?.why(a, b, state));
}

function* pinFaults(instance: Instance, state: number, links: LinkList): Generator<string> {
  const held = new Set(linkKeys(links));
  const missing = filterLinks(pinsDue(instance, state), (a, b) => !held.has(linkKey(a, b)));
  for (let at = 0; at < missing.length; at += 2) {
    const why = instance.geometry.whyUnusable(missing[at], missing[at + 1], state);
    const cause = why ?? "it is usable, so it was left out or has no terminal that can keep it";
    yield `link ${missing[at]}-${missing[at + 1]} is in links.pinned but missing: ${cause}`;
  }
}

/** What is wrong with a state's sorted links, given those of the state `before`. */
export function networkFaults(instance: Instance, period: Period, links: LinkList, before?: LinkList): string[] {
  const { setupS, redundant, pins } = instance.problem.rules;
  const { state } = period;
  const out = excused(instance, period, links);
  return [
    splitFault(instance, state, links, out) ??
      (before && setupS !== undefined ? changeFault(instance, period, before, links) : null),
    redundant
      ? weakFault(
          instance,
          filterLinks(links, (a) => !out.has(a)),
        )
      : null,
    ...(pins ? pinFaults(instance, state, links) : []),
  ].filter((fault) => fault !== null);
}
