import type { Edge } from "../../routing/graph.js";
import type { ReportData } from "../data.js";
import { unpack } from "../packing.js";
import type { RunTable } from "../run-table.js";
import { routeOf, type Snapshot, snapshotOf } from "./snapshot.js";

export type LinkFilter = "all" | "busiest" | "new";

export interface Choices {
  /** An index into the frames. */
  frame: number;
  /** No satellite, one whose links are shown, or the two ends of a route. */
  selected: number[];
  filter: LinkFilter;
}

/** A part of the page. It follows the viewer through `watch`. */
export type Section = (viewer: Viewer) => HTMLElement;

/** What the reader is looking at. Changes are drawn once per animation frame, however fast they come. */
export class Viewer {
  readonly choices: Choices = { frame: 0, selected: [], filter: "all" };
  snapshot: Snapshot;
  /** The selected satellite's links, or the selected route's hops. */
  edges: Edge[] = [];
  private readonly table: RunTable;
  private readonly watchers: (() => void)[] = [];
  private pending = false;

  constructor(readonly data: ReportData) {
    this.table = new Uint32Array(unpack(data.runs));
    this.snapshot = snapshotOf(data.problem, this.table, data.frames[0]);
  }

  nameOf(satellite: number): string {
    const { name, id } = this.data.problem.constellation.satellites[satellite];
    return name || id;
  }

  /** Calls back now, and after every change. */
  watch(watcher: () => void): void {
    this.watchers.push(watcher);
    watcher();
  }

  choose(change: Partial<Choices>): void {
    Object.assign(this.choices, change);
    if (!this.pending) requestAnimationFrame(() => this.refresh());
    this.pending = true;
  }

  step(by: number): void {
    this.choose({ frame: Math.max(0, Math.min(this.data.frames.length - 1, this.choices.frame + by)) });
  }

  /** Goes to the frame nearest in time. */
  seek(timeS: number): void {
    const gapsS = this.data.frames.map(({ state }) => Math.abs((state + 0.5) * this.data.problem.span.stateS - timeS));
    this.choose({ frame: gapsS.indexOf(Math.min(...gapsS)) });
  }

  /** A first satellite, then a second for a route, then a first again. Null, or the same one, clears. */
  pick(satellite: number | null): void {
    const { selected } = this.choices;
    if (satellite === null) this.choose({ selected: [] });
    else if (selected.length !== 1) this.choose({ selected: [satellite] });
    else this.choose({ selected: selected[0] === satellite ? [] : [selected[0], satellite] });
  }

  private refresh(): void {
    this.pending = false;
    const frame = this.data.frames[this.choices.frame];
    if (frame !== this.snapshot.frame) this.snapshot = snapshotOf(this.data.problem, this.table, frame);
    const [from, to] = this.choices.selected;
    this.edges = to === undefined ? (this.snapshot.graph[from] ?? []) : routeOf(this.snapshot, from, to);
    for (const watcher of this.watchers) watcher();
  }
}
