import fc from "fast-check";
import { expect, test } from "vitest";
import { maxDegree, sortedLinks } from "../../src/links/link-list.js";
import { Random } from "../../src/model/random.js";
import type { Network } from "../../src/routing/network.js";
import { satellitePairs } from "../../src/routing/satellites/commodities.js";
import { scoreFast } from "../../src/routing/satellites/fast.js";
import { type Snapshot, snapshotOf } from "../../src/routing/snapshot.js";
import { congestionOf } from "../../src/routing/stats.js";
import type { TuningOptions } from "../../src/routing/weights/weighted.js";
import { tuneLinkWeights } from "../../src/routing/weights/weighted.js";
import { plusGrid } from "../../src/search/methods/plus-grid.js";
import { pathWeightOf } from "../../src/search/objectives/choices.js";
import { anyShape, networkOf, walkerInstance } from "../support/problems.js";

const QUICK = { pathWeight: 1, effort: "quick", static: false } as const;

const instance = walkerInstance({ planes: 12, perPlane: 12, altitudeKm: 1400 }, { stateS: 60 });
const snapshot = snapshotOf(instance.problem, 0);
const grid = sortedLinks(plusGrid(instance.problem.constellation, instance.candidates(0)).links());

function tunedExtraM(space: Snapshot, links: Int32Array, options: TuningOptions, startM?: Uint32Array): Uint32Array {
  const commodities = satellitePairs(space, instance.problem.rules.terminals);
  return tuneLinkWeights(commodities, links, { options, before: { links, extraM: startM } });
}

test("tuning is never worse than no weights, from any start, and adds none that gain nothing", () => {
  let gainful = 0;
  const holds = fc.property(anyShape, fc.boolean(), (shape, warm) => {
    const { snapshot: space, links } = networkOf(shape);
    const random = new Random(shape.seed);
    const startM = Uint32Array.from({ length: links.length / 2 }, () => random.below(2e7));
    const extraM = tunedExtraM(space, links, QUICK, warm ? startM : undefined);
    const degree = Math.max(1, maxDegree(links, shape.satellites));
    const [plain, tuned] = [undefined, extraM].map((some) => scoreFast(space, degree, links, some).maxLoad);
    if (extraM.some((metres) => metres > 0)) expect(tuned).toBeLessThan(plain);
    if (tuned < 0.8 * plain) gainful++;
  });
  fc.assert(holds, { seed: 1, numRuns: 60 });
  expect(gainful).toBeGreaterThan(10);
});

test("a grid's peak load at least halves, and does not rise when tuning goes on from there", () => {
  const peakOf = (extraM?: Uint32Array): number => scoreFast(snapshot, 4, grid, extraM).maxLoad;
  const first = tunedExtraM(snapshot, grid, QUICK);
  expect(peakOf(first)).toBeLessThan(peakOf() / 2);
  expect(peakOf(tunedExtraM(snapshot, grid, QUICK, first))).toBeLessThanOrEqual(peakOf(first));
  expect(tunedExtraM(snapshot, grid, QUICK)).toEqual(first);
});

test("weights that cannot be bettered are kept as they are", () => {
  const good = tunedExtraM(snapshot, grid, { ...QUICK, effort: "normal" });
  expect(tunedExtraM(snapshot, grid, QUICK, good)).toEqual(good);
});

test("the preference trades load against the length of paths", () => {
  const [load, delay] = (["load", "delay"] as const).map((prefer) =>
    scoreFast(
      snapshot,
      4,
      grid,
      tunedExtraM(snapshot, grid, {
        ...QUICK,
        pathWeight: pathWeightOf(instance.problem, { objectives: null, prefer }),
      }),
    ),
  );
  expect(load.maxLoad).toBeLessThan(0.9 * delay.maxLoad);
  expect(delay.maxPathKm).toBeLessThan(load.maxPathKm);
  expect(delay.meanPathKm).toBeLessThan(load.meanPathKm);
});

test("with capacities, it is utilisation that is lowered", () => {
  const bySatelliteGbps = snapshot.levels.map((_, satellite) => (satellite % 7 === 0 ? 2 : 20));
  const capped = { ...snapshot, capacities: { gbpsPerLoad: 1, bySatelliteGbps, byLinkGbps: new Map() } };
  const [blind, aware] = [snapshot, capped].map((seen) =>
    congestionOf(scoreFast(capped, 4, grid, tunedExtraM(seen, grid, QUICK))),
  );
  expect(aware).toBeLessThan(0.7 * blind);
});

test("a link carries its extra metres into the next state, and a new one starts with none", () => {
  const before = { links: Int32Array.of(0, 1, 1, 2, 2, 3), extraM: Uint32Array.of(5, 6, 7) };
  const tried: (Uint32Array | undefined)[] = [];
  const run = ({ extraM }: Network) => {
    tried.push(extraM);
    return { loads: Float64Array.of(1, 1, 1), pathKm: 1 };
  };
  const commodities = { snapshot, tuningRouter: () => ({ route: run, path: "longest", work: 1e9 }) };
  const extraM = tuneLinkWeights(commodities, Int32Array.of(0, 1, 0, 2, 2, 3), { options: QUICK, before });
  expect(tried.slice(0, 2)).toEqual([undefined, Uint32Array.of(5, 0, 7)]);
  expect(extraM).toEqual(new Uint32Array(3));
});
