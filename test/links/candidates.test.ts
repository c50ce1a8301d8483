import fc from "fast-check";
import { expect, test } from "vitest";
import { Candidates } from "../../src/links/candidates.js";
import { inPlaneLinks } from "../../src/links/policy.js";
import { anyInstance, pairsOf, range, walkerInstance } from "../support/problems.js";

test("a satellite's partners are all that are allowed and usable throughout one state or several", () => {
  fc.assert(
    fc.property(anyInstance, fc.nat(20), fc.integer({ min: 1, max: 4 }), (instance, state, states) => {
      const { geometry, policy, problem } = instance;
      const { constellation, rules } = problem;
      const candidates = new Candidates(geometry, policy, rules, state, states);
      const lasts = (a, b) => range(states).every((ahead) => geometry.usable(a, b, state + ahead));
      const allowed = (a, b) => {
        const [from, to] = [a, b].map((end) => constellation.satellites[end].place);
        if (from.shell !== to.shell) return rules.betweenShells;
        return a !== b && (rules.intraPlane === "free" || from.plane !== to.plane);
      };
      const all = range(candidates.satellites);
      expect(all.map((a) => [...candidates.partners(a).toSorted()])).toEqual(
        all.map((a) => all.filter((b) => allowed(a, b) && lasts(a, b))),
      );
      const rings = rules.intraPlane === "fixed" ? pairsOf(inPlaneLinks(constellation)) : [];
      expect(pairsOf(candidates.fixed)).toEqual(rings.filter(([a, b]) => lasts(a, b)));
    }),
    { seed: 1, numRuns: 40 },
  );
});

test.each([
  [1, []],
  [2, [0, 1]],
  [4, [0, 1, 0, 3, 1, 2, 2, 3]],
])("a plane of %i has the in-plane links %j", (perPlane, links) => {
  expect([...inPlaneLinks(walkerInstance({ planes: 1, perPlane }).problem.constellation)]).toEqual(links);
});

test("a forbidden link is refused with the rule that it breaks", () => {
  const { policy } = walkerInstance([{}, {}], { betweenShells: false });
  expect([0, 1, 2, 5, 20].map((other) => policy.whyForbidden(0, other))).toEqual([
    expect.stringContaining("itself"),
    null,
    expect.stringContaining("intra_plane"),
    null,
    expect.stringContaining("between_shells"),
  ]);
});
