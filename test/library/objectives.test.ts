import { expect, test } from "vitest";
import { loadScenario, plan, readPlan, type TopologyView, verifyPlan } from "../../src/index.js";
import { Sandbox, walker } from "../support/cli.js";

const scenario = await loadScenario(walker({}, { links: { intra_plane: "free" } }), { states: 2 });

async function planned(options: object) {
  const box = new Sandbox();
  const result = await plan(scenario, {
    out: box.path("plan"),
    effort: "quick",
    threads: 1,
    report: false,
    ...options,
  });
  return { box, result, read: await readPlan(result.folder) };
}

/** One more than the links between an odd and an even satellite, which nothing else in the search cares about. */
function mixedLinks({ links }: Pick<TopologyView, "links">): number {
  let count = 1;
  for (let at = 0; at < links.length; at += 2) count += (links[at] + links[at + 1]) % 2;
  return count;
}

test("an objective of one's own is made small, and the plan is the same on any threads", async () => {
  const members = new Set<string>();
  const measure = (topology: TopologyView) => {
    members.add(Object.keys(topology).join(" "));
    return mixedLinks(topology);
  };
  const objectives = ["peak-load", { name: "mixed-links", weight: 3, measure }];
  const [usual, own] = [await planned({}), await planned({ objectives })];
  const countIn = ({ read }: typeof own) => mixedLinks({ links: read.linksIn(1).flat() });
  expect(countIn(own)).toBeLessThan(0.7 * countIn(usual));
  expect([...members]).toEqual([
    "state links lengthsKm loads positionsEcefKm meanPathKm meanStretch meanHops newLinks",
  ]);

  expect(await verifyPlan(own.read)).toMatchObject({ ok: true });
  expect(own.result.options).toEqual(own.read.options);
  expect(own.read.options.objectives).toEqual([
    { name: "peak-load", weight: 1 },
    { name: "mixed-links", weight: 3 },
  ]);
  expect((await planned({ objectives, threads: 2 })).read.linkRuns()).toEqual(own.read.linkRuns());
});

test.each([
  [["hops"], "two or three"],
  ["hops,stretch", "two or three"],
  [["hops", "hops"], "twice"],
  [["hops", "speed"], 'no objective "speed". The names are peak-load'],
  [["hops", { name: "stretch", measure: () => 1 }], "built-in"],
  [["hops", { name: "=A1", measure: () => 1 }], "lower-case letters"],
  [["hops", { name: "stretch", weight: 0 }], "from 0.001 to 1000"],
  [["hops", { name: "stretch", weight: "2" }], "objectives.1.weight"],
  [["hops", null], "objectives.1"],
  [["ab", "a-b"].map((name) => ({ name, measure: () => 1 })), "twice"],
  [["hops", { name: "mine", measure: () => Number.NaN }], "mine gave NaN"],
  [["hops", { name: "mine", measure: async () => 1 }], "must return a finite number"],
])("objectives %j are refused", async (objectives, message) => {
  await expect(planned({ objectives })).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringContaining(message),
  });
});
