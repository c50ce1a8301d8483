import { el } from "../dom.js";
import type { Viewer } from "../viewer.js";
import type { PointPx, View } from "./view.js";

const REACH_PX = 16;

/** Finds and names the satellites of a view. */
export class Pins {
  readonly element = el("div", { class: "pins", "aria-hidden": "true" });

  constructor(
    private readonly view: View,
    private readonly viewer: Viewer,
  ) {}

  /** Null for a satellite that is hidden, or beyond the edge. */
  placeOf(satellite: number): PointPx | null {
    const place = this.view.locate(this.viewer.snapshot.scene.positionsEcefKm, satellite);
    const { clientWidth, clientHeight } = this.view.canvas;
    return place && Math.min(...place) >= 0 && place[0] <= clientWidth && place[1] <= clientHeight ? place : null;
  }

  nearest([x, y]: PointPx): number | null {
    const { positionsEcefKm, levels } = this.viewer.snapshot.scene;
    let [found, foundPx]: [number | null, number] = [null, REACH_PX];
    for (const satellite of levels.keys()) {
      const place = this.view.locate(positionsEcefKm, satellite);
      const apartPx = place ? Math.hypot(place[0] - x, place[1] - y) : Infinity;
      if (apartPx < foundPx) [found, foundPx] = [satellite, apartPx];
    }
    return found;
  }

  /** Marks the selected satellites, and the one under the pointer. */
  show(hovered: number | null = null): void {
    const named = new Set([...this.viewer.choices.selected, ...(hovered === null ? [] : [hovered])]);
    const { clientWidth } = this.view.canvas;
    const pins = [...named].flatMap((satellite) => {
      const place = this.placeOf(satellite);
      if (!place) return [];
      const attributes = {
        class: place[0] > clientWidth / 2 ? "pin leftward" : "pin",
        style: `left:${place[0]}px;top:${place[1]}px`,
      };
      return el("div", attributes, el("span", {}, this.viewer.nameOf(satellite)));
    });
    this.element.replaceChildren(...pins);
    this.view.canvas.style.cursor = hovered === null ? "" : "pointer";
  }
}
