// Satellites that no plan could link to the rest, such as a spare over the pole. A few of them need no path.
import { Components, componentsInService, cutOffIn } from "../../links/components.js";
import type { Instance } from "../../links/instance.js";
import { filterLinks } from "../../links/link-list.js";
import { satellitesOut, satellitesOutAtChange } from "../../links/outages.js";
import type { LinkList } from "../../model/rules.js";
import { Topology } from "./topology.js";

/** More than this share of the satellites in service, rounded up, is a network that cannot be connected. */
const MAX_UNLINKABLE_SHARE = 0.1;

export const areFew = (count: number, inService: number): boolean =>
  count <= Math.ceil(MAX_UNLINKABLE_SHARE * inService) && 2 * count < inService;

/** When a network must hold together. */
export interface Period {
  state: number;
  /** The change into the state, which only the links of both states outlast. */
  isChange?: boolean;
  /** A static plan can hold only the links that last through its span. */
  isStatic?: boolean;
}

const outIn = ({ problem }: Instance, { state, isChange }: Period): Set<number> =>
  (isChange ? satellitesOutAtChange : satellitesOut)(problem.rules, state);

/**
 * Of the satellites in service that `links` leave cut off, those that all the possible links together would too.
 * None, if they are more than a few.
 */
export function unlinkable(instance: Instance, period: Period, links: LinkList): number[] {
  const { constellation, rules } = instance.problem;
  const { state, isChange, isStatic } = period;
  const out = outIn(instance, period);
  const count = constellation.satellites.length;
  const apart = new Set(cutOffIn(constellation, rules, componentsInService(count, links, out)));
  if (apart.size === 0) return [];

  const states = isChange ? [state - 1, state] : [state];
  const required = (isStatic ? [instance.lastingCandidates()] : states.map((each) => instance.candidates(each))).map(
    (candidates) => new Topology(candidates),
  );
  const isPossible = (a: number, b: number): boolean =>
    required.every((held) => held.has(a, b) || (held.candidates.allows(a, b) && held.fits(a, b))) &&
    instance.geometry.lifetime(a, b, states[0], states.length) === states.length;

  const parts = new Components(count, filterLinks(links, isPossible));
  for (const a of parts.members().slice(1).flat()) {
    for (const b of required[0].candidates.near(a))
      if (parts.of(a) !== parts.of(b) && isPossible(a, b)) parts.join(a, b);
  }
  const inService = parts.members().filter(([first]) => !out.has(first));
  const cutOff = cutOffIn(constellation, rules, inService).filter((satellite) => apart.has(satellite));
  return areFew(cutOff.length, count - out.size) ? cutOff : [];
}

/** The satellites that need no path: those that are out, and those that are unlinkable. */
export function excused(instance: Instance, period: Period, links: LinkList): Set<number> {
  return new Set([...outIn(instance, period), ...unlinkable(instance, period, links)]);
}
