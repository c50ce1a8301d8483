import { type ByWiring, byWiring } from "../../metrics/measure.js";
import type { Edge } from "../../routing/graph.js";
import type { ReportData } from "../plan/data.js";
import { unpack } from "../plan/packing.js";
import type { RunTable } from "../plan/run-table.js";
import { Places } from "./places.js";
import { routeOf, type ShownState, shownStateOf } from "./shown-state.js";
import { SiteRoutes, type Trip } from "./site-routes.js";

export type LinkFilter = "all" | "busiest" | "new";

export interface Choices {
  /** An index into the frames. */
  frame: number;
  /** No place, one whose links are shown, or the two ends of a route: both satellites, or both sites. */
  selected: number[];
  /** The two selected satellites stand for the link between them, and not for a route. */
  isLink: boolean;
  filter: LinkFilter;
  wiring: ShownState["wiring"];
}

/** A part of the page. It follows the viewer through `watch`. */
export type Section = (viewer: Viewer) => HTMLElement;

/** What the reader is looking at. Changes are drawn once per animation frame, however fast they come. */
export class Viewer {
  readonly choices: Choices = { frame: 0, selected: [], isLink: false, filter: "all", wiring: "plan" };
  shownState: ShownState;
  /** The selected place's links, or the selected route's hops. */
  edges: Edge[] = [];
  /** Where two sites are selected. */
  trip: Trip | null = null;
  readonly places: Places;
  readonly routes: SiteRoutes;
  private readonly tables: ByWiring<RunTable>;
  private readonly watchers: (() => void)[] = [];
  private pending = false;

  constructor(readonly data: ReportData) {
    this.tables = byWiring((wiring) => new Uint32Array(unpack(wiring === "plan" ? data.runs : data.gridRuns)));
    this.places = new Places(data);
    this.routes = new SiteRoutes(data, this.places, this.tables.plan);
    this.shownState = shownStateOf(data, this.places, this.tables.plan, data.frames[0], "plan");
  }

  /** Cities that only stand in for sites stay out of the way until one is selected. */
  get showsSites(): boolean {
    return this.data.sites.own || this.places.isSite(this.choices.selected[0]);
  }

  /** One frame in this many can be shown. */
  get stride(): number {
    return this.choices.wiring === "grid" ? this.data.gridStride : 1;
  }

  /** Calls back now, and after every change. */
  watch(watcher: () => void): void {
    this.watchers.push(watcher);
    watcher();
  }

  choose(change: Partial<Choices>): void {
    Object.assign(this.choices, change.selected && { isLink: false }, change);
    if (!this.pending) requestAnimationFrame(() => this.refresh());
    this.pending = true;
  }

  step(by: number): void {
    this.choose({ frame: Math.max(0, Math.min(this.data.frames.length - 1, this.choices.frame + by * this.stride)) });
  }

  /** Goes to the frame nearest in time. */
  seek(timeS: number): void {
    const gapsS = this.data.frames.map(({ state }) => Math.abs((state + 0.5) * this.data.problem.span.stateS - timeS));
    this.choose({ frame: gapsS.indexOf(Math.min(...gapsS)) });
  }

  /** A first place, then a second of its kind for a route, then a first again. Null, or the same one, clears. */
  pick(place: number | null): void {
    const { selected } = this.choices;
    const isSecond =
      selected.length === 1 && this.places.isSite(selected[0]) === this.places.isSite(place ?? undefined);
    if (place === null) this.choose({ selected: [] });
    else if (!isSecond) this.choose({ selected: [place] });
    else this.choose({ selected: selected[0] === place ? [] : [selected[0], place] });
  }

  private refresh(): void {
    this.pending = false;
    const { data, places, routes, choices } = this;
    const frame = data.frames[choices.frame - (choices.frame % this.stride)];
    const { wiring } = choices;
    if (frame.state !== this.shownState.frame.state || wiring !== this.shownState.wiring) {
      this.shownState = shownStateOf(data, places, this.tables[wiring], frame, wiring);
    }
    const { shownState } = this;
    const [from, to] = choices.selected;
    this.trip = places.isSite(to) ? routes.tripBetween(shownState, from, to) : null;
    if (this.trip) this.edges = routes.hopsOf(shownState, this.trip, from, to);
    else if (places.isSite(from)) this.edges = routes.upwardFrom(shownState, from);
    else if (choices.isLink) this.edges = shownState.graph[from].filter((edge) => edge.to === to);
    else this.edges = to === undefined ? (shownState.graph[from] ?? []) : routeOf(shownState, from, to);
    for (const watcher of this.watchers) watcher();
  }
}
