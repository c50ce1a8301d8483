import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { explainLink } from "../../src/analysis/explain.js";
import { scheduleCsv } from "../../src/formats/exports/schedule.js";
import type { Plan } from "../../src/planning/plan.js";
import { planned, runsIn, small, statesOf, storedIn } from "../support/limited-plan.js";

const rowsOf = (plan: Plan): Record<string, string>[] => parse([...scheduleCsv(plan)].join(""), { columns: true });

test.each([0, 30])("obeying the schedule gives the plan's links, with setup_s %d", async (setup_s) => {
  const { plan } = await planned(small({ links: { setup_s } }), { method: "random" });
  const rows = rowsOf(plan);
  for (const state of statesOf(plan)) {
    const aims = new Map<string, string>();
    for (const row of rows.filter(({ time_s }) => Number(time_s) <= storedIn(plan, state).start_s)) {
      const [own, partner] = [`${row.index}/${row.terminal}`, `${row.partner_index}/${row.partner_terminal}`];
      expect(aims.get(own)).toBe(row.command === "release" ? partner : undefined);
      if (row.command === "release") aims.delete(own);
      else aims.set(own, partner);
    }
    for (const [own, partner] of aims) expect(aims.get(partner)).toBe(own);
    const ends = [...aims].map((pair) => pair.map((end) => end.split("/")[0]).join("-"));
    expect(ends.sort()).toEqual(
      runsIn(plan, state)
        .flatMap(({ a, b }) => [`${a}-${b}`, `${b}-${a}`])
        .sort(),
    );
  }
  expect(rows[0]).toMatchObject({ time_s: `${0 - setup_s}`, ready_s: "0" });
  const later = rows.find(({ time_s, command }) => time_s === "300" && command === "acquire");
  expect(later).toMatchObject({ time_utc: "2026-01-01T00:05:00Z", ready_s: `${300 + setup_s}` });
});

test("a schedule that no terminal could obey is refused", async () => {
  const { plan } = await planned(small({ links: { setup_s: 30 } }), { method: "grid" });
  plan.runs[1].terminals = plan.runs[0].terminals;
  expect(() => scheduleCsv(plan)).toThrow("links.csv line 3: satellite 0 has no free terminal");
  plan.runs[1].b = 99;
  expect(() => scheduleCsv(plan)).toThrow("links.csv line 3: there is no satellite 99");
});

test("explain gives the reason for each kind of pair", async () => {
  const outages = [
    { link: [2, 3], from_s: 300 },
    ...[0, 1, 2, 3].map((terminal) => ({
      satellite: 12,
      terminal,
      from_s: 1200 - 300 * (terminal % 2),
      until_s: 1500 - 300 * (terminal % 2),
    })),
  ];
  const { plan } = await planned(small({ outages }), { method: "grid" });
  const said = (a: number, b: number, state: number) => Object.values(explainLink(plan, a, b, state)).join(": ");
  expect(said(1, 0, 2)).toMatch(
    /^linked: the link is held from state 0 to 4, with terminal \d of 0 and terminal \d of 1$/,
  );
  expect(said(0, 2, 0)).toContain("impossible: they share a plane but are not neighbours");
  expect(said(2, 3, 1)).toBe("impossible: the link is out from state 1 on");
  expect(said(12, 13, 4)).toBe(
    "impossible: a link keeps the terminals that it had, and terminal 0 of satellite 12 is out",
  );
  expect([...Array(24).keys()].map((other) => said(0, other, 0))).toContainEqual(
    expect.stringMatching(
      /^possible: every terminal of 0 that could serve is taken, for 1 \(fixed\), 5 \(fixed\), \d+, \d+/,
    ),
  );
  const [{ a, b }] = plan.runs.splice(2, 1);
  expect(said(a, b, 0)).toContain("possible: the grid method did not choose the link");
});
