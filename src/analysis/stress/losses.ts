import { planeMembers } from "../../links/policy.js";
import type { Random } from "../../model/random.js";
import type { LinkList, Outage } from "../../model/rules.js";
import type { LossKind } from "../../model/stress-result.js";
import type { Constellation } from "../../orbits/constellation.js";
import { distanceKm } from "../../orbits/earth.js";
import { directionsOf, type Snapshot } from "../../routing/snapshot.js";

/** A network before any loss. */
export interface Unharmed {
  constellation: Constellation;
  state: number;
  snapshot: Snapshot;
  links: LinkList;
  loads: Float64Array;
}

export interface Loss {
  outages: Outage[];
  share: number;
}

/** The satellites in service, in the order they are lost, in groups that go together. */
function satelliteOrder(
  kind: LossKind,
  { constellation, snapshot, links, loads }: Unharmed,
  random: Random,
): number[][] {
  const serves = (satellite: number): boolean => !snapshot.out?.has(satellite);
  const all = [...snapshot.levels.keys()].filter(serves);
  if (kind === "planes") {
    const planes = planeMembers(constellation).flat();
    const first = random.below(Math.max(1, planes.length));
    return [...planes.slice(first), ...planes.slice(0, first)].map((plane) => plane.filter(serves));
  }
  if (kind === "region") {
    const directions = directionsOf(snapshot);
    const centre = random.pick(all);
    all.sort((a, b) => distanceKm(directions, centre, a) - distanceKm(directions, centre, b));
  } else if (kind === "busiest-satellites") {
    const carried = new Float64Array(snapshot.levels.length);
    for (let at = 0; at < links.length; at++) carried[links[at]] += loads[at >> 1];
    all.sort((a, b) => carried[b] - carried[a]);
  } else random.shuffle(all);
  return all.map((satellite) => [satellite]);
}

/**
 * What is lost for the nearest whole number to `share`, and at least one. With equal draws, a larger loss holds every
 * smaller one. Two satellites always stay, so the loss may be smaller than asked, or empty.
 */
export function lossOf(kind: LossKind, share: number, unharmed: Unharmed, random: Random): Loss {
  const { state, snapshot, links, loads } = unharmed;
  const during = { firstState: state, lastState: Infinity };
  const wanted = (count: number): number => Math.max(1, Math.round(share * count));
  if (kind === "random-links" || kind === "busiest-links") {
    const order = [...loads.keys()];
    if (kind === "random-links") random.shuffle(order);
    else order.sort((x, y) => loads[y] - loads[x]);
    const outages = order
      .slice(0, wanted(order.length))
      .map((link): Outage => ({ kind: "link", satellite: links[2 * link], other: links[2 * link + 1], ...during }));
    return { outages, share: outages.length / Math.max(1, order.length) };
  }
  const inService = snapshot.levels.length - (snapshot.out?.size ?? 0);
  if (inService <= 2) return { outages: [], share: 0 };
  const lost: number[] = [];
  for (const group of satelliteOrder(kind, unharmed, random)) {
    const overshoots = lost.length > 0 && lost.length + group.length / 2 > wanted(inService);
    if (overshoots || lost.length + group.length > inService - 2) break;
    lost.push(...group);
  }
  return {
    outages: lost.map((satellite) => ({ kind: "satellite", satellite, ...during })),
    share: lost.length / inService,
  };
}
