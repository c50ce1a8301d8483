// Small problems and networks, made in memory, for the tests of links, routing and search.

import fc from "fast-check";
import type { Candidates } from "../../src/links/candidates.js";
import { Instance } from "../../src/links/instance.js";
import { linkKey } from "../../src/links/link-list.js";
import type { DemandDistance } from "../../src/model/demand.js";
import { Random } from "../../src/model/random.js";
import type { LinkRules, Span } from "../../src/model/rules.js";
import type { WalkerShell } from "../../src/orbits/constellation.js";
import { periodToAltitudeKm } from "../../src/orbits/period.js";
import { walkerConstellation } from "../../src/orbits/walker.js";
import type { Snapshot } from "../../src/routing/snapshot.js";
import { builtInMap } from "../../src/traffic/satellites/built-in-maps.js";

export type Pair = [number, number];
type Extras = Partial<LinkRules & Span> & { distance?: DemandDistance };

/** Walker shells, each the paper's 55°:20/4/1 unless told otherwise. */
export function walkerInstance(shells: Partial<WalkerShell> | Partial<WalkerShell>[] = {}, extras: Extras = {}) {
  const paper = { planes: 4, perPlane: 5, phasing: 1, inclinationDeg: 55, altitudeKm: periodToAltitudeKm(7200) };
  const designs = [shells].flat().map((shell): WalkerShell => ({ pattern: "delta", ...paper, ...shell }));
  const { stateS = 300, states = 24, distance = "great-circle", ...rules } = extras;
  const links = { grazingAltitudeKm: 80, maxRangeKm: null, visibility: "continuous", betweenShells: true } as const;
  return new Instance({
    constellation: walkerConstellation(designs, Date.UTC(2026, 0, 1)),
    span: { stateS, states },
    rules: { terminals: 4, intraPlane: "fixed", ...links, ...rules },
    demand: { kind: "satellites", grid: builtInMap("gdp"), distance, minElevationDeg: 25 },
  });
}

export const seeds = fc.integer({ min: 0, max: 2 ** 31 });

/** One or two shells, with any rules. Not all can be connected. */
export const anyInstance = fc
  .tuple(
    fc.array(
      fc.record({
        planes: fc.integer({ min: 2, max: 5 }),
        perPlane: fc.integer({ min: 2, max: 7 }),
        phasing: fc.integer({ min: 0, max: 1 }),
        inclinationDeg: fc.integer({ min: 20, max: 98 }),
        altitudeKm: fc.constantFrom(1200, 2000, 3000, 8000),
        pattern: fc.constantFrom("delta", "star"),
      }),
      { minLength: 1, maxLength: 2 },
    ),
    fc.record({
      terminals: fc.integer({ min: 3, max: 6 }),
      intraPlane: fc.constantFrom("fixed", "free"),
      maxRangeKm: fc.constantFrom(null, 9000),
      visibility: fc.constantFrom("continuous", "endpoints"),
      betweenShells: fc.boolean(),
      stateS: fc.constantFrom(60, 300),
      distance: fc.constantFrom("great-circle", "route"),
    }),
  )
  .map(([shells, extras]) => walkerInstance(shells, extras));

export const range = (length: number): number[] => [...Array(length).keys()];

export const allPairs = (count: number): Pair[] => range(count).flatMap((b) => range(b).map((a): Pair => [a, b]));

export const pairsOf = (links: ArrayLike<number>): Pair[] =>
  range(links.length / 2).map((link) => [links[2 * link], links[2 * link + 1]]);

/** What is wrong with a topology, judged link by link with none of the search's bookkeeping. */
export function brokenRules({ fixed, geometry, policy, rules, state }: Candidates, links: ArrayLike<number>): string[] {
  const pairs = pairsOf(links);
  const keys = new Set(pairs.map(([a, b]) => linkKey(a, b)));
  const ends = pairs.flat();
  const crowded = [...new Set(ends)].filter((end) => ends.filter((other) => other === end).length > rules.terminals);
  return [
    ...(keys.size < pairs.length ? ["a link is held twice"] : []),
    ...crowded.map((satellite) => `${satellite} has too many links`),
    ...pairsOf(fixed).flatMap(([a, b]) => (keys.has(linkKey(a, b)) ? [] : [`${a}-${b} is missing`])),
    ...pairs.flatMap(([a, b]) => policy.whyForbidden(a, b) ?? geometry.whyUnusable(a, b, state) ?? []),
  ];
}

export interface Network {
  snapshot: Snapshot;
  terminals: number;
  links: Int32Array;
}

export interface NetworkShape {
  seed: number;
  satellites: number;
  terminals: number;
  distance: DemandDistance;
  /** On a lattice with links along its axes, most pairs have several shortest paths. */
  lattice: boolean;
  /** Tries at a link for each terminal. A low number leaves the network split. */
  density: number;
}

/** Random points and links, with no regard to the Earth. */
export function networkOf({ seed, satellites, terminals, distance, lattice, density }: NetworkShape): Network {
  const random = new Random(seed);
  const cells = random.shuffle(range(satellites)).map((at) => [at % 4, (at >> 2) % 4, at >> 4]);
  const pointsKm = cells.map((cell) =>
    cell.map((step) => (lattice ? 1000 + 1500 * step : 14e3 * random.fraction() - 7e3)),
  );
  const alongAxis = ([a, b]: Pair) => cells[a].filter((step, axis) => step !== cells[b][axis]).length === 1;
  const open = random.shuffle(allPairs(satellites).filter((pair) => !lattice || alongAxis(pair)));
  const spare = cells.map(() => terminals);
  const links: number[] = [];
  for (const [a, b] of open.slice(0, Math.ceil(density * satellites * terminals))) {
    if (spare[a] === 0 || spare[b] === 0) continue;
    for (const end of random.shuffle([a, b])) {
      spare[end]--;
      links.push(end);
    }
  }
  const levels = Float64Array.from(cells, () => random.below(11));
  const snapshot = { positionsEcefKm: Float64Array.from(pointsKm.flat()), levels, distance };
  return { snapshot, terminals, links: Int32Array.from(links) };
}

export const anyShape = fc.record({
  seed: seeds,
  satellites: fc.integer({ min: 2, max: 70 }),
  terminals: fc.integer({ min: 1, max: 8 }),
  distance: fc.constantFrom("great-circle", "route"),
  lattice: fc.boolean(),
  density: fc.constantFrom(0.15, 0.5, 3),
});
