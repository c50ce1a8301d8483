import { expect, test } from "vitest";
import { Components } from "../../src/links/components.js";
import { sortedLinks } from "../../src/links/link-list.js";
import type { LinkRun } from "../../src/links/link-runs.js";
import { METHODS } from "../../src/model/options.js";
import type { Plan } from "../../src/planning/plan.js";
import { scorePlain } from "../../src/routing/satellites/plain.js";
import { snapshotOf } from "../../src/routing/snapshot.js";
import { faultsOf, linked, load, planned, runsIn, small, statesOf, storedIn } from "../support/limited-plan.js";

const listOf = (runs: LinkRun[]) => sortedLinks(runs.flatMap(({ a, b }) => [a, b]));
const keptIn = (plan: Plan, state: number) => listOf(runsIn(plan, state).filter((run) => run.firstState < state));
const pointing = [0, 90, 180, 270].map((azimuth_deg) => ({ azimuth_deg, elevation_deg: -30, half_angle_deg: 60 }));

test.each(METHODS)("%s keeps every kind of rule at once", async (method) => {
  const scenario = small({
    terminals: [
      { pointing, sun_exclusion_deg: 8, rate_gbps: 10 },
      { satellites: [5], count: 3, rate_gbps: 5 },
    ],
    links: { setup_s: 30, redundant: true, pinned: [{ link: [0, 6], from_s: 300, until_s: 600 }] },
    outages: [
      { satellite: 9, from_s: 600, until_s: 900 },
      { satellite: 14, terminal: 0, from_s: 900 },
    ],
  });
  const { plan, states } = await planned(scenario, { method });
  expect(states.flatMap(({ whySplit }) => whySplit ?? [])).toEqual([]);
  expect(faultsOf(plan)).toEqual([]);
  expect(linked(plan, 0, 6)[1]).toBe(true);
  // The next in the plane is ahead, where terminal 0 points, and is reached by terminal 2.
  expect(plan.runs.find(({ a, b }) => a === 12 && b === 13)?.terminals).toEqual([0, 2]);
});

test.each(METHODS)(
  "%s holds the network together while links are acquired, with no fixed links to lean on",
  async (method) => {
    const links = { intra_plane: "free", terminals: 3, setup_s: 20, max_range_km: 11_000 };
    const { plan, summary } = await planned(small({ links, time: { state_s: 600, states: 6 } }), { method });
    let added = 0;
    for (const state of statesOf(plan).slice(1)) {
      const { links_added, change_max_load, terminal_lost_s } = storedIn(plan, state);
      expect(new Components(24, keptIn(plan, state)).count).toBe(1);
      const { maxLoad } = scorePlain(snapshotOf(plan.problem, state), keptIn(plan, state)).stats;
      expect(change_max_load / maxLoad).toBeCloseTo(1, 5);
      expect(terminal_lost_s).toBe(40 * links_added);
      added += links_added;
    }
    expect(added).toBeGreaterThan(0);
    expect(summary.changes?.terminalLostS).toBe(40 * added);
    expect(faultsOf(plan)).toEqual([]);
  },
);

test.each(METHODS)("%s leaves no satellite that splits the network", async (method) => {
  // With two terminals, only a single ring through all 12 will do.
  const shells = [{ planes: 3, per_plane: 4, phasing: 1, inclination_deg: 55, altitude_km: 12_000 }];
  const links = { intra_plane: "free", terminals: 2, redundant: true };
  const { plan } = await planned({ constellation: { shells }, links, time: { state_s: 300, states: 2 } }, { method });
  for (const state of [0, 1]) {
    expect(runsIn(plan, state)).toHaveLength(12);
    expect(new Components(12, listOf(runsIn(plan, state))).count).toBe(1);
  }
});

test("a link whose terminal fails is released, and comes back on another a state later", async () => {
  const outages = [0, 1, 2, 3].map((terminal) => ({
    satellite: 0,
    terminal,
    from_s: 300 * (terminal + 1),
    until_s: 300 * (terminal + 2),
  }));
  const { plan } = await planned(small({ outages, time: { state_s: 300, states: 7 } }), { method: "grid" });
  const runs = plan.runs.filter(({ a, b }) => a === 0 && b === 1);
  // It takes the terminal that fails last.
  expect(runs.map(({ firstState, lastState }) => [firstState, lastState])).toEqual([
    [0, 3],
    [5, 6],
  ]);
  expect(runs[0].terminals?.[0]).toBe(3);
  expect(faultsOf(plan)).toEqual([]);
});

