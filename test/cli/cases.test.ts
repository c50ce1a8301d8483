// Faults that other constellation tools have had, as they would show at the command line.
import { expect, test } from "vitest";
import { Sandbox, walker } from "../support/cli.js";

const onePlane = (size: number, altitudeKm: number) =>
  walker({ planes: 1, per_plane: size, phasing: 0, inclination_deg: 86.4, altitude_km: altitudeKm });

test("one plane of 11 at 780 km has 11 links of about 4,033 km", () => {
  const box = new Sandbox();
  expect(box.plan(onePlane(11, 780), "").status).toBe(0);
  expect(box.rows("plan/links.csv")).toHaveLength(11);
  expect(Number(box.rows("plan/states.csv")[0].max_link_km)).toBeCloseTo(4033, 0);
});

test("one plane at 550 km has no link with 8 satellites, and 9 links with 9", () => {
  const box = new Sandbox();
  expect(box.plan(onePlane(8, 550), "")).toMatchObject({ status: 1, stderr: expect.stringMatching(/error: .*graz/s) });
  expect(box.plan(onePlane(9, 550), "--force").status).toBe(0);
  expect(box.rows("plan/links.csv")).toHaveLength(9);
});

test.each([
  ["grid", 2, 6],
  ["guided", 2, 6],
  ["grid", 6, 2],
  ["guided", 6, 2],
])("%s on %i planes of %i has no link twice and none to itself", (method, planes, size) => {
  const box = new Sandbox();
  box.plan(walker({ planes, per_plane: size, altitude_km: 20_000 }), `--method ${method} --states 1`);
  const links = box.rows("plan/links.csv");
  expect(links.length).toBeGreaterThanOrEqual(12);
  expect(links.filter(({ a, b }) => Number(a) >= Number(b))).toEqual([]);
  expect(new Set(links.map(({ a, b }) => `${a}-${b}`)).size).toBe(links.length);
});

test("53:24/4/0, where satellites meet, gives a warning and no NaN", () => {
  const box = new Sandbox();
  const shell = { planes: 4, per_plane: 6, phasing: 0, inclination_deg: 53 };
  const { status, stdout, stderr } = box.plan(walker(shell), "--effort quick");
  expect(status).toBe(0);
  expect(stderr).toMatch(/warning: .*(meet|collide)/);
  // The report's libraries use these words in their code.
  const { "report.html": _, ...files } = box.contents("plan");
  expect(stdout + Object.values(files).join()).not.toMatch(/NaN|Infinity|∞/);
  expect(box.run("verify plan")).toMatchObject({ status: 0 });
});

test("four satellites with one terminal each cannot be connected", () => {
  const box = new Sandbox();
  const shell = { planes: 1, per_plane: 4, phasing: 0, altitude_km: 20_000 };
  const ran = box.plan(walker(shell, { links: { terminals: 1, intra_plane: "free" } }), "");
  expect(ran).toMatchObject({ status: 1, stderr: expect.stringMatching(/error: .*terminal/) });
  expect(box.list()).toEqual(["scenario.json"]);
});

test("a split plan is written, with its states named and exit status 1", () => {
  const box = new Sandbox();
  // One satellite starts 1,000 km above the other, and drifts out of range after about 820 s.
  const shells = [1000, 2000].map((km) => ({ planes: 1, per_plane: 1, inclination_deg: 0, altitude_km: km }));
  const ran = box.plan({ constellation: { shells }, time: { state_s: 300, states: 5 }, links: { max_range_km: 1500 } });
  expect(ran).toMatchObject({ status: 1, stderr: expect.stringMatching(/split in states 2-4\. .*cut off/) });
  expect(box.run("verify plan")).toMatchObject({ status: 1, stdout: expect.stringContaining("cut off") });
});

test("an altitude in metres is refused, naming the field and the unit", () => {
  const ran = new Sandbox().plan(walker({ altitude_km: 550_000 }));
  expect(ran).toMatchObject({ status: 2, stderr: expect.stringMatching(/altitude_km.*metres/) });
});

test.each([
  ["", "empty"],
  ["No data for that group today", "No data for that group today"],
  ["<!DOCTYPE html><html><body>Busy</body></html>", "<!DOCTYPE html>"],
])("elements of '%s' are refused, quoting what was found", (content, quoted) => {
  const box = new Sandbox();
  box.write("sets.tle", content);
  expect(box.run("plan sets.tle --out plan")).toMatchObject({ status: 2, stderr: expect.stringContaining(quoted) });
});
