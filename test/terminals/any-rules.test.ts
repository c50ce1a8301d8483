import fc from "fast-check";
import { expect, test } from "vitest";
import { verifyPlan } from "../../src/analysis/verify/verify.js";
import { PlanError } from "../../src/model/errors.js";
import { planned, small } from "../support/limited-plan.js";

const times = fc
  .tuple(fc.nat(3), fc.integer({ min: 1, max: 3 }))
  .map(([first, states]) => ({ from_s: 300 * first, until_s: 300 * (first + states) }));
const timed = (keys: fc.Arbitrary<object>) => fc.tuple(keys, times).map(([own, when]) => ({ ...own, ...when }));
const cone = fc.record({
  azimuth_deg: fc.nat(360),
  elevation_deg: fc.integer({ min: -90, max: 0 }),
  half_angle_deg: fc.integer({ min: 60, max: 150 }),
});

const rules = fc.record({
  links: fc.record({
    intra_plane: fc.constantFrom("fixed", "free"),
    setup_s: fc.constantFrom(0, 30),
    redundant: fc.boolean(),
    pinned: fc.array(timed(fc.constantFrom({ link: [0, 6] }, { link: [0, 1] }, { link: [1, 7] })), { maxLength: 2 }),
  }),
  terminals: fc.array(
    fc.record({ pointing: fc.option(fc.array(cone, { minLength: 3, maxLength: 4 })), sun_exclusion_deg: fc.nat(25) }),
    { maxLength: 1 },
  ),
  outages: fc.array(timed(fc.record({ satellite: fc.nat(7), terminal: fc.nat(2) }, { requiredKeys: ["satellite"] })), {
    maxLength: 5,
  }),
});

test("under any mix of rules, verify faults just the states that planning says it could not mend", async () => {
  let sound = 0;
  await fc.assert(
    fc.asyncProperty(rules, fc.constantFrom("guided", "nsga2", "grid", "random"), async (keys, method) => {
      const made = await planned(small(keys), { method }).catch((error) => {
        if (!(error instanceof PlanError)) throw error;
      });
      if (!made) return;
      const admitted = made.states.flatMap(({ state, whySplit }) => (whySplit ? [state] : []));
      expect([...new Set(verifyPlan(made.plan).faults.map(({ state }) => state))]).toEqual(admitted);
      if (admitted.length === 0) sound++;
    }),
    { seed: 5, numRuns: 40 },
  );
  expect(sound).toBeGreaterThan(15);
});
