// Whatever writes a plan folder must judge it as `verify` does. RULE_MIXES=600 runs a long search for a disagreement.
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate, loadScenario, PlanError, plan, repair, verifyPlan } from "../../src/index.js";
import { inputFiles } from "../support/input-files.js";

const MIXES = Number(process.env.RULE_MIXES ?? 30);
const [STATES, STATE_S] = [4, 200];

const sometimes = (keys: Record<string, fc.Arbitrary<unknown>>) =>
  fc
    .record(Object.fromEntries(Object.entries(keys).map(([key, value]) => [key, fc.option(value, { freq: 2 })])))
    .map((all) => Object.fromEntries(Object.entries(all).filter(([, value]) => value !== null)));
const times = fc
  .tuple(fc.nat(STATES - 1), fc.integer({ min: 1, max: 3 }))
  .map(([first, states]) => ({ from_s: STATE_S * first, until_s: STATE_S * (first + states) }));
const timed = (keys: fc.Arbitrary<object>) => fc.tuple(keys, times).map(([own, when]) => ({ ...own, ...when }));
const link = fc.constantFrom({ link: [0, 6] }, { link: [0, 1] }, { link: [1, 7] }, { link: [6, 7] });
const cone = fc.record({
  azimuth_deg: fc.nat(360),
  elevation_deg: fc.integer({ min: -90, max: 0 }),
  half_angle_deg: fc.integer({ min: 60, max: 150 }),
});
const shell = fc.record({
  planes: fc.integer({ min: 3, max: 4 }),
  per_plane: fc.constant(6),
  phasing: fc.constant(1),
  inclination_deg: fc.constantFrom(55, 86),
  altitude_km: fc.constantFrom(2500, 4000, 8000),
  pattern: fc.constantFrom("delta", "star"),
});
const few = fc.record({
  planes: fc.constant(1),
  per_plane: fc.constantFrom(1, 2, 5),
  inclination_deg: fc.constant(88),
  altitude_km: fc.constantFrom(1500, 5000),
});

const scenarios = fc
  .record({
    constellation: fc.tuple(shell, fc.array(few, { maxLength: 1 })).map((shells) => ({ shells: shells.flat() })),
    time: fc.constant({ state_s: STATE_S, states: STATES }),
    links: sometimes({
      terminals: fc.integer({ min: 3, max: 5 }),
      intra_plane: fc.constant("free"),
      between_shells: fc.boolean(),
      max_range_km: fc.constant(15_000),
      setup_s: fc.constant(30),
      redundant: fc.boolean(),
      capacity_gbps: fc.constant(10),
      pinned: fc.array(timed(link), { maxLength: 2 }),
    }),
    terminals: fc.array(
      sometimes({
        pointing: fc.array(cone, { minLength: 3, maxLength: 4 }),
        sun_exclusion_deg: fc.nat(25),
        cross_plane_latitude_deg: fc.integer({ min: 55, max: 80 }),
      }),
      { maxLength: 1 },
    ),
    outages: fc.array(
      timed(fc.oneof(link, fc.record({ satellite: fc.nat(7), terminal: fc.nat(2) }, { requiredKeys: ["satellite"] }))),
      { maxLength: 4 },
    ),
    demand: fc.constantFrom({}, { distance: "route" }, { sites: "cities:6", min_elevation_deg: 10 }),
  })
  .filter(({ links, terminals }) => (terminals[0]?.pointing?.length ?? 0) <= (links.terminals ?? 4));

const spans = fc.constantFrom(
  {},
  { static: true },
  { segmentStates: 2 },
  { cycle: true },
  { cycle: true, segmentStates: 2 },
);
const methods = fc.oneof(
  { weight: 2, arbitrary: sometimes({ maxNewLinks: fc.nat(8) }).map((cap) => ({ ...cap, effort: "quick" })) },
  { weight: 2, arbitrary: fc.constantFrom({ method: "grid" }, { method: "random" }) },
  {
    weight: 1,
    arbitrary: fc.constantFrom(
      { method: "nsga2", population: 6, generations: 4 },
      { method: "anneal", effort: "quick" },
    ),
  },
);

/** Leaves out the options that would be refused together. */
function optionsFor({ links, terminals }, method, span) {
  const isAimed = links.setup_s || terminals[0]?.pointing;
  const isPublished = method.method === "nsga2" || method.method === "anneal";
  const isRefused = (span.cycle && isAimed) || (span.static && isPublished);
  return isRefused ? method : { ...method, ...span };
}

function unlessImpossible(error: unknown): undefined {
  if (!(error instanceof PlanError)) throw error;
}

test(
  "under any mix of rules and methods, verify agrees with plan, evaluate and repair",
  async () => {
    const root = dirname(inputFiles({ "scenario.json": "" }));
    const into = (name: string) => ({ out: join(root, name), force: true, report: false, threads: 1 });
    const seen = { valid: 0, invalid: 0 };
    async function expectAgreement(made): Promise<void> {
      const { ok, faults } = await verifyPlan(made.folder);
      expect(ok, JSON.stringify([made.folder, faults[0], made.split, made.faults])).toBe(made.ok);
      expect(faults.filter(({ file }) => file !== "links.csv")).toEqual([]);
      if (made.brokenOption === null)
        expect([...new Set(faults.map(({ state }) => state))]).toEqual(made.split?.states ?? []);
      seen[ok ? "valid" : "invalid"]++;
    }
    const failures = fc.record({ fail: fc.tuple(fc.integer({ min: 8, max: 17 })), fromState: fc.nat(STATES - 1) });
    const agrees = fc.asyncProperty(scenarios, methods, spans, failures, async (keys, method, span, failure) => {
      writeFileSync(join(root, "scenario.json"), JSON.stringify(keys));
      const scenario = await loadScenario(join(root, "scenario.json"));
      const made = await plan(scenario, { ...optionsFor(keys, method, span), ...into("plan") }).catch(unlessImpossible);
      if (!made) return;
      await expectAgreement(made);
      await expectAgreement(await evaluate(scenario, { links: join(made.folder, "links.csv"), ...into("evaluated") }));
      const repaired = await repair(made.folder, { ...failure, effort: "quick", ...into("repaired") }).catch(
        unlessImpossible,
      );
      if (repaired) await expectAgreement(repaired);
    });
    await fc.assert(agrees, { seed: MIXES, numRuns: MIXES, endOnFailure: true });
    expect(seen.valid).toBeGreaterThan(MIXES);
    expect(seen.invalid).toBeGreaterThan(0);
  },
  4000 * MIXES,
);
