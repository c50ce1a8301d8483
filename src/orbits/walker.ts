import type { Constellation, Propagator, WalkerShell } from "./constellation.js";
import { EARTH_RADIUS_KM, J2, MU_KM3_S2 } from "./earth.js";

/** Every slot of the shells, in index order. */
function slotsOf(shells: WalkerShell[]): { design: WalkerShell; shell: number; plane: number; slot: number }[] {
  return shells.flatMap((design, shell) =>
    Array.from({ length: design.planes * design.perPlane }, (_, index) => ({
      design,
      shell,
      plane: Math.floor(index / design.perPlane),
      slot: index % design.perPlane,
    })),
  );
}

export function walkerConstellation(shells: WalkerShell[], startMs: number): Constellation {
  const satellites = slotsOf(shells).map(({ shell, plane, slot }, index) => ({
    id: String(index),
    name: `S${shell}-P${plane}-${slot}`,
    place: { shell, plane, slot },
  }));
  return { startMs, satellites, shells, orbits: { kind: "walker", shells } };
}

/** How fast a satellite goes round from its node, and the node round the equator. J2's secular terms are first-order. */
function ratesRadS({ altitudeKm, inclinationDeg, j2 }: WalkerShell): { rateRadS: number; nodeRateRadS: number } {
  const radiusKm = EARTH_RADIUS_KM + altitudeKm;
  const meanRadS = Math.sqrt(MU_KM3_S2 / radiusKm ** 3);
  const oblateness = j2 ? 1.5 * J2 * (EARTH_RADIUS_KM / radiusKm) ** 2 : 0;
  const cos = Math.cos((inclinationDeg * Math.PI) / 180);
  return { rateRadS: meanRadS * (1 + oblateness * (4 * cos * cos - 1)), nodeRateRadS: -meanRadS * oblateness * cos };
}

/** Circular two-body motion, or the mean motion under J2. */
export function walkerPropagator(shells: WalkerShell[]): Propagator {
  const circles = slotsOf(shells).map(({ design, plane, slot }) => {
    const radiusKm = EARTH_RADIUS_KM + design.altitudeKm;
    const { nodeArcDeg = design.pattern === "star" ? 180 : 360, firstNodeDeg = 0 } = design;
    const nodeRad = ((nodeArcDeg / 180) * Math.PI * plane) / design.planes + (firstNodeDeg * Math.PI) / 180;
    const inclinationRad = (design.inclinationDeg * Math.PI) / 180;
    return {
      radiusKm,
      ...ratesRadS(design),
      nodeRad,
      startRad: 2 * Math.PI * (slot / design.perPlane + (design.phasing * plane) / (design.planes * design.perPlane)),
      cosNode: Math.cos(nodeRad),
      sinNode: Math.sin(nodeRad),
      cosInclination: Math.cos(inclinationRad),
      sinInclination: Math.sin(inclinationRad),
    };
  });
  return (index, timeS, outKm, at) => {
    const circle = circles[index];
    const pastNodeRad = circle.startRad + circle.rateRadS * timeS;
    const towardNodeKm = circle.radiusKm * Math.cos(pastNodeRad);
    const acrossKm = circle.radiusKm * Math.sin(pastNodeRad);
    const drifts = circle.nodeRateRadS !== 0;
    const cosNode = drifts ? Math.cos(circle.nodeRad + circle.nodeRateRadS * timeS) : circle.cosNode;
    const sinNode = drifts ? Math.sin(circle.nodeRad + circle.nodeRateRadS * timeS) : circle.sinNode;
    outKm[at] = cosNode * towardNodeKm - sinNode * circle.cosInclination * acrossKm;
    outKm[at + 1] = sinNode * towardNodeKm + cosNode * circle.cosInclination * acrossKm;
    outKm[at + 2] = circle.sinInclination * acrossKm;
  };
}
