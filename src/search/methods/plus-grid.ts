import type { Candidates } from "../../links/candidates.js";
import { filterLinks } from "../../links/link-list.js";
import { inPlaneLinks, planeMembers } from "../../links/policy.js";
import { Random } from "../../model/random.js";
import type { Constellation, WalkerShell } from "../../orbits/constellation.js";
import { distanceKm } from "../../orbits/earth.js";
import { connect } from "../topology/connect.js";
import { Topology } from "../topology/topology.js";
import { addNearestLinks } from "./nearest-links.js";

/** A link to the next plane. With one terminal to spare, only every other one can be held: those that `lead`. */
interface CrossLink {
  a: number;
  b: number;
  leads: boolean;
}

/** The satellite so many planes and slots on in a Walker shell, or −1 across a star's seam. */
export function walkerPartner(design: WalkerShell, planes: number[][], plane: number, slot: number): number {
  if (plane >= design.planes && design.pattern === "star") return -1;
  const turned = slot + Math.floor(plane / design.planes) * design.phasing;
  return planes[plane % design.planes][((turned % design.perPlane) + design.perPlane) % design.perPlane];
}

/** Every satellite links to the same slot offset in the next plane: the offset whose links are shortest. */
function walkerCrossLinks(design: WalkerShell, planes: number[][], startKm: Float64Array): CrossLink[] {
  const crossLinksAt = (offset: number): CrossLink[] =>
    planes.flatMap((ring, plane) =>
      ring
        .map((a, slot) => ({
          a,
          b: walkerPartner(design, planes, plane + 1, slot + offset),
          leads: (slot + plane * (offset + 1)) % 2 === 0,
        }))
        .filter(({ b }) => b >= 0),
    );
  // Whole kilometres, so that rounding cannot decide between mirror images.
  const lengthsKm = planes[0].map((_, offset) =>
    Math.round(crossLinksAt(offset).reduce((sum, { a, b }) => sum + distanceKm(startKm, a, b), 0)),
  );
  return design.planes > 1 ? crossLinksAt(lengthsKm.indexOf(Math.min(...lengthsKm))) : [];
}

/** Pairs the satellites of two real planes one to one, nearest first. */
function nearestCrossLinks(
  ring: number[],
  next: number[],
  candidates: Candidates,
  middleKm: Float64Array,
): CrossLink[] {
  const pairs = ring.flatMap((a, slot) =>
    next.filter((b) => candidates.allows(a, b)).map((b) => ({ a, b, slot, km: distanceKm(middleKm, a, b) })),
  );
  const paired = new Set<number>();
  const crossLinks: CrossLink[] = [];
  for (const { a, b, slot } of pairs.sort((x, y) => x.km - y.km)) {
    if (paired.has(a) || paired.has(b)) continue;
    paired.add(a).add(b);
    crossLinks.push({ a, b, leads: slot % 2 === 0 });
  }
  return crossLinks;
}

/**
 * The usual wiring: two links in the plane and one to each plane beside it. A fleet of several shells, or with
 * satellites in no plane, adds the nearest links. Parts that are still apart are joined by the shortest links there are.
 */
export function plusGrid(constellation: Constellation, candidates: Candidates): Topology {
  const { orbits, shells, satellites } = constellation;
  const { geometry } = candidates;
  const middleKm = geometry.positions.temeKm((candidates.state + 0.5) * geometry.span.stateS);
  const crossLinks = planeMembers(constellation).flatMap((planes, shell) => {
    if (orbits.kind === "walker") return walkerCrossLinks(orbits.shells[shell], planes, geometry.positions.temeKm(0));
    const rings = shells[shell].pattern === "star" || planes.length === 1 ? planes.slice(0, -1) : planes;
    return rings.flatMap((ring, plane) =>
      nearestCrossLinks(ring, planes[(plane + 1) % planes.length], candidates, middleKm),
    );
  });

  const topology = new Topology(candidates);
  topology.addAll(filterLinks(inPlaneLinks(constellation), (a, b) => candidates.usable(a, b)));
  for (const { a, b } of crossLinks.toSorted((x, y) => Number(y.leads) - Number(x.leads))) {
    if (candidates.allows(a, b)) topology.add(a, b);
  }

  const isMixed = satellites.some(({ place }) => !place) || (shells.length > 1 && candidates.rules.betweenShells);
  if (isMixed) addNearestLinks(topology, constellation, middleKm);
  connect(topology, new Random(0), (a, b) => -distanceKm(middleKm, a, b));
  return topology;
}
