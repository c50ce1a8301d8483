import { counted } from "../../metrics/format.js";
import { leadersText } from "../../metrics/ranking.js";
import { chartedIn } from "../../metrics/select.js";
import { qualifierOf } from "../../metrics/tables.js";
import { figurePageHtml, svgFiles } from "../figure-page.js";
import { htmlTable, htmlTables, tag } from "../markup.js";
import { csvOf } from "../plan-row.js";
import { factorsOf, labelOf } from "./factors.js";
import { sweepFigures } from "./figures.js";
import { SWEEP_PAGE, SWEEP_TABLE, type SweepRow } from "./rows.js";
import { reasonsOf, type Sweep, sweepRecords, sweepTables } from "./table.js";

/** A sweep of many orbits can have a warning for each. */
const MAX_WARNINGS = 5;

/** A plan that breaks a rule is never better than one that keeps them, whatever its measures. */
function headline(rows: SweepRow[]): string {
  const valid = rows.filter(({ columns }) => columns.status === "ok");
  const labelled = labelOf(factorsOf(rows));
  const cases = valid.map((row) => ({ label: labelled(row), metrics: row.metrics }));
  const groups = chartedIn(cases.map(({ metrics }) => metrics));
  const count = valid.length === rows.length ? "Every case" : `${valid.length} of ${counted(rows.length, "case")}`;
  const leaders = valid.length > 1 ? ` ${leadersText(groups[0], cases, qualifierOf(groups[0], groups))}` : "";
  return `${count} kept every rule.${leaders}`;
}

/** The text of each of SWEEP_FILES that the sweep has something for. */
export function sweepFiles(sweep: Sweep): Record<string, string> {
  const { name, facts, rows, warnings } = sweep;
  const reasons = reasonsOf(sweep);
  const more = warnings.length - MAX_WARNINGS;
  const cases = sweepTables(sweep);
  const tables = [
    (cases.tables.length > 1 ? "" : tag("h2", "Cases")) + htmlTables(cases),
    reasons.length > 0 ? tag("h2", "What went wrong") + htmlTable([["Cases", "Why"], ...reasons], "prose") : "",
  ];
  const figures = sweepFigures(sweep);
  return {
    ...svgFiles(figures),
    [SWEEP_TABLE]: csvOf(sweepRecords(sweep)),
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
