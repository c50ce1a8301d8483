import { figurePageHtml, svgFiles } from "../figure-page.js";
import { htmlTable, tag } from "../markup.js";
import { counted, tabular } from "../quantities.js";
import { factorsOf, figureOf, resultsOf } from "./factors.js";
import { sweepFigures } from "./figures.js";
import { SWEEP_PAGE, SWEEP_TABLE, type SweepRow } from "./rows.js";
import { readableSweep, reasonsOf, type Sweep, sweepCsv, sweepKey } from "./table.js";

/** A sweep of many orbits can have a warning for each. */
const MAX_WARNINGS = 5;

/** A plan that breaks a rule is never better than one that keeps them, whatever its figures. */
function headline(rows: SweepRow[]): string {
  const sound = rows.filter(({ columns }) => columns.status === "ok");
  const factors = factorsOf(rows);
  // Nor is one that drops more of the ground demand.
  const leastLost = Math.min(...sound.map((row) => figureOf(row, "ground_unserved_share") ?? 0));
  const serving = sound.filter((row) => figureOf(row, "ground_unserved_share") === leastLost);
  const prizes = resultsOf(sound).flatMap(({ key, drawn }) => {
    const ranked = key.startsWith("ground_") ? serving : sound;
    const values = ranked.flatMap((row) => figureOf(row, key) ?? []);
    if (!drawn || new Set(values).size < 2) return [];
    const best = drawn.higherIsBetter ? Math.max(...values) : Math.min(...values);
    const [first, ...tied] = ranked.filter((row) => figureOf(row, key) === best);
    const who = factors.map(({ of, said }) => said(of(first))).join(", ");
    return `${drawn.best} (${tabular(best)}${drawn.unit}): ${who}${tied.length > 0 ? `, and ${tied.length} more` : ""}.`;
  });
  const count = sound.length === rows.length ? "Every case" : `${sound.length} of ${counted(rows.length, "case")}`;
  return [`${count} kept every rule.`, ...prizes].join(" ");
}

/** The text of each of SWEEP_FILES that the sweep has something for. */
export function sweepFiles(sweep: Sweep): Record<string, string> {
  const { name, facts, rows, warnings } = sweep;
  const reasons = reasonsOf(sweep);
  const more = warnings.length - MAX_WARNINGS;
  const tables = [
    tag("h2", "Cases") + htmlTable(readableSweep(sweep), "numbers") + tag("p", sweepKey(sweep), "note"),
    reasons.length > 0 ? tag("h2", "What went wrong") + htmlTable([["Cases", "Why"], ...reasons], "prose") : "",
  ];
  const figures = sweepFigures(rows);
  return {
    ...svgFiles(figures),
    [SWEEP_TABLE]: sweepCsv(sweep),
    [SWEEP_PAGE]: figurePageHtml({
      title: `${name}: a sweep of ${counted(rows.length, "case")}`,
      facts,
      headline: headline(rows),
      cautions:
        more > 0
          ? [...warnings.slice(-MAX_WARNINGS), `The command printed ${counted(more, "more warning")}.`]
          : warnings,
      tables: tables.join(""),
      figures,
      figuresFirst: true,
    }),
  };
}
