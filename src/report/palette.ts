import type { Series } from "../metrics/measure.js";

/** Series differ by dash and marker as well as by colour, so they part in grey print and for every kind of eye. */
export interface SeriesStyle {
  colour: string;
  /** An SVG dash array. */
  dash: string;
  symbol: (typeof SYMBOLS)[number];
}

/** Black and white in a saved figure. On a page they follow its theme. */
export const INK = "currentColor";
export const PAPER = "white";

/** Okabe and Ito's colours, without the yellow, which fades on white. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", INK, "#cc79a7", "#e69f00", "#56b4e9"];
const DASHES = ["none", "7 3", "2 2", "9 3 2 3", "4 4", "12 3"];
const SYMBOLS = ["circle", "square", "triangle", "diamond2", "star"] as const;

/** The lists differ in length, so that many styles pass before one comes again. */
export const seriesStyle = (index: number): SeriesStyle => ({
  colour: COLOURS[index % COLOURS.length],
  dash: DASHES[index % DASHES.length],
  symbol: SYMBOLS[index % SYMBOLS.length],
});

/** A series' line, as Plot takes it. Round ends would close the gaps between dashes. */
export const lineOf = ({ colour, dash }: Omit<SeriesStyle, "symbol">, strokeWidth?: number) =>
  ({ stroke: colour, strokeDasharray: dash, strokeWidth, strokeLinecap: "butt" }) as const;

export const PLAN_STYLE = seriesStyle(0);
export const GRID_STYLE = seriesStyle(1);
export const BOUND_STYLE: SeriesStyle = { colour: "#667085", dash: "2 3", symbol: "circle" };

export const SERIES_STYLES: Record<Series, SeriesStyle> = {
  plan: PLAN_STYLE,
  grid: GRID_STYLE,
  random: seriesStyle(4),
  bound: BOUND_STYLE,
};

/** The default method is blue and the grid orange, as in the report. */
const METHOD_ORDER: string[] = ["guided", "grid", "anneal", "nsga2", "random"];

/** Each method looks the same in every figure, unless two plans share one. */
export function planStyles(methods: readonly string[]): SeriesStyle[] {
  const order = [...new Set([...METHOD_ORDER, ...methods])];
  const isShared = new Set(methods).size < methods.length;
  return methods.map((method, at) => seriesStyle(isShared ? at : order.indexOf(method)));
}
