import type { Scores } from "../analysis/score/scores.js";
import type { Measure } from "./measures.js";

/** The page's JSON has the largest number in place of Infinity. */
export const isUnlimited = (throughput: number): boolean => throughput >= Number.MAX_VALUE;

export const NO_GROUND_VALUE = "No value: no demand crosses a link between satellites.";

/** A column of ground.csv. A throughput with no limit cannot be drawn, and counts as having no value. */
function column(name: string, scale = 1): Measure["of"] {
  return ({ ground }) => {
    const value = ground?.[name] ?? null;
    return value === null || isUnlimited(value) ? null : scale * value;
  };
}

/** `unit` is what `throughputUnit` gives. */
export function throughputMeasure(unit: string): Measure {
  return {
    title: "Throughput",
    meaning: `in ${unit}; higher is better`,
    unit: "",
    axis: `Throughput (${unit})`,
    fromZero: true,
    of: column("throughput"),
  };
}

export const MEAN_DELAY: Measure = {
  title: "Mean delay",
  meaning: "one way, weighted by demand",
  unit: " ms",
  axis: "Mean delay (ms)",
  fromZero: false,
  of: column("mean_delay_ms"),
};

export const HIGH_DELAY: Measure = {
  title: "95th percentile",
  meaning: "of the delay",
  unit: " ms",
  axis: "95th percentile of delay (ms)",
  fromZero: false,
  of: column("p95_delay_ms"),
};

export const NOT_SERVED: Measure = {
  title: "Not served",
  meaning: "share of the demand with no path",
  unit: "%",
  axis: "Demand not served (%)",
  fromZero: true,
  of: column("unserved_share", 100),
};

/** Three for a row. Demand that is dropped takes the last place, since it qualifies the other two. */
export function groundMeasures(unit: string, summaries: (Scores | undefined)[]): Measure[] {
  const drops = summaries.some((scores) => (scores?.unserved_share ?? 0) > 0);
  return [throughputMeasure(unit), MEAN_DELAY, drops ? NOT_SERVED : HIGH_DELAY];
}

/** The worst of several states' figures: the least throughput, and the most of the rest. */
export function worstScores(group: Scores[]): Scores {
  const entries = Object.keys(group[0]).map((name) => {
    const values = group.flatMap((scores) => scores[name] ?? []);
    return [name, values.length === 0 ? null : (name === "throughput" ? Math.min : Math.max)(...values)];
  });
  return Object.fromEntries(entries);
}
