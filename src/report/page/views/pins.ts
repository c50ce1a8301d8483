import { el } from "../dom.js";
import type { Viewer } from "../viewer.js";
import { linkAt } from "./link-at.js";
import type { PointPx, View } from "./view.js";

const REACH_PX = 16;
/** A place this near is what a click means, even where a link is nearer. */
const CLOSE_PX = 7;
const FAVOUR_PX = 4;
/** The room that a usual name needs beside its pin. */
const NAME_PX = 140;

/** Finds and names the satellites and sites of a view. */
export class Pins {
  readonly element = el("div", { class: "pins", "aria-hidden": "true" });

  constructor(
    private readonly view: View,
    private readonly viewer: Viewer,
  ) {}

  /** Null for a place that is hidden, or beyond the edge. */
  pointOf(place: number): PointPx | null {
    const point = this.view.locate(this.viewer.shownState.placesEcefKm, place);
    const { clientWidth, clientHeight } = this.view.canvas;
    return point && Math.min(...point) >= 0 && point[0] <= clientWidth && point[1] <= clientHeight ? point : null;
  }

  /** Satellites crowd round a site, so a site is favoured, unless it is a second satellite that is wanted. */
  nearest([x, y]: PointPx, reachPx = REACH_PX): number | null {
    const { shownState, places, choices, showsSites } = this.viewer;
    const [first] = choices.selected.length === 1 ? choices.selected : [];
    const favourPx = first === undefined ? FAVOUR_PX : places.isSite(first) ? 2 * FAVOUR_PX : 0;
    let found: number | null = null;
    let foundPx: number = Infinity;
    for (let place = 0; place < (showsSites ? shownState.placesEcefKm.length / 3 : places.satellites); place++) {
      const point = this.view.locate(shownState.placesEcefKm, place);
      const apartPx = point ? Math.hypot(point[0] - x, point[1] - y) : Infinity;
      const seemsPx = places.isSite(place) ? apartPx - favourPx : apartPx;
      if (apartPx < reachPx && seemsPx < foundPx) {
        found = place;
        foundPx = seemsPx;
      }
    }
    return found;
  }

  /** Selects what is at a point. While a route's second end is wanted, any place in reach comes before a link. */
  click(atPx: PointPx): void {
    const isClose = this.nearest(atPx, this.viewer.choices.selected.length === 1 ? REACH_PX : CLOSE_PX) !== null;
    const ends = isClose ? null : linkAt(this.view, this.viewer, atPx);
    if (ends) this.viewer.choose({ selected: ends, isLink: true });
    else this.viewer.pick(this.nearest(atPx));
  }

  /** Marks the selected places, and the one under the pointer. */
  show(hovered: number | null = null): void {
    const named = new Set([...this.viewer.choices.selected, ...(hovered === null ? [] : [hovered])]);
    const { clientWidth } = this.view.canvas;
    const xs = this.viewer.choices.selected.flatMap((place) => this.pointOf(place)?.[0] ?? []);
    // The two ends of a route are named on their outer sides, where there is room, which leaves the route in sight.
    const isLeftward = (x: number) =>
      xs.length === 2 && Math.min(x, clientWidth - x) > NAME_PX ? x < (xs[0] + xs[1]) / 2 : x > clientWidth / 2;
    const pins = [...named].flatMap((place) => {
      const point = this.pointOf(place);
      if (!point) return [];
      const attributes = {
        class: isLeftward(point[0]) ? "pin leftward" : "pin",
        style: `left:${point[0]}px;top:${point[1]}px`,
      };
      return el("div", attributes, el("span", {}, this.viewer.places.nameOf(place)));
    });
    this.element.replaceChildren(...pins);
    this.view.canvas.style.cursor = hovered === null ? "" : "pointer";
  }
}
