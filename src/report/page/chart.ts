import * as Plot from "@observablehq/plot";
import { el, whenResized } from "./dom.js";

export type Drawn = ReturnType<typeof Plot.plot>;

export interface Key {
  label: string;
  colour: string;
  shape: "line" | "dashed" | "dotted" | "block" | "dot" | "disc" | "ring" | "cross";
}

export function keyOf({ label, colour, shape }: Key): HTMLElement {
  return el("span", { class: "key" }, el("i", { class: shape, style: `color:${colour}` }), label);
}

/** A titled card whose plot is as wide as its place. */
export class Chart {
  readonly holder = el("div", { class: "plot" });
  readonly element: HTMLElement;
  drawn: Drawn | undefined;
  onDraw: (() => void) | undefined;
  private readonly caption = el("p", { class: "caption" });

  constructor(
    private readonly title: string,
    keys: Key[],
    private readonly content: () => { caption: string; plot: Plot.PlotOptions },
  ) {
    const legend = el("p", { class: "keys" }, ...keys.map(keyOf));
    const heading = el("figcaption", {}, el("h3", {}, title), this.caption);
    this.element = el("figure", { class: "card chart" }, heading, this.holder, legend);
    whenResized(this.holder, () => this.draw());
  }

  draw(): void {
    const { clientWidth: width, clientHeight: height } = this.holder;
    if (width === 0) return;
    const { caption, plot } = this.content();
    const drawn = Plot.plot({
      width,
      height,
      marginTop: 26,
      marginRight: 16,
      marginBottom: 40,
      marginLeft: 50,
      style: { font: "inherit", overflow: "visible" },
      ariaLabel: `${this.title}. ${caption}`,
      ...plot,
      x: { labelArrow: "none", labelAnchor: "center", labelOffset: 36, ticks: width / 80, ...plot.x },
      y: { labelArrow: "none", grid: true, nice: true, ticks: 5, tickSize: 0, ...plot.y },
    });
    this.drawn?.remove();
    this.holder.prepend(drawn);
    this.drawn = drawn;
    this.caption.textContent = caption;
    this.onDraw?.();
  }
}

/** An axis from 0 that keeps its height when every value is 0. */
export const fromZero = (most: number): [number, number] => [0, most || 1];

const SHORT = new Intl.NumberFormat("en-US", { notation: "compact", maximumFractionDigits: 2 });

/** For an axis of counts. */
export function wholeTicks(value: number): string {
  if (!Number.isInteger(value)) return "";
  return value < 1000 ? String(value) : SHORT.format(value);
}
