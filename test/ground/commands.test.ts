import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { Sandbox, walker } from "../support/cli.js";

const SHELL = { planes: 8, per_plane: 10, altitude_km: 2000 };
const SITES = "name,lat,lon,weight\nQuito,0,-78,1\nRome,42,12,1\nPole,90,0,1\n";

function planned(rest = {}): Sandbox {
  const box = new Sandbox();
  expect(box.plan(walker(SHELL, rest), "--method random").status).toBe(0);
  box.write("sites.csv", SITES);
  return box;
}

test("under its own demand a plan scores as it was stored, and so does the grid; under another it does not", () => {
  const box = planned({ outages: [{ satellite: 3, from_s: 300 }] });
  const { states } = JSON.parse(box.run("score plan --json").stdout);
  for (const [state, row] of box.rows("plan/states.csv").entries()) {
    for (const name of ["max_load", "max_path_km", "mean_path_km"]) {
      expect(states[state].plan[name] / Number(row[name])).toBeCloseTo(1, 5);
      expect(states[state].grid[name] / Number(row[`grid_${name}`])).toBeCloseTo(1, 5);
    }
  }
  const uniform = parse(box.run("score plan --grid uniform --every 2 --csv").stdout, { columns: true });
  expect(uniform.map(({ state, wiring }) => `${state} ${wiring}`)).toEqual(["0 plan", "0 grid", "2 plan", "2 grid"]);
  expect(Number(uniform[0].max_load)).toBeLessThan(states[0].plan.max_load);
}, 30_000);

test("score names what is not served, and agrees with route on the rest", () => {
  const box = planned({ links: { capacity_gbps: 40 } });
  const scored = JSON.parse(box.run("score plan --sites sites.csv --multipath 1 --json").stdout);
  expect(scored).toMatchObject({ throughput_unit: "Gbit/s", uncovered: [{ sites: ["Pole"], states: [0, 1, 2] }] });
  expect(scored.summary.plan).toMatchObject({
    unserved_share: expect.closeTo(2 / 3, 9),
    unserved_pairs: 2,
    throughput: expect.closeTo(40, 9),
  });
  expect(scored.summary.plan.multipath_at_least).toBeGreaterThan(80);
  expect(box.run("score plan --sites sites.csv").stdout).toContain("Pole: states 0-2");

  const routed = JSON.parse(box.run("route plan quito rome --sites sites.csv --json").stdout);
  expect(routed.fibre_round_trip_ms).toBeCloseTo(100.26, 2);
  for (const wiring of ["plan", "grid"]) {
    expect(routed.states[1][wiring].round_trip_ms).toBeCloseTo(2 * scored.states[1][wiring].mean_delay_ms, 9);
  }
  expect(box.run("route plan Rome Pole --sites sites.csv").stdout).toContain(
    "no path: Pole has no satellite in service at 25°",
  );
  box.write("plan/links.csv", "a,b,first_state,last_state\n");
  expect(box.run("route plan Rome Quito --sites sites.csv").stdout).toContain("no links join the satellites over Rome");
  expect(box.run("score plan --sites sites.csv").stdout).toContain("Quito to Rome: states 0-2");
}, 30_000);

test("names and flags that cannot be followed are bad input", () => {
  const box = planned();
  for (const [command, message] of [
    ["route plan Hyderabad London", "Hyderabad, PK"],
    ["route plan London london", "two different sites"],
    ["score plan --traffic gravity", "needs --sites"],
    ["score plan --sites cities --grid gdp", "cannot be used with"],
  ]) {
    expect(box.run(command)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  }
}, 30_000);
