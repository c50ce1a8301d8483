import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { Sandbox, walker } from "../support/cli.js";
import { ring } from "../support/element-sets.js";
import { hypatiaTles, plusGrid } from "../support/hypatia-files.js";
import { runHere } from "../support/in-process.js";
import { describeWithShared, sharedPath } from "../support/shared.js";

const STAR = { planes: 6, per_plane: 11, phasing: 2, inclination_deg: 86.4, altitude_km: 780, pattern: "star" };
const TIME = { start: "2026-01-01T00:00:00Z", state_s: 60, states: 16 };
const RINGS = plusGrid(4, 5)
  .split("\n")
  .filter((_, line) => line % 2 === 0)
  .join("\n");

function setUp(scenario: object, links = "") {
  const box = new Sandbox();
  box.write("s.json", JSON.stringify(scenario));
  box.write("isls.txt", links);
  const run = (command: string) => runHere(command, box.dir);
  const json = async (command: string) => {
    const { status, stdout } = await run(`${command} --json`);
    return { status, ...JSON.parse(stdout) };
  };
  const command = (flags: string) => `evaluate s.json --links isls.txt --out given --threads 1 ${flags}`;
  return { box, run, json, text: (flags = "") => run(command(flags)), evaluate: (flags = "") => json(command(flags)) };
}

const linkStates = (findings) =>
  findings.flatMap(({ link, states }) =>
    states.flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, at) => `${link.join("-")} ${first + at}`),
    ),
  );

test.each([
  ["ideal terminals", {}],
  ["named terminals and an outage", { links: { setup_s: 10 }, outages: [{ satellite: 3, from_s: 300 }] }],
])("a plan's own links.csv gives its figures again, with %s", async (_, rest) => {
  const { box, run, json, evaluate } = setUp(walker({}, rest));
  const planned = await json("plan s.json --out own --effort quick --threads 1");
  box.write("isls.txt", box.read("own/links.csv"));
  expect(await evaluate()).toMatchObject({ status: 0, ok: true, method: "given", faults: [], plan: planned.plan });
  expect(box.read("given/links.csv")).toBe(box.read("own/links.csv"));
  expect(JSON.parse(box.read("given/plan.json")).method).toBe("given");
  const commands = [
    "verify given",
    "compare own given",
    "report given",
    "export given --format ion --out ion.txt",
    "route given London Tokyo",
  ];
  for (const command of commands) expect(await run(command)).toMatchObject({ status: 0 });
});

test("links that are at times unusable are named by state, as verify names them, and kept unless dropped", async () => {
  const { box, json, text, evaluate } = setUp(walker(STAR, { time: TIME }), plusGrid(6, 11));
  const kept = await evaluate();
  expect(kept).toMatchObject({ status: 1, ok: false, links: 132, dropped: [] });
  expect(kept.faults[0]).toMatchObject({ line: 112, link: [0, 55], states: [[0, 10]] });
  const verified = (await json("verify given")).faults.map(({ problem, state }) => `${problem.split(" ")[1]} ${state}`);
  expect(linkStates(kept.faults).sort()).toEqual(verified.sort());
  expect((await text("--force")).stdout).toMatch(
    /isls.txt line 112, states 0-10: link 0-55 is not usable.*--drop-unusable/s,
  );

  expect(await evaluate("--force --drop-unusable")).toMatchObject({ status: 0, faults: [], dropped: kept.faults });
  expect(box.read("given/links.csv")).toContain("\n0,55,11,15\n");
  expect(await json("verify given")).toMatchObject({ ok: true });
});

test.each([
  ["a split", {}, RINGS, /the network is in 4 parts/],
  ["a missing in-plane link", {}, RINGS.replace("0 1\n", ""), /fixed in-plane link 0-1/],
  [
    "too many links",
    {},
    `${RINGS}${[5, 6, 7, 8, 9, 10, 11, 12, 13].map((b) => `0 ${b}\n`).join("")}`,
    /satellite 0 holds 11 links/,
  ],
  ["too many links for named terminals", { links: { terminals: 1, setup_s: 5 } }, RINGS, /satellite 0 holds 2 links/],
  ["a link to a satellite that is out", { outages: [{ satellite: 1 }] }, RINGS, /link 0-1 is not usable/],
])("%s is a fault, and the figures are still right", async (_, rest, links, problem) => {
  const { json, evaluate } = setUp(walker({}, rest), links);
  const { status, faults } = await evaluate();
  expect(status).toBe(1);
  expect(faults).toContainEqual(expect.objectContaining({ states: [[0, 2]], problem: expect.stringMatching(problem) }));
  const wrongFigures = (await json("verify given")).faults.filter((fault) => fault.problem.includes("but should be"));
  expect(wrongFigures).toEqual([]);
});

test("links without terminals are given some where the scenario tells terminals apart", async () => {
  const pointing = [0, 180, 90, 270].map((azimuth_deg) => ({ azimuth_deg, elevation_deg: -15, half_angle_deg: 80 }));
  const { box, run, json, evaluate } = setUp(walker(STAR, { time: { ...TIME, states: 3 }, terminals: [{ pointing }] }));
  await run("plan s.json --out own --method grid --threads 1");
  box.write("isls.txt", box.read("own/links.csv").replace(/,\w+,\w+$/gm, ""));
  expect(await evaluate()).toMatchObject({ status: 0, faults: [] });
  expect(await json("verify given")).toMatchObject({ ok: true });
});

test("Hypatia's indices are places in its tles.txt, whatever the catalogue numbers", async () => {
  const { box, evaluate } = setUp({ constellation: { elements: "tles.txt" }, time: { states: 2 } }, plusGrid(6, 12));
  const sets = [0, 1, 2, 3, 4, 5].flatMap((plane) => ring(900 - 100 * plane, 12, 1400, 53, 60 * plane));
  box.write("tles.txt", hypatiaTles(6, 12, sets));
  expect(await evaluate()).toMatchObject({ status: 0, links: 144, options: { static: true } });
  expect(box.rows("given/satellites.csv")[13]).toMatchObject({ name: "Shell 13" });
  box.edit("tles.txt", (text) => text.replace("6 12\n", ""));
  expect((await evaluate("--force")).warnings).toContainEqual(
    expect.stringMatching(/not their order in the element file/),
  );
});

test("the list is never overwritten", async () => {
  const { box, run, evaluate } = setUp(walker(), RINGS);
  await evaluate();
  const before = box.contents("given");
  expect(await run("evaluate s.json --links given/links.csv --out given --force")).toMatchObject({ status: 2 });
  expect(box.contents("given")).toEqual(before);
});

describeWithShared("the referee", () => {
  test("accepts an evaluated folder", async () => {
    const { box, evaluate } = setUp({}, plusGrid(6, 11));
    const links = { terminals: 4, intra_plane: "fixed", grazing_altitude_km: 80 };
    const demand = { grid: sharedPath("data/demand-24x12.csv"), distance: "great-circle" };
    box.write("s.json", JSON.stringify(walker(STAR, { time: TIME, links, demand })));
    await evaluate("--drop-unusable");
    const { stdout } = spawnSync(process.execPath, [
      sharedPath("tools/referee.mjs"),
      box.path("s.json"),
      box.path("given"),
    ]);
    expect(JSON.parse(stdout.toString())).toMatchObject({ faults: 0, satellites: 66 });
  });
});
