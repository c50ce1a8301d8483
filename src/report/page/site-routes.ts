import type { Site } from "../../demand/ground/sites.js";
import type { LinkList } from "../../links/rules.js";
import { type Fibre, fibreBetween, type Route, routerBetween } from "../../planning/rescore/site-route.js";
import { type Beside, gridLinks } from "../../planning/rescore/wirings.js";
import type { Edge } from "../../routing/graph.js";
import { type GroundScene, groundSceneOf } from "../../routing/ground/scene.js";
import { Setting } from "../../search/setting.js";
import type { ReportData } from "../data.js";
import type { Places } from "./places.js";
import type { Snapshot } from "./snapshot.js";

/** The `link` of an edge between a site and a satellite. */
export const GROUND_LINK = -1;

export type Trip = Beside<Route> & Fibre;

/** What the sites see and how they are joined, worked out for the state shown and only when it is asked for. */
export class SiteRoutes {
  private setting: Setting | undefined;
  private readonly scenes = new WeakMap<Snapshot, GroundScene>();
  private readonly grids = new WeakMap<Snapshot, LinkList>();

  constructor(
    private readonly data: ReportData,
    private readonly places: Places,
  ) {}

  sceneIn(snapshot: Snapshot): GroundScene {
    const { list: sites, minElevationDeg } = this.data.sites;
    const scene =
      this.scenes.get(snapshot) ??
      groundSceneOf(snapshot.scene, { sites, traffic: new Float64Array(), minElevationDeg });
    this.scenes.set(snapshot, scene);
    return scene;
  }

  /** From a site's place to each satellite that it can reach. */
  upwardFrom(snapshot: Snapshot, place: number): Edge[] {
    const reached = this.sceneIn(snapshot).groundLinks[this.places.siteAt(place)];
    return reached.map(({ satellite, lengthM }) => ({ to: satellite, lengthM, link: GROUND_LINK }));
  }

  tripBetween(snapshot: Snapshot, from: number, to: number): Trip {
    const { list, minElevationDeg } = this.data.sites;
    const ends: [Site, Site] = [list[this.places.siteAt(from)], list[this.places.siteAt(to)]];
    this.setting ??= new Setting(this.data.problem);
    const grid = this.grids.get(snapshot) ?? gridLinks(this.setting, snapshot.frame.state);
    this.grids.set(snapshot, grid);
    const route = routerBetween(snapshot.scene, ends, minElevationDeg);
    return { ...fibreBetween(ends), plan: route(snapshot.links), grid: route(grid) };
  }

  /** The hops of this plan's route, the two to the ground included; none where it has no route. */
  hopsOf(snapshot: Snapshot, { plan }: Trip, from: number, to: number): Edge[] {
    if ("whyNone" in plan) return [];
    const { satellites } = plan;
    const toward = (edges: Edge[], end: number | undefined) => edges.filter((edge) => edge.to === end);
    return [
      ...toward(this.upwardFrom(snapshot, from), satellites[0]),
      ...satellites.flatMap((satellite, at) => toward(snapshot.graph[satellite], satellites[at + 1])),
      ...toward(this.upwardFrom(snapshot, to), satellites.at(-1)).map((edge) => ({ ...edge, to })),
    ];
  }
}
