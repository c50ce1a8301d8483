import { el } from "./dom.js";

export interface Bar {
  label: string;
  value: number;
  text: string;
  colour: string;
}

/** Bars from 0 on one scale, for a card of the class `score`. The first stands out. */
export function bars(rows: Bar[]): HTMLElement {
  const most = Math.max(0, ...rows.map(({ value }) => value)) || 1;
  const cells = rows.flatMap(({ label, value, text, colour }) => [
    el("span", {}, label),
    el("span", { class: "track" }, el("i", { style: `width:${(100 * value) / most}%;background:${colour}` })),
    el("span", { class: "value" }, text),
  ]);
  return el("div", {}, ...cells);
}
