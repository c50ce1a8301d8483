import type { ComparedPlan } from "../../analysis/compare/comparable.js";
import { type Figure, figurePageHtml, svgFiles } from "../figure-page.js";
import { overTimeNotes, overTimeSvg } from "../figures/over-time.js";
import { tradeOffSvg } from "../figures/trade-off.js";
import { htmlTable, tag } from "../markup.js";
import { MEASURES, NEW_LINKS, PEAK_LOAD, WORST_DELAY } from "../measures.js";
import { planStyles } from "../palette.js";
import { counted, utc } from "../quantities.js";
import { type Comparison, comparisonCsv, comparisonJson, comparisonTables } from "./comparison.js";
import { groundFigures, groundLeaders } from "./ground.js";

const LIST = new Intl.ListFormat("en-GB");

function leaders(comparedPlans: ComparedPlan[]): string {
  // A split network is never better than a connected one, whatever its figures.
  const fewestSplit = Math.min(...comparedPlans.map(({ record }) => record.means.plan.splitStates));
  const ranked = comparedPlans.filter(({ record }) => record.means.plan.splitStates === fewestSplit);
  const prizes = MEASURES.map((measure) => {
    const values = ranked.map(({ record }) => measure.of(record.means.plan) ?? 0);
    const best = ranked.filter((_, at) => values[at] === Math.min(...values)).map(({ label }) => label);
    const prize = measure === NEW_LINKS ? "Fewest new links" : `Lowest ${measure.title.toLowerCase()}`;
    return `${prize}: ${best.length === comparedPlans.length ? "all equal" : LIST.format(best)}.`;
  });
  return prizes.join(" ") + (ranked.length < comparedPlans.length ? " Plans split in more states are not ranked." : "");
}

function figuresOf({ comparedPlans, onGround }: Comparison): Figure[] {
  const styles = planStyles(comparedPlans.map(({ record }) => record.options.method));
  const series = comparedPlans.map((compared, at) => ({ ...compared, ...styles[at] }));
  const overTime = Object.entries({ load: PEAK_LOAD, delay: WORST_DELAY, changes: NEW_LINKS }).map(
    ([name, measure]) => ({
      file: `${name}.svg`,
      title: measure.title,
      caption: [`Over time: ${measure.meaning}.`, ...overTimeNotes(series)].join(" "),
      svg: overTimeSvg(measure, series),
    }),
  );
  const caption = "Large marks are means, and small ones are states. The lower left is best.";
  const inSpace = [
    ...overTime,
    { file: "trade-off.svg", title: "Load against delay", caption, svg: tradeOffSvg(series) },
  ];
  if (!onGround) return inSpace;
  const said = (title: string) => (title === NEW_LINKS.title ? title : `${title}, between satellites`);
  return [...groundFigures(series), ...inSpace.map((figure) => ({ ...figure, title: said(figure.title) }))];
}

/** The text of each of COMPARISON_FILES, and of GROUND_FIGURE_FILES where they apply. */
export function comparisonFiles(comparison: Comparison): Record<string, string> {
  const { comparedPlans, onGround, cautions } = comparison;
  const { name, problem } = comparedPlans[0].record;
  const figures = figuresOf(comparison);
  const tables = comparisonTables(comparison).map(
    ({ title, rows, key }) => (title ? tag("h2", title) : "") + htmlTable(rows, "numbers") + tag("p", key, "note"),
  );
  return {
    ...svgFiles(figures),
    "compare.csv": comparisonCsv(comparison),
    "compare.json": `${JSON.stringify(comparisonJson(comparison), null, 2)}\n`,
    "compare.html": figurePageHtml({
      title: `${name}: ${counted(comparedPlans.length, "plan")} compared`,
      facts: [
        counted(problem.constellation.satellites.length, "satellite"),
        `from ${utc(problem.constellation.startMs)}`,
      ],
      headline: onGround ? groundLeaders(comparedPlans) : leaders(comparedPlans),
      cautions,
      tables: tables.join(""),
      figures,
    }),
  };
}
