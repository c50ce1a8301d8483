import { type Beside, beside } from "./wirings.js";

/** Figures by their column's name. Null where one has no value, as when no demand is served. */
export type Scores = Record<string, number | null>;

export interface Column {
  name: string;
  label: string;
  /** How the states' values become one; the mean unless given. */
  overStates?: "worst";
}

/** A stored plan and the grid under some demand. */
export interface Rescored {
  columns: Column[];
  states: (Beside<Scores> & { state: number })[];
  summary: Beside<Scores>;
}

export function summarised(columns: Column[], states: Rescored["states"]): Rescored {
  const summary = beside((wiring) => {
    const entries = columns.map(({ name, overStates }) => {
      const values = states.map((state) => state[wiring][name]).filter((value) => value !== null);
      if (values.length === 0) return [name, null];
      if (overStates === "worst") return [name, values.reduce((most, value) => Math.max(most, value))];
      // One state whose throughput has no limit must not hide the limits of the others.
      const finite = values.filter(Number.isFinite);
      return [name, finite.length > 0 ? finite.reduce((sum, value) => sum + value) / finite.length : Infinity];
    });
    return Object.fromEntries(entries) as Scores;
  });
  return { columns, states, summary };
}
