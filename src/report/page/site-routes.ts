import { type Fibre, fibreBetween, type Route, routerBetween } from "../../analysis/route/site-route.js";
import { Instance } from "../../links/instance.js";
import type { ByWiring } from "../../metrics/measure.js";
import type { Site } from "../../model/demand.js";
import { gridLinksIn } from "../../planning/measure.js";
import type { Edge } from "../../routing/graph.js";
import type { Network } from "../../routing/routing.js";
import { type SiteSnapshot, siteSnapshotOf } from "../../routing/sites/snapshot.js";
import type { ReportData } from "../plan/data.js";
import { unpack } from "../plan/packing.js";
import type { Places } from "./places.js";
import type { ShownState } from "./shown-state.js";

/** The `link` of an edge between a site and a satellite. */
export const GROUND_LINK = -1;

export type Trip = ByWiring<Route> & Fibre;

/** What the sites see and how they are joined, worked out for the state shown and only when it is asked for. */
export class SiteRoutes {
  private instance: Instance | undefined;
  private readonly snapshots = new WeakMap<ShownState, SiteSnapshot>();
  private readonly grids = new WeakMap<ShownState, Network>();

  constructor(
    private readonly data: ReportData,
    private readonly places: Places,
  ) {}

  snapshotIn(shownState: ShownState): SiteSnapshot {
    const { list: sites, minElevationDeg } = this.data.sites;
    const snapshot =
      this.snapshots.get(shownState) ??
      siteSnapshotOf(shownState.snapshot, { sites, traffic: new Float64Array(), minElevationDeg });
    this.snapshots.set(shownState, snapshot);
    return snapshot;
  }

  /** From a site's place to each satellite that it can reach. */
  upwardFrom(shownState: ShownState, place: number): Edge[] {
    const reached = this.snapshotIn(shownState).groundLinks[this.places.siteAt(place)];
    return reached.map(({ satellite, lengthM }) => ({ to: satellite, lengthM, weightM: lengthM, link: GROUND_LINK }));
  }

  tripBetween(shownState: ShownState, from: number, to: number): Trip {
    const { list, minElevationDeg } = this.data.sites;
    const ends: [Site, Site] = [list[this.places.siteAt(from)], list[this.places.siteAt(to)]];
    this.instance ??= new Instance(this.data.problem);
    const { state, extraM } = shownState.frame;
    const grid = this.grids.get(shownState) ?? {
      links: gridLinksIn(this.instance, state),
      extraM: extraM && new Uint32Array(unpack(extraM.grid)),
    };
    this.grids.set(shownState, grid);
    const route = routerBetween(shownState.snapshot, ends, minElevationDeg);
    return { ...fibreBetween(ends), plan: route(shownState), grid: route(grid) };
  }

  /** The hops of this plan's route, the two to the ground included; none where it has no route. */
  hopsOf(shownState: ShownState, { plan }: Trip, from: number, to: number): Edge[] {
    if ("whyNone" in plan) return [];
    const { satellites } = plan;
    const toward = (edges: Edge[], end: number | undefined) => edges.filter((edge) => edge.to === end);
    return [
      ...toward(this.upwardFrom(shownState, from), satellites[0]),
      ...satellites.flatMap((satellite, at) => toward(shownState.graph[satellite], satellites[at + 1])),
      ...toward(this.upwardFrom(shownState, to), satellites.at(-1)).map((edge) => ({ ...edge, to })),
    ];
  }
}
