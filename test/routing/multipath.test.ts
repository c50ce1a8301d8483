import fc from "fast-check";
import loadHighs from "highs";
import { expect, test } from "vitest";
import { Random } from "../../src/model/random.js";
import { graphOf, pathsTo } from "../../src/routing/graph.js";
import { multipathPeak } from "../../src/routing/multipath/satellites.js";
import { groundKm } from "../../src/routing/satellites/plain.js";
import { directionsOf } from "../../src/routing/snapshot.js";
import { networkOf, pairsOf, range, seeds } from "../support/problems.js";

const highs = await loadHighs();

/** The exact peak, from a linear programme with a flow on each direction of each link for each destination. */
function exactPeak(snapshot, links, capacities: Float64Array): number {
  const [graph, directions] = [graphOf(snapshot, links), directionsOf(snapshot)];
  const rows = graph
    .map((_, to) => pathsTo(graph, to))
    .flatMap(({ order, distancesM }, to) =>
      order.slice(1).map((from) => {
        const apartKm = snapshot.distance === "route" ? distancesM[from] / 1000 : groundKm(directions, from, to);
        const sent = (snapshot.levels[from] * snapshot.levels[to]) / apartKm / 2;
        const terms = graph[from].map((edge) => `+ f${to}_${from}_${edge.to} - f${to}_${edge.to}_${from}`);
        return `${terms.join(" ")} = ${1000 * sent}`;
      }),
    );
  pairsOf(links).forEach(([a, b], link) => {
    const carried = range(graph.length).map((to) => `f${to}_${a}_${b} + f${to}_${b}_${a}`);
    rows.push(`${carried.join(" + ")} - ${capacities[link]} peak <= 0`);
  });
  const programme = `Minimize\n obj: peak\nSubject To\n${rows.map((row, at) => ` c${at}: ${row}`).join("\n")}\nEnd`;
  const solved = highs.solve(programme);
  expect(solved.Status).toBe("Optimal");
  return solved.ObjectiveValue / 1000;
}

test("between satellites, the range holds the exact optimum, and is as narrow as was asked", () => {
  const shapes = fc.record({
    seed: seeds,
    satellites: fc.integer({ min: 4, max: 22 }),
    terminals: fc.integer({ min: 2, max: 4 }),
    distance: fc.constantFrom("great-circle" as const, "route" as const),
    lattice: fc.boolean(),
    density: fc.constantFrom(0.3, 3),
  });
  const holds = fc.property(shapes, fc.boolean(), (shape, even) => {
    const { snapshot, links } = networkOf(shape);
    const random = new Random(shape.seed);
    const capacities = Float64Array.from(pairsOf(links), () => (even ? 1 : [1, 10, 25][random.below(3)]));
    const exact = exactPeak(snapshot, links, capacities);
    const { atLeast, atMost } = multipathPeak(snapshot, links, capacities, 0.03);
    expect(atLeast).toBeLessThanOrEqual(exact * (1 + 1e-5));
    expect(atMost).toBeGreaterThanOrEqual(exact * (1 - 1e-5));
    expect(atMost).toBeLessThanOrEqual(atLeast * 1.03);
  });
  fc.assert(holds, { seed: 1, numRuns: 40 });
}, 30_000);
