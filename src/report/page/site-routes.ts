import { type Fibre, fibreBetween, type Route, routerBetween } from "../../analysis/route/site-route.js";
import { Instance } from "../../links/instance.js";
import { type ByWiring, byWiring } from "../../metrics/measure.js";
import type { Site } from "../../model/demand.js";
import { gridLinksIn } from "../../planning/baselines.js";
import type { Edge } from "../../routing/graph.js";
import { GROUND_LINK } from "../../routing/graph.js";
import type { Network } from "../../routing/network.js";
import { type SiteSnapshot, siteSnapshotOf } from "../../routing/sites/snapshot.js";
import type { ReportData } from "../plan/data.js";
import { networkInFrame } from "../plan/data.js";
import { linksAt, type RunTable } from "../plan/run-table.js";
import type { Places } from "./places.js";
import type { ShownState } from "./shown-state.js";

export type Trip = ByWiring<Route> & Fibre;

/** What the sites see and how they are joined, worked out for the state shown and only when it is asked for. */
export class SiteRoutes {
  private instance: Instance | undefined;
  private readonly snapshots = new WeakMap<ShownState, SiteSnapshot>();
  private readonly networks = new WeakMap<ShownState, ByWiring<Network>>();

  constructor(
    private readonly data: ReportData,
    private readonly places: Places,
    private readonly planRuns: RunTable,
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
    const { frame } = shownState;
    const networks =
      this.networks.get(shownState) ??
      byWiring((wiring) => {
        const links = wiring === shownState.wiring ? shownState.links : this.linksOf(wiring, frame.state);
        return networkInFrame(this.data, frame, wiring, links);
      });
    this.networks.set(shownState, networks);
    const route = routerBetween(shownState.snapshot, ends, minElevationDeg);
    return { ...fibreBetween(ends), ...byWiring((wiring) => route(networks[wiring])) };
  }

  private linksOf(wiring: ShownState["wiring"], state: number): Network["links"] {
    if (wiring === "plan") return linksAt(this.planRuns, state).links;
    this.instance ??= new Instance(this.data.problem);
    return gridLinksIn(this.instance, state);
  }

  /** The hops of the shown links' route, the two to the ground included; none where it has no route. */
  hopsOf(shownState: ShownState, trip: Trip, from: number, to: number): Edge[] {
    const route = trip[shownState.wiring];
    if ("whyNone" in route) return [];
    const { satellites } = route;
    const toward = (edges: Edge[], end: number | undefined) => edges.filter((edge) => edge.to === end);
    return [
      ...toward(this.upwardFrom(shownState, from), satellites[0]),
      ...satellites.flatMap((satellite, at) => toward(shownState.graph[satellite], satellites[at + 1])),
      ...toward(this.upwardFrom(shownState, to), satellites.at(-1)).map((edge) => ({ ...edge, to })),
    ];
  }
}
