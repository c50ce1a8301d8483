export const wrapDeg = (angleDeg: number): number => ((angleDeg % 360) + 360) % 360;

/** From b to a, −180 to 180. */
export const offsetDeg = (aDeg: number, bDeg: number): number => wrapDeg(aDeg - bDeg + 180) - 180;

/** The angle between two directions, 0 to 180. */
export const apartDeg = (aDeg: number, bDeg: number): number => Math.abs(offsetDeg(aDeg, bDeg));

/** The upper of the two middle values where their number is even. */
export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Groups items around the most crowded values, most crowded first, each group reaching `halfWidth` either way.
 * Unlike splitting at gaps, a thin trail of items between two crowds does not join them.
 */
export function groupAroundPeaks<T>(items: T[], measure: (item: T) => number, halfWidth: number): T[][] {
  const sorted = items.toSorted((a, b) => measure(a) - measure(b));
  const values = sorted.map(measure);
  let from = 0;
  let to = 0;
  const windows = values.map((value, centre) => {
    while (values[from] < value - halfWidth) from++;
    while (to < values.length && values[to] <= value + halfWidth) to++;
    return { centre, from, to };
  });
  const taken = new Uint8Array(sorted.length);
  const groups: T[][] = [];
  for (const { centre, from, to } of windows.sort((a, b) => b.to - b.from - (a.to - a.from))) {
    if (taken[centre]) continue;
    groups.push(sorted.slice(from, to).filter((_, offset) => !taken[from + offset]));
    taken.fill(1, from, to);
  }
  return groups;
}

/** Splits items wherever neighbouring values are more than `gap` apart. */
export function splitOnLine<T>(items: T[], measure: (item: T) => number, gap: number): T[][] {
  const runs: T[][] = [];
  const sorted = items.toSorted((a, b) => measure(a) - measure(b));
  for (const [at, item] of sorted.entries()) {
    if (at === 0 || measure(item) - measure(sorted[at - 1]) > gap) runs.push([]);
    runs[runs.length - 1].push(item);
  }
  return runs;
}

/** Items in rising order of an angle from 0 to 360, beginning after the widest gap between them. */
export function fromWidestGap<T>(items: T[], angleDeg: (item: T) => number): { ordered: T[]; gapDeg: number } {
  const sorted = items.toSorted((a, b) => angleDeg(a) - angleDeg(b));
  const angles = sorted.map(angleDeg);
  const gapsDeg = angles.map((angle, at) => angle - (at > 0 ? angles[at - 1] : angles[angles.length - 1] - 360));
  const first = gapsDeg.reduce((widest, gap, at) => (gap > gapsDeg[widest] ? at : widest), 0);
  return { ordered: [...sorted.slice(first), ...sorted.slice(0, first)], gapDeg: gapsDeg[first] };
}

/** Splits items on a circle wherever neighbours are more than `gapDeg` apart. Each run is in rising order. */
export function splitAtGaps<T>(items: T[], angleDeg: (item: T) => number, gapDeg: number): T[][] {
  const runs: T[][] = [];
  const { ordered } = fromWidestGap(items, angleDeg);
  for (const [at, item] of ordered.entries()) {
    if (at === 0 || apartDeg(angleDeg(item), angleDeg(ordered[at - 1])) > gapDeg) runs.push([]);
    runs[runs.length - 1].push(item);
  }
  return runs;
}
