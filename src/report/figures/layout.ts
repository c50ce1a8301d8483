// Figures for print: each is one SVG file with its legend inside, real text, and no style sheet.
import * as Plot from "@observablehq/plot";
import { tag, withoutControls } from "../markup.js";
import { INK, PAPER, type SeriesStyle } from "../palette.js";

/** At a journal's column of 3.5 inches, the text is 7 points. */
export const WIDTH = 504;
const FONT = 14;
const ROW = 20;
const SAMPLE = 30;
/** Nothing here can measure text, so this is a generous mean. */
const LETTER = 0.56 * FONT;
const MAX_LETTERS = 48;

export interface Labelled extends SeriesStyle {
  label: string;
  /** In place of the layout's. A ring is a hollow symbol. */
  sample?: Layout["sample"] | "ring";
}

export interface Layout {
  title: string;
  legend?: Labelled[];
  /** What the legend's samples show. */
  sample?: "line" | "symbol" | "both";
  panels: Plot.PlotOptions[];
  panelHeight?: number;
  columns?: number;
}

function panelSvg(document: Document, options: Plot.PlotOptions, x: number, y: number): string {
  const svg = Plot.plot({ ...options, document });
  svg.querySelector("style")?.remove();
  // XML lacks this entity of HTML.
  const markup = withoutControls(svg.innerHTML).replaceAll("&nbsp;", "&#160;");
  return `<g transform="translate(${x},${y})">${markup}</g>\n`;
}

function legendPanel({ legend = [], sample: usual = "both" }: Layout): Plot.PlotOptions & { height: number } {
  let x = 8;
  let y = ROW / 2 + 4;
  const marks = legend.flatMap(({ label, colour, dash, symbol, sample = usual }) => {
    const letters = [...label.replace(/\s/g, " ")];
    // Long labels are paths, which differ at their ends.
    const text = letters.length > MAX_LETTERS ? `…${letters.slice(1 - MAX_LETTERS).join("")}` : letters.join("");
    const width = SAMPLE + 20 + LETTER * text.length;
    if (x + width > WIDTH) {
      x = 8;
      y = y + ROW;
    }
    const left = x;
    x += width;
    const stroke = { stroke: colour, strokeDasharray: dash, strokeWidth: 1.8 };
    const paint = sample === "ring" ? { stroke: colour } : { fill: colour };
    return [
      sample === "line" || sample === "both" ? Plot.ruleY([y], { x1: left, x2: left + SAMPLE, ...stroke }) : null,
      sample === "line" ? null : Plot.dot([[left + SAMPLE / 2, y]], { symbol, ...paint, r: 4.5 }),
      Plot.text([[left + SAMPLE + 5, y]], { text: () => text, textAnchor: "start" }),
    ];
  });
  const pixels = { type: "identity", axis: null } as const;
  return { width: WIDTH, height: legend.length > 0 ? y + ROW / 2 : 0, x: pixels, y: pixels, marks };
}

/** A framed panel with the labels along its axes, as journals set them. */
export function axes({ x, y, marks = [], ...rest }: Plot.PlotOptions): Plot.PlotOptions {
  const axis = { labelAnchor: "center", labelArrow: "none", tickSize: 4 } as const;
  return {
    marginTop: 12,
    marginRight: 20,
    marginBottom: 46,
    marginLeft: 74,
    ...rest,
    x: { ...axis, ticks: 6, labelOffset: 40, ...x },
    y: { ...axis, ticks: 5, labelOffset: 70, nice: true, grid: true, ...y },
    marks: [Plot.frame(), ...marks],
  };
}

/** `document` is the browser's, or one that stands in for it. */
export function layoutSvg(layout: Layout, document: Document): string {
  const { title, panels, panelHeight = 300, columns = 1 } = layout;
  const legend = legendPanel(layout);
  const width = WIDTH / columns;
  const height = legend.height + panelHeight * Math.ceil(panels.length / columns);
  const drawn = panels.map((panel, at) =>
    panelSvg(
      document,
      { ...panel, width, height: panelHeight },
      width * (at % columns),
      legend.height + panelHeight * Math.floor(at / columns),
    ),
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img" color="#000" fill="${INK}" font-family="Helvetica, Arial, sans-serif" font-size="${FONT}" text-anchor="middle">
${tag("title", title)}
<rect width="${WIDTH}" height="${height}" fill="${PAPER}"/>
${legend.height > 0 ? panelSvg(document, legend, 0, 0) : ""}${drawn.join("")}</svg>
`;
}
