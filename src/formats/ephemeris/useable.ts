import { STENCIL } from "../../orbits/tracks/track.js";
import { inTimeOrder } from "./ephemeris.js";
import type { Segment } from "./format.js";

/** Fewer samples cannot be interpolated to within some metres. */
const MIN_SAMPLES = 4;

/** By Lagrange's polynomial through the samples around the time. */
function positionKmAt({ taiMs, positionsKm }: Segment, timeMs: number): number[] {
  const after = taiMs.findIndex((sampleMs) => sampleMs >= timeMs);
  const first = Math.max(0, Math.min(after - 4, taiMs.length - 8));
  const nodes = [...new Set(taiMs.slice(first, first + 8))];
  const km = [0, 0, 0];
  for (const node of nodes) {
    const weight = nodes.reduce((so, other) => (other === node ? so : (so * (timeMs - other)) / (node - other)), 1);
    for (const axis of [0, 1, 2]) km[axis] += weight * positionsKm[3 * taiMs.indexOf(node, first) + axis];
  }
  return km;
}

/** The segment within its useable time. The samples outside it serve to interpolate positions at its very ends. */
export function useablePart(written: Segment, fromMs: number, untilMs: number): Segment {
  if (written.taiMs.every((timeMs) => timeMs >= fromMs && timeMs <= untilMs)) return written;
  const segment = inTimeOrder(written, 0);
  const { taiMs, positionsKm } = segment;
  const firstMs = Math.max(fromMs, taiMs[0]);
  const lastMs = Math.min(untilMs, taiMs[taiMs.length - 1]);
  const inside = new Map(taiMs.flatMap((timeMs, at) => (timeMs >= firstMs && timeMs <= lastMs ? [[timeMs, at]] : [])));
  let timesMs = [...inside.keys()];
  if (taiMs.length >= MIN_SAMPLES && firstMs <= lastMs) {
    const even = Array.from({ length: STENCIL }, (_, step) => firstMs + ((lastMs - firstMs) * step) / (STENCIL - 1));
    timesMs = [...new Set(inside.size < STENCIL ? even : [firstMs, ...timesMs, lastMs])];
  }
  const kmAt = (timeMs: number) => {
    const at = inside.get(timeMs);
    return at === undefined ? positionKmAt(segment, timeMs) : positionsKm.slice(3 * at, 3 * at + 3);
  };
  return { ...segment, taiMs: timesMs, positionsKm: timesMs.flatMap(kmAt) };
}