test.each(["guided", "grid", "random"] as const)(
  "a static plan by %s keeps its terminals throughout",
  async (method) => {
    const scenario = small({
      terminals: { pointing },
      links: { setup_s: 30, redundant: true },
      time: { state_s: 60, states: 3 },
    });
    const { plan } = await planned(scenario, { method, static: true, cycle: true });
    expect(plan.runs.every((run) => run.firstState === 0 && run.lastState === 2 && run.terminals)).toBe(true);
    expect(faultsOf(plan)).toEqual([]);
  },
);

test("what cannot be met is named, with the satellites and the state", async () => {
  const grid = { method: "grid" } as const;
  await expect(planned(small({ terminals: { max_range_km: 500 } }), grid)).rejects.toThrow(
    /Satellite 0 .* in state 0\. The nearest it may link to is \d+, but satellite 0 is \d+ km from .* max_range_km is 500/,
  );
  await expect(planned(small({ links: { setup_s: 5 } }), { cycle: true })).rejects.toThrow(
    "`cycle` cannot honour links.setup_s",
  );
  await expect(
    planned(small({ terminals: { satellites: [3], count: 1 }, links: { redundant: true } }), grid),
  ).rejects.toThrow(/links.redundant .* satellite 3 .* one terminal in service in state 0/);
  const outages = [8, 9, 10, 11].flatMap((satellite) =>
    [0, 1, 2, 3].map((terminal) => ({ satellite, terminal, from_s: 600 })),
  );
  const { states } = await planned(small({ outages }), grid);
  expect(states[1].whySplit).toBeUndefined();
  expect(states[2].whySplit).toMatch(/satellites 8, 9, 10, 11 are cut off; .* but terminal 0 of satellite 11 is out/);
});

const first = (plan: Plan) => plan.runs[0];

test.each<[string, (plan: Plan) => unknown]>([
  ["state 0: link 0-1 names no terminals", (plan) => delete first(plan).terminals],
  [
    "names terminal 4 of satellite 0, whose terminals run from 0 to 3",
    (plan) => Object.assign(first(plan), { terminals: [4, 2] }),
  ],
  [
    "link 0-1 cannot use its terminal: satellite 0 sees 1 at 120° from the axis of terminal 2",
    (plan) => Object.assign(first(plan), { terminals: [2, 2] }),
  ],
  ["uses terminal 2 of satellite 0, and so does line 2", (plan) => Object.assign(first(plan), { terminals: [2, 2] })],
  [
    "state 2: link 0-1 changes terminals from line 2",
    (plan) => {
      plan.runs.push({ ...first(plan), firstState: 2, terminals: [1, 2], line: 99 });
      first(plan).lastState = 1;
    },
  ],
  ["holds 4 links", (plan) => Object.assign(plan.problem.rules.groups?.[0] ?? {}, { count: 3 })],
  ["state 1: change_max_load is 1,", (plan) => Object.assign(storedIn(plan, 1), { change_max_load: 1 })],
  ["state 1: terminal_lost_s is 1,", (plan) => Object.assign(storedIn(plan, 1), { terminal_lost_s: 1 })],
])("verify finds: %s", async (message, spoil) => {
  const { plan } = await planned(small({ terminals: { pointing }, links: { setup_s: 30 } }), { method: "random" });
  spoil(plan);
  expect(faultsOf(plan)).toContainEqual(expect.stringContaining(message));
});

test("verify finds a change, and a single loss, that would split the network", async () => {
  const links = { intra_plane: "free", terminals: 2 };
  const { plan } = await planned(small({ links }), { method: "random" });
  plan.runs.pop();
  plan.problem = (await load(small({ links: { ...links, setup_s: 30, redundant: true } }))).problem;
  const faults = faultsOf(plan).join("\n");
  expect(faults).toMatch(
    /state 1: for the 30 s \(links.setup_s\) in which its new links are acquired, the network is in/,
  );
  expect(faults).toMatch(/losing satellite \d+ would cut off satellite \d+.*links.redundant is true/);
});
