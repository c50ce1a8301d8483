import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { hasNs3 } from "../../../scripts/ns3.mjs";
import { traceRoute } from "../../../src/analysis/route/site-route.js";
import { scorePlan } from "../../../src/analysis/score.js";
import { type ExportOptions, exportPlan } from "../../../src/formats/exports/export-plan.js";
import type { Plan } from "../../../src/planning/plan.js";
import { exported } from "./exported.js";
import { CITIES, chainPlan, cityPlan, withWeights } from "./packet-plans.js";

const wholeChain = (rules = {}) => chainPlan(6, [[0, 2]], rules);
const range = (from: number, to: number) => Array.from({ length: to - from }, (_, at) => from + at);

test.each([
  [{ CXX: "no-such-compiler" }, "compiler no-such-compiler is missing"],
  ...(hasNs3() ? [[{ CXXFLAGS: "-nostdinc" }, "ns-3 is missing"] as const] : []),
])("with %j, run.sh says what to install", async (env, message) => {
  const { box } = await exported(wholeChain(), { format: "ns3" });
  const { status, stderr } = spawnSync("sh", [box.path("out/run.sh")], { env: { ...process.env, ...env } });
  expect([status, `${stderr}`]).toEqual([1, expect.stringMatching(`${message}.*apt-get install g\\+\\+ libns3-dev`)]);
});

test("states so long that satellites set are warned of, unless sites hand over within them", async () => {
  const plan = await cityPlan(900);
  expect((await exported(plan, { format: "ns3" })).warnings).toEqual([expect.stringMatching(/horizon.*stepS/)]);
  expect((await exported(plan, { format: "ns3", stepS: 100 })).warnings).toEqual([]);
});

test("forwarding tables that would fill a disk are refused", async () => {
  const plan = wholeChain({ states: 1000 });
  await expect(exported(plan, { format: "ns3", sites: "cities:1000" })).rejects.toThrow(/6 GB.*fewer sites/);
});

