import { readFileSync } from "node:fs";
import { json2satrec, type SatRec, sgp4, twoline2satrec } from "satellite.js";
import { type ExportOptions, exportPlan } from "../../../src/formats/exports/export-plan.js";
import { DEFAULT_OPTIONS } from "../../../src/model/options.js";
import type { Problem } from "../../../src/model/problem.js";
import { Positions } from "../../../src/orbits/positions.js";
import type { Plan } from "../../../src/planning/plan.js";
import { Sandbox } from "../../support/cli.js";
import { entry, ommCsv, ring } from "../../support/element-sets.js";
import { inputFiles } from "../../support/input-files.js";
import { load, small } from "../../support/limited-plan.js";

export type Run = [a: number, b: number, firstState: number, lastState: number];

/** A plan of exactly these links. Exports take them as they are, so they need keep no rule. */
export function planOf(problem: Problem, runs: Run[]): Plan {
  const rows = runs.map(([a, b, firstState, lastState], at) => ({ a, b, firstState, lastState, line: at + 2 }));
  const nothing = { excluded: [], metricRows: [], fronts: [], cycleChanges: null };
  return { name: "test", problem, options: DEFAULT_OPTIONS, runs: rows, ...nothing };
}

/** Of 24 satellites over five states of 300 s, unless `keys` say otherwise. */
export const smallPlan = async (runs: Run[], keys: object = {}) => planOf((await load(small(keys))).problem, runs);

/** Two rings of element sets whose epochs and drag differ, planned from six hours after the first. */
export function elementsScenario(firstId = 1): object {
  const entries = [...ring(firstId, 9, 1200, 80, 0), ...ring(firstId + 9, 9, 1200, 80, 20)].map(
    ({ id, elements }, at) =>
      entry(id, { ...elements, epochMs: elements.epochMs + 1234.567 * at, bstarPerEarthRadius: 1e-4 * (at - 1) }),
  );
  const elements = inputFiles({ "sets.csv": ommCsv(entries) });
  return { constellation: { elements }, time: { start: "2026-03-14T12:00:00Z", state_s: 60, states: 3 } };
}

export async function exported(plan: Plan, options: Omit<ExportOptions, "out">, name = "out") {
  const box = new Sandbox();
  const result = await exportPlan(plan, { ...options, out: box.path(name) });
  return { ...result, box, read: (...parts: string[]) => readFileSync(box.path(name, ...parts), "utf8") };
}

export const linesOf = (text: string) => text.split("\n").slice(0, -1);

/** satellite.js's own reading of each set of three lines. */
export function recordsOf(lines: string[]): SatRec[] {
  return lines.flatMap((_, at) => (at % 3 === 0 ? [twoline2satrec(lines[at + 1], lines[at + 2])] : []));
}

export const ommRecordsOf = (json: string): SatRec[] => JSON.parse(json).map((record) => json2satrec(record));

export function sgp4Km(record: SatRec, unixMs: number): number[] {
  const { x, y, z } = sgp4(record, (unixMs / 86_400_000 + 2440587.5 - record.jdsatepoch) * 1440).position;
  return [x, y, z];
}

export const apartKm = (p: ArrayLike<number>, q: ArrayLike<number>) =>
  Math.hypot(p[0] - q[0], p[1] - q[1], p[2] - q[2]);

/** The furthest that any record is from the plan's satellite, looking 20 times from `startS` to `endS`. */
export function worstKm({ problem: { constellation } }: Plan, records: SatRec[], startS: number, endS: number): number {
  const positions = new Positions(constellation);
  const misses = Array.from({ length: 21 }, (_, step) => startS + ((endS - startS) * step) / 20).flatMap((timeS) => {
    const oursKm = positions.temeKm(timeS);
    return records.map((record, at) =>
      apartKm(sgp4Km(record, constellation.startMs + 1000 * timeS), oursKm.subarray(3 * at)),
    );
  });
  return Math.max(...misses);
}

export const HOSTILE_NAMES = [
  '=HYPERLINK("x"),1',
  "<b>a & b</b>]]>",
  "1 00005U x\r\nname\u0007",
  "# Zoë\u00a0卫星",
  "0 zero",
];

export function withNames(plan: Plan, names: string[]): Plan {
  for (const [index, name] of names.entries()) plan.problem.constellation.satellites[index].name = name;
  return plan;
}
