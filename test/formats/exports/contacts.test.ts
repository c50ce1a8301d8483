import fc from "fast-check";
import { expect, test } from "vitest";
import { exportText } from "../../../src/formats/exports/export-plan.js";
import type { Plan } from "../../../src/planning/plan.js";
import { allPairs, walkerInstance } from "../../support/problems.js";
import { linesOf, planOf, type Run, smallPlan } from "./exported.js";

function made(plan: Plan, format: "ion" | "hdtn", rateGbps?: number) {
  const { chunks, warnings } = exportText(plan, { format, out: "-", rateGbps });
  const text = [...chunks].join("");
  return { text, warnings, lines: linesOf(text).filter((line) => !line.startsWith("#")) };
}

/** Reads a contact plan as ionadmin does, failing on anything that it would drop or misread. */
function ionContacts(lines: string[]): number[][] {
  const whole = "(0|[1-9]\\d*)";
  const form = new RegExp(`^a (contact|range) \\+${whole} \\+${whole} ${whole} ${whole} ${whole}$`);
  const [contacts, ranges] = ["contact", "range"].map((kind) =>
    lines.map((line) => form.exec(line)).flatMap((match) => (match[1] === kind ? [match.slice(2).map(Number)] : [])),
  );
  const ranged = new Set(ranges.map((range) => range.slice(0, 4).join()));
  const lastEndS = new Map<string, number>();
  for (const [startS, endS, from, to, rate] of contacts) {
    expect(from >= 1 && to >= 1 && startS < endS && rate >= 1 && rate < 2 ** 32).toBe(true);
    expect(ranged).toContain([startS, endS, Math.min(from, to), Math.max(from, to)].join());
    expect(contacts).toContainEqual([startS, endS, to, from, rate]);
    expect(startS).toBeGreaterThan(lastEndS.get(`${from}-${to}`) ?? -1);
    lastEndS.set(`${from}-${to}`, endS);
  }
  return contacts;
}

test("a link that is up, down and up again has two contacts each way, with the gap kept", async () => {
  const plan = await smallPlan([
    [0, 1, 0, 0],
    [0, 1, 1, 1],
    [0, 1, 3, 4],
  ]);
  const ion = made(plan, "ion");
  expect(ion.lines).toEqual(
    ["+0 +600", "+900 +1500"].flatMap((times) => [
      `a contact ${times} 1 2 125000000`,
      `a contact ${times} 2 1 125000000`,
      `a range ${times} 1 2 0`,
    ]),
  );
  expect(ion.warnings).toEqual([expect.stringContaining("1 Gbit/s")]);
  const hdtn = made(plan, "hdtn", 2.5);
  const same = { rateBitsPerSec: 2_500_000_000, owlt: 1 };
  expect([JSON.parse(hdtn.text).contacts, hdtn.warnings]).toEqual([
    [
      { contact: 0, source: 1, dest: 2, startTime: 0, endTime: 600, ...same },
      { contact: 1, source: 2, dest: 1, startTime: 0, endTime: 600, ...same },
      { contact: 2, source: 1, dest: 2, startTime: 900, endTime: 1500, ...same },
      { contact: 3, source: 2, dest: 1, startTime: 900, endTime: 1500, ...same },
    ],
    [],
  ]);
});

test("contacts wait for setup and follow the capacities, within ION's 32 bits", async () => {
  const capped = [{ link: [0, 1], capacity_gbps: 8, from_s: 600, until_s: 900 }];
  const plan = await smallPlan([[0, 1, 1, 3]], { links: { setup_s: 30, capacity_gbps: 100, capped } });
  const ion = made(plan, "ion");
  expect(ionContacts(ion.lines).filter(([, , from]) => from === 1)).toEqual([
    [330, 600, 1, 2, 4_294_967_295],
    [601, 900, 1, 2, 1e9],
    [901, 1200, 1, 2, 4_294_967_295],
  ]);
  expect(ion.warnings.join("\n")).toMatch(/pauses 1 s.*\n.*capped/);
  const { contacts } = JSON.parse(made(plan, "hdtn").text);
  const oneWay = contacts.filter(({ source }) => source === 1);
  expect(oneWay.map((each) => [each.startTime, each.endTime, each.rateBitsPerSec])).toEqual([
    [330, 600, 1e11],
    [600, 900, 8e9],
    [900, 1200, 1e11],
  ]);
});

test("more contacts than ION's default memory holds are warned of, with sizes that hold them", () => {
  const { problem } = walkerInstance({ planes: 10, perPlane: 10 });
  const runs = allPairs(100).map(([a, b]): Run => [a, b, 0, 0]);
  expect(made(planOf(problem, runs.slice(0, 4000)), "ion", 1).warnings).toEqual([]);
  // 9,900 contacts take 297,000 words of the 60% that bundles leave, and 5,247,000 bytes, beside the defaults.
  expect(made(planOf(problem, runs), "ion", 1).warnings).toEqual([
    expect.stringMatching(/^9900 contacts.*"heapWords 800000" and "wmSize 10300000"/),
  ]);
});

test("light time is rounded to whole seconds", () => {
  const far = walkerInstance({ planes: 1, perPlane: 3, phasing: 0, altitudeKm: 300_000 }).problem;
  expect(JSON.parse(made(planOf(far, [[0, 1, 0, 0]]), "hdtn").text).contacts[0].owlt).toBe(2);
  const { problem } = walkerInstance({ planes: 1, perPlane: 3, phasing: 0, altitudeKm: 100_000 });
  expect(made(planOf(problem, [[0, 1, 0, 0]]), "ion").lines[2]).toBe("a range +0 +300 1 2 1");
});

test("whatever the links and the state's length, contacts hold exactly the whole seconds of service", () => {
  const ups = fc.array(fc.boolean(), { minLength: 12, maxLength: 12 });
  const property = fc.property(
    ups,
    fc.constantFrom(10, 11, 25, 70),
    fc.constantFrom(0, 4),
    (up, tenths, setupTenths) => {
      const { problem } = walkerInstance(
        {},
        { stateS: tenths / 10, states: 12, setupS: setupTenths / 10 || undefined },
      );
      const plan = planOf(
        problem,
        up.flatMap((isUp, state): Run[] => (isUp ? [[2, 5, state, state]] : [])),
      );
      const carries = (tenth: number, state = Math.floor(tenth / tenths)) =>
        up[state] && (state === 0 || up[state - 1] || tenth % tenths >= setupTenths);
      const seconds = [...Array(90).keys()];
      const expected = seconds.filter((second) => [...Array(10).keys()].every((tenth) => carries(10 * second + tenth)));
      const hdtn = JSON.parse(made(plan, "hdtn").text).contacts.map((each) => [each.startTime, each.endTime]);
      for (const contacts of [ionContacts(made(plan, "ion").lines), hdtn]) {
        expect(seconds.filter((second) => contacts.some(([from, to]) => from <= second && second < to))).toEqual(
          expected,
        );
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test("a contact too short to write is counted", () => {
  const { problem } = walkerInstance({}, { stateS: 1, setupS: 0.5 });
  const { lines, warnings } = made(planOf(problem, [[0, 1, 1, 1]]), "ion", 1);
  expect([lines, warnings]).toEqual([[], ["Contacts that hold no whole second are left out: 1 each way."]]);
});
