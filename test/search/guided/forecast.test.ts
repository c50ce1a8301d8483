import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../../../src/model/random.js";
import { assess, costOf } from "../../../src/search/core/individual.js";
import { wireAtRandom } from "../../../src/search/methods/random.js";
import { PEAK_LOAD } from "../../../src/search/objectives/named.js";
import { normWeightsOf, PowerSums } from "../../../src/search/objectives/norm.js";
import { tryMoves } from "../../../src/search/stages/routed/effects.js";
import { Forecast } from "../../../src/search/stages/routed/forecast.js";
import { asParent, neighbourhoodOf, offspringOf, Slots } from "../../../src/search/stages/routed/parent.js";
import { proposerOf } from "../../../src/search/stages/routed/proposals.js";
import { Topology } from "../../../src/search/topology/topology.js";
import { brokenRules, walkerInstance } from "../../support/problems.js";
import { problemIn } from "../../support/search.js";

test("shifting sums of powers equals summing afresh", () => {
  const shares = fc.array(fc.double({ min: 0.3, max: 1, noNaN: true }), { minLength: 4, maxLength: 20 });
  fc.assert(
    fc.property(shares, fc.double({ min: 0, max: 1, noNaN: true }), (values, sharpness) => {
      const [shifted, afresh] = [new PowerSums(), new PowerSums()];
      const changes = [0.25, 0, 0, -0.125];
      for (const [at, value] of [...values, 1].entries()) {
        shifted.add(value);
        afresh.add(value + 0.5 * (at < values.length ? (changes[at] ?? 0) : 0));
      }
      shifted.shift(Float64Array.from(values), Int32Array.of(0, 3), Float32Array.of(0.25, -0.125), 0.5);
      expect(shifted.logNorm(normWeightsOf(sharpness))).toBeCloseTo(afresh.logNorm(normWeightsOf(sharpness)), 9);
    }),
    { seed: 1 },
  );
});

test.each([
  ["loads", {}],
  [
    "utilisation",
    { capacity: { linkGbps: 10, gbpsPerLoad: 3, caps: [{ a: 0, b: 1, gbps: 2, firstState: 0, lastState: 9 }] } },
  ],
])("proposed moves are legal, and the forecast of one on %s matches its child", async (_, extras) => {
  const instance = walkerInstance({ planes: 8, perPlane: 10, altitudeKm: 1400 }, { stateS: 60, ...extras });
  const [candidates, random] = [instance.candidates(0), new Random(1)];
  const links = wireAtRandom(new Topology(candidates), random).links();

  const problem = { ...problemIn(instance, 0, links, { maxNewLinks: 9 }), objectives: [PEAK_LOAD] };
  const parent = asParent(problem, await assess(problem, links), new Slots());
  const scalarisation = { by: [1], change: 0.01, normWeights: normWeightsOf(0.5) };
  const moves = proposerOf(problem, parent, neighbourhoodOf(problem, parent, 9), [])(60);
  expect(moves).toHaveLength(60);
  for (const move of await tryMoves(problem, parent, moves, { size: 80, trust: 1 })) {
    const offspring = offspringOf(problem, parent, 9);
    offspring.make(move);
    const child = await assess(problem, offspring.topology.links());
    expect(brokenRules(candidates, child.links)).toEqual([]);
    expect(child.newLinks).toBe(move.newLinks);
    // Changes too small to matter are left out of a forecast.
    expect(new Forecast(parent, scalarisation).costChange(move)).toBeCloseTo(
      costOf(child, problem, scalarisation) - costOf(parent, problem, scalarisation),
      2,
    );
  }
});
