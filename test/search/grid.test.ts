import { expect, test } from "vitest";
import { loadScenario } from "../../src/formats/scenario/load.js";
import { Components } from "../../src/links/components.js";
import { Instance } from "../../src/links/instance.js";
import { sortedLinks } from "../../src/links/link-list.js";
import { distanceKm } from "../../src/orbits/earth.js";
import { scoreFast } from "../../src/routing/satellites/fast.js";
import { snapshotOf } from "../../src/routing/snapshot.js";
import { plusGrid } from "../../src/search/methods/plus-grid.js";
import { topologyFrom } from "../../src/search/topology/topology.js";
import { brokenRules, pairsOf, range, walkerInstance } from "../support/problems.js";
import { describeWithShared, sharedPath } from "../support/shared.js";

const gridOf = (instance: Instance, state = 0) =>
  sortedLinks(plusGrid(instance.problem.constellation, instance.candidates(state)).links());

test("in 53°:1584/72/39 the last plane's links to the first are as long as any other plane's", () => {
  const instance = walkerInstance(
    { planes: 72, perPlane: 22, phasing: 39, inclinationDeg: 53, altitudeKm: 550 },
    { stateS: 60 },
  );
  const lengthsKm = range(72).map((): number[] => []);
  for (const [a, b] of pairsOf(gridOf(instance))) {
    const [from, to] = [a, b].map((end) => Math.floor(end / 22));
    if (from !== to) lengthsKm[to - from === 1 ? from : to].push(distanceKm(instance.geometry.boundaryKm(0), a, b));
  }
  expect(lengthsKm.map((plane) => plane.length)).toEqual(range(72).map(() => 22));
  const meansKm = lengthsKm.map((plane) => plane.reduce((sum, km) => sum + km) / 22);
  expect(Math.max(...meansKm) - Math.min(...meansKm)).toBeLessThan(0.001);
});

test("a star has no links across its seam", () => {
  const links = pairsOf(gridOf(walkerInstance({ planes: 6, perPlane: 11, inclinationDeg: 86, pattern: "star" })));
  expect(new Set(links.map(([a, b]) => Math.floor(b / 11) - Math.floor(a / 11)))).toEqual(new Set([0, 1]));
  expect(links).toHaveLength(66 + 55);
});

test("with three terminals, links to the next plane and to the one before alternate", () => {
  const instance = walkerInstance({ planes: 8, perPlane: 10, phasing: 0 }, { terminals: 3, stateS: 60 });
  const links = gridOf(instance);
  expect(brokenRules(instance.candidates(0), links)).toEqual([]);
  expect(new Components(80, links).count).toBe(1);
  expect(links).toHaveLength(80 * 3);
  const forward = pairsOf(links).filter(([a, b]) => a < 10 && b >= 10 && b < 20);
  expect(forward.map(([a]) => a)).toEqual([0, 2, 4, 6, 8]);
});

describeWithShared("the grid's reference figures", () => {
  test.each([
    { name: "walker-20", step: 1, maxLoad: 0.06804, loadDigits: 5, maxPathKm: 22_623 },
    { name: "starlink-550", step: 12, maxLoad: 201.2, loadDigits: 1, maxPathKm: 33_100 },
  ])("hold for $name, with no link changed", async ({ name, step, maxLoad, loadDigits, maxPathKm }) => {
    const instance = new Instance((await loadScenario(sharedPath("scenarios", `${name}.json`))).problem);
    const states = range(instance.problem.span.states / step).map((nth) => nth * step);
    const grids = states.map((state) => gridOf(instance, state));
    const stats = states.map((state, nth) => scoreFast(snapshotOf(instance.problem, state), 4, grids[nth]));
    const mean = (key) => stats.reduce((sum, one) => sum + one[key], 0) / states.length;
    expect(mean("maxLoad")).toBeCloseTo(maxLoad, loadDigits);
    expect(mean("maxPathKm")).toBeCloseTo(maxPathKm, 0);
    expect(new Set(grids.map(String)).size).toBe(1);
  });
});

const TWO_SHELLS = [
  { planes: 10, perPlane: 12, altitudeKm: 1200 },
  { planes: 6, perPlane: 12, altitudeKm: 1400, inclinationDeg: 70 },
];

test("a quarter of each shell's satellites link to another shell, and no two free terminals could still link", () => {
  const instance = walkerInstance(TWO_SHELLS, { stateS: 60 });
  const [candidates, links] = [instance.candidates(0), gridOf(instance)];
  expect(brokenRules(candidates, links)).toEqual([]);
  const across = pairsOf(links).filter(([a, b]) => a < 120 && b >= 120);
  expect(new Set(across.map(([a]) => a)).size).toBeGreaterThanOrEqual(120 / 4);
  expect(new Set(across.map(([, b]) => b)).size).toBeGreaterThanOrEqual(72 / 4);
  const topology = topologyFrom(candidates, links);
  expect(range(192).filter((a) => candidates.partners(a).some((b) => topology.fits(a, b)))).toEqual([]);
});

test("shells that may not link each keep the grid that they have alone", () => {
  const links = pairsOf(gridOf(walkerInstance(TWO_SHELLS, { stateS: 60, betweenShells: false })));
  expect(links.filter(([a]) => a < 120)).toEqual(pairsOf(gridOf(walkerInstance(TWO_SHELLS[0], { stateS: 60 }))));
});

test("a satellite in no plane links to the nearest satellite of a shell, though that has no terminal free", () => {
  const { problem } = walkerInstance([TWO_SHELLS[0], { planes: 1, perPlane: 1, altitudeKm: 900 }], { stateS: 60 });
  const { satellites, shells } = problem.constellation;
  const strayed = satellites.with(120, { ...satellites[120], place: null });
  const constellation = { ...problem.constellation, satellites: strayed, shells: shells.slice(0, 1) };
  const instance = new Instance({ ...problem, constellation });
  const km = range(120).map((other) => distanceKm(instance.geometry.positions.temeKm(30), 120, other));
  expect(pairsOf(gridOf(instance))).toContainEqual([km.indexOf(Math.min(...km)), 120]);
});
