import * as Plot from "@observablehq/plot";
import { axes } from "../figures/layout.js";
import { el } from "./dom.js";
import { saveButtons } from "./save.js";

export interface Bar {
  label: string;
  value: number | null;
  text: string;
  colour: string;
}

/** For a saved figure, in its pixels. */
const BAR_PX = 30;
const LETTER_PX = 7.5;
const AXIS_PX = 58;
const roomPx = (texts: string[]): number => 24 + LETTER_PX * Math.max(...texts.map(({ length }) => length));

/** Bars from 0 on one scale, for a card of the class `score`. The first stands out. `axis` gives the unit. */
export function bars(name: string, axis: string, rows: Bar[]): HTMLElement[] {
  const most = Math.max(0, ...rows.map(({ value }) => value ?? 0)) || 1;
  const cells = rows.flatMap(({ label, value, text, colour }) => [
    el("span", {}, label),
    el("span", { class: "track" }, el("i", { style: `width:${(100 * (value ?? 0)) / most}%;background:${colour}` })),
    el("span", { class: "value" }, text),
  ]);
  const save = saveButtons(name, () => {
    const place = { x: ({ value }: Bar) => value ?? 0, y: "label" };
    const panel = axes({
      marginLeft: roomPx(rows.map(({ label }) => label)),
      x: { label: axis, domain: [0, most], insetRight: roomPx(rows.map(({ text }) => text)), ticks: 4 },
      y: { label: null, domain: rows.map(({ label }) => label), grid: false, ticks: undefined, padding: 0.3 },
      color: { type: "identity" },
      marks: [
        Plot.barX(rows, { ...place, fill: "colour" }),
        Plot.text(rows, { ...place, text: "text", textAnchor: "start", dx: 6 }),
      ],
    });
    return {
      title: name,
      panels: [panel],
      panelHeight: AXIS_PX + BAR_PX * rows.length,
      rows: rows.map(({ label, value }) => ({ Series: label, [axis]: value })),
    };
  });
  return [el("div", {}, ...cells), save];
}