describe.skipIf(!hasNs3())("in ns-3 (skipped where it is missing)", () => {
  let built: string;
  const runSh = (...flags: string[]) => spawnSync("sh", [join(built, "run.sh"), ...flags], { encoding: "utf8" });

  beforeAll(async () => {
    built = mkdtempSync(join(tmpdir(), "orbweave ns3 $x-"));
    await exportPlan(wholeChain(), { format: "ns3", out: built });
    const { stdout, stderr } = runSh();
    expect(stderr + stdout).toMatch(/^Building.*\nPing from West to East: 60 of 60 answered/);
  });
  afterAll(() => rmSync(built, { recursive: true }));

  /** Runs the one built program on this plan's data. */
  async function simulator(plan: Plan, options: Partial<ExportOptions> = {}) {
    const { box } = await exported(plan, { format: "ns3", ...options });
    const run = (...flags: string[]) => runSh(`--data=${box.path("out/data")}`, `--results=${box.dir}`, ...flags);
    const summary = (...flags: string[]) => {
      expect(run(...flags)).toMatchObject({ status: 0, stderr: "" });
      return JSON.parse(box.read("summary.json"));
    };
    return {
      box,
      run,
      summary,
      column: (file: string, name: string) => box.rows(file).map((row) => Number(row[name])),
    };
  }

  test("a ping takes what `route` says at each midpoint, and follows the satellites in between", async () => {
    const plan = await cityPlan(20, { setup_s: 4 });
    const { box, summary, column } = await simulator(plan);
    for (const [written, from, to] of [
      ["sao paulo,New York", 0, 1],
      ["York, AU,York, GB", 4, 3],
      [`${CITIES[2].name},0`, 2, 0],
    ] as const) {
      expect(summary(`--ping=${written}`)).toMatchObject({ pings_answered: 60, lost_no_route: 0 });
      const rttMs = column("rtt.csv", "rtt_ms");
      for (const { state, plan: route } of traceRoute(plan, [CITIES[from], CITIES[to]], 10).states) {
        expect(Math.abs(rttMs[20 * state + 10] - route.roundTripMs)).toBeLessThan(0.1);
        expect(new Set(rttMs.slice(20 * state + 4, 20 * state + 20)).size).toBe(16);
      }
    }
    expect(box.rows("rtt.csv")[0]).toMatchObject({ time_s: "0", from: `'${CITIES[2].name}`, to: "0" });
  });

  test("pings follow each state's link weights, and take the true length of their route", async () => {
    const plain = await cityPlan(20, { setup_s: 4 });
    const weighted = withWeights(plain);
    const { summary, column } = await simulator(weighted);
    summary("--ping=0,2");
    const [plainMs, weightedMs] = [plain, weighted].map((plan) =>
      traceRoute(plan, [CITIES[0], CITIES[2]], 10).states.map((state) => state.plan.roundTripMs),
    );
    expect(weightedMs.filter((ms, state) => ms > plainMs[state] + 1).length).toBeGreaterThan(1);
    for (const [state, ms] of weightedMs.entries()) {
      expect(Math.abs(column("rtt.csv", "rtt_ms")[20 * state + 10] - ms)).toBeLessThan(0.1);
    }
  });

  test("a site that can see lower takes its shorter route", async () => {
    const plan = wholeChain();
    const { sites } = plan.problem.demand;
    sites[0].minElevationDeg = 10;
    const { summary, column } = await simulator(plan);
    summary("--seconds=11");
    const route = traceRoute(plan, sites, 75).states[0].plan;
    expect(route.satellites).toEqual([1, 2, 3, 4, 5]);
    expect(Math.abs(column("rtt.csv", "rtt_ms")[10] - route.roundTripMs)).toBeLessThan(0.1);
  });

  test("the sites' traffic gets through at 0.8 of the predicted throughput, and the same seed repeats it", async () => {
    const plan = await cityPlan();
    const { summary } = await simulator(plan);
    const states = scorePlan(plan, plan.problem.demand).states;
    const offeredMbps = 0.8 * Math.min(...states.map((state) => state.plan.ground_throughput));
    const flags = [`--offered-mbps=${offeredMbps}`, "--link-mbps=1"];
    const result = summary(...flags);
    expect(result.sent_packets / ((2e6 * offeredMbps * 60) / (8 * 1500))).toBeCloseTo(1, 1);
    expect(result.loss_share).toBeLessThan(0.01);
    expect(result).toMatchObject({ lost_queue_full: 0, lost_link_down: result.sent_packets - result.received_packets });
    expect(result.lost_link_down).toBeGreaterThan(0);
    expect(summary(...flags)).toEqual(result);
    expect(summary(...flags, "--seed=2")).not.toMatchObject({ sent_packets: result.sent_packets });
  });

  test("a full link carries its rate each way, headers included: the flag's, or else the plan's at the time", async () => {
    const caps = [{ a: 2, b: 3, gbps: 5, firstState: 1, lastState: 1 }];
    const { summary } = await simulator(wholeChain({ capacity: { linkGbps: 10, gbpsPerLoad: 1, caps } }));
    const carriedMbps = (rate: string) => {
      const result = summary("--offered-mbps=1.2", "--queue-packets=20", rate);
      expect(result.lost_queue_full).toBe(result.sent_packets - result.received_packets);
      return (result.received_packets * 8 * 1500) / (2e6 * 60);
    };
    expect(carriedMbps("--link-mbps=0.3")).toBeCloseTo(0.3, 1.7);
    expect(carriedMbps("--capacity-scale=6e-5")).toBeCloseTo((0.6 + 0.3 + 0.6) / 3, 1.7);
  });

  test("a link that goes down loses its packets, and carries none until it is acquired again", async () => {
    const broken: [number, number][] = [
      [0, 0],
      [2, 2],
    ];
    const { summary, column } = await simulator(chainPlan(6, broken, { setupS: 4 }));
    expect(summary("--ping=West,East")).toMatchObject({ pings_sent: 60, lost_no_route: 24 });
    expect(column("rtt.csv", "time_s")).toEqual([...range(0, 20), ...range(44, 60)]);

    // Each way, 83 packets a second are 17 ms on the link and 12 ms being sent onto it.
    const { lost_link_down } = summary("--offered-mbps=2", "--link-mbps=1", "--queue-packets=10", "--seconds=21");
    expect(lost_link_down).toSatisfy((lost) => lost >= 4 && lost <= 30);

    summary("--tcp=West,East", "--link-mbps=1", "--queue-packets=30");
    const mbps = column("tcp.csv", "goodput_mbps");
    const meanOf = (from: number, to: number) => mbps.slice(from, to).reduce((sum, each) => sum + each) / (to - from);
    expect([mbps.length, meanOf(21, 44)]).toEqual([60, 0]);
    expect(meanOf(10, 20)).toSatisfy((mean) => mean > 0.85 && mean < 1.05);
    expect(meanOf(44, 60)).toBeGreaterThan(0.2);
  });

  test("a bad flag is refused with its remedy, and leaves no results", async () => {
    const { box, run } = await simulator(await cityPlan());
    for (const [flag, message] of [
      ["--ping=York,Sao Paulo", /could be 2 pairs.*York, GB,São Paulo, BR/s],
      ["--ping=Oslo,Sao Paulo", /does not name two different sites.*sites.txt/],
      ["--tcp=0,0", /two different sites/],
      ["--ping", /has no value/],
      ["--link-mbps=10M", /"10M", but must be a number/],
      ["--queue-packets=1.5", /whole number/],
      ["--offered-mbps=-1", /from 0.001/],
      ["--seconds=61", /end at 60 s/],
      ["--pong=1", /no flag --pong.*Usage/s],
      ["--ns3::TcpSocket::Nothing=1", /no attribute/],
    ] as const) {
      expect(run(flag), flag).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    }
    expect(box.list()).toEqual(["out"]);
  });
});
