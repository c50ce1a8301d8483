import { expect, test } from "vitest";
import { loadScenario } from "../../src/formats/scenario/load.js";
import { Components } from "../../src/links/components.js";
import { Instance } from "../../src/links/instance.js";
import { sortedLinks } from "../../src/links/link-list.js";
import { distanceKm } from "../../src/orbits/earth.js";
import { scoreFast } from "../../src/routing/satellites/fast.js";
import { snapshotOf } from "../../src/routing/snapshot.js";
import { plusGrid } from "../../src/search/methods/plus-grid.js";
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
