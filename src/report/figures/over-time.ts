import * as Plot from "@observablehq/plot";
import { largest, mean, type PlanRecord } from "../../planning/plan-record.js";
import type { Measure } from "../measures.js";
import { groupsOf } from "../plan/thinning.js";
import { measuresOf, timelineNote, timelineOf } from "../plan/timeline.js";
import { timeUnit } from "../quantities.js";
import { axes, figureSvg, type Labelled } from "./svg.js";

export interface PlanSeries extends Labelled {
  record: PlanRecord;
}

type Point = [timeS: number, value: number];

/** Markers on a line, however long it is. */
const MAX_MARKERS = 12;
/** Lines of more states than this tangle, so they are drawn faint beneath their means. */
const MAX_BOLD_STATES = 120;
const MEANS = 24;

const isLong = ({ states }: PlanRecord): boolean => states.length > MAX_BOLD_STATES;

function statePoints(record: PlanRecord, of: Measure["of"]): Point[] {
  return timelineOf(record).flatMap(({ timeS, plan }): Point[] => {
    const value = of(plan);
    return value === null ? [] : [[timeS, value]];
  });
}

function meanPoints({ states, problem, ground }: PlanRecord, of: Measure["of"]): Point[] {
  return groupsOf(states, MEANS).flatMap((group): Point[] => {
    const values = group.flatMap((row) => of(measuresOf(row.state, row, ground?.states[row.state].plan)) ?? []);
    return values.length === 0 ? [] : [[(group[0].state + group.length / 2) * problem.span.stateS, mean(values)]];
  });
}

/** What a caption must add where a plan is long. */
export function overTimeNotes(series: PlanSeries[]): string[] {
  const notes = series.flatMap(({ record }) => {
    const size = Math.ceil(record.states.length / MEANS);
    return isLong(record)
      ? [`Faint lines are states, and bold ones are means of ${size}.`, ...timelineNote(record)]
      : [];
  });
  return [...new Set(notes)];
}

export function overTimeSvg(
  { axis, of, fromZero }: Pick<Measure, "axis" | "of" | "fromZero">,
  series: PlanSeries[],
): string {
  const spanS = largest(series.map(({ record }) => record.states.length * record.problem.span.stateS));
  const unit = timeUnit(spanS);
  const x = ([timeS]: Point) => timeS / unit.seconds;
  const y = ([, value]: Point) => value;
  const lines = series.map(({ record }) => statePoints(record, of));
  const faint = series.map(({ record, colour }, at) =>
    isLong(record) ? Plot.line(lines[at], { x, y, stroke: colour, strokeWidth: 0.6, strokeOpacity: 0.3 }) : null,
  );
  const bold = series.flatMap(({ record, colour, dash, symbol }, at) => {
    const points = isLong(record) ? meanPoints(record, of) : lines[at];
    const stride = Math.ceil(points.length / MAX_MARKERS);
    // Staggered, so that equal lines both show.
    const marked = points.filter((_, point) => point % stride === at % stride);
    return [
      Plot.line(points, { x, y, stroke: colour, strokeDasharray: dash, strokeWidth: 1.6, strokeLinecap: "butt" }),
      Plot.dot(marked, { x, y, symbol, fill: colour, r: 3.2 }),
    ];
  });
  const values = lines.flat().map(y);
  const least = fromZero || values.length === 0 ? 0 : values.reduce((low, value) => Math.min(low, value));
  const panel = axes({
    x: { label: `Time (${unit.name})`, domain: [0, spanS / unit.seconds] },
    y: { label: axis, domain: [0.98 * least, 1.02 * largest(values) || 1], insetBottom: 6 },
    marks: [...faint, ...bold],
  });
  const title = [`${axis} over time.`, ...overTimeNotes(series)].join(" ");
  return figureSvg({ title, legend: series, sample: "both", panels: [panel], panelHeight: 300 });
}
