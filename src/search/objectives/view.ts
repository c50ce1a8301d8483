import type { LinkList } from "../../links/rules.js";
import { capacityGbps } from "../../routing/capacity.js";
import type { Routed } from "../../routing/fast.js";
import { strainOf } from "../../routing/figures.js";
import { linkLengthM, type Scene } from "../../routing/scene.js";
import type { Survey } from "./survey.js";

export type StateScene = Scene & { state: number };

/** How a topology stands to the state before. */
export interface History {
  newLinks: number;
  /** The ledger's total. */
  changes: number;
  /** How many links a planner can choose. */
  choosable: number;
}

/** A scored topology in one scene. A link's strain is its load, or its utilisation where links have capacities. */
export interface View extends Routed, History, Survey {
  scene: Scene;
  links: LinkList;
  lengthsKm: Float64Array;
  loads: Float64Array;
  meanStretch: number;
  meanHops: number;
  newLinks: number;
  strains: Float64Array;
  peak: number;
}

export function strainPerLoad({ capacities }: Scene, a: number, b: number): number {
  return capacities ? capacities.gbpsPerLoad / capacityGbps(capacities, a, b) : 1;
}

export function viewOf(scene: StateScene, links: LinkList, routed: Routed, history: History): View {
  const { loads, figures } = routed;
  const lengthsKm = new Float64Array(loads.length);
  for (let link = 0; link < loads.length; link++) {
    lengthsKm[link] = linkLengthM(scene, links[2 * link], links[2 * link + 1]) / 1000;
  }
  const strains = scene.capacities
    ? loads.map((load, link) => load * strainPerLoad(scene, links[2 * link], links[2 * link + 1]))
    : loads;
  return {
    scene,
    state: scene.state,
    positionsEcefKm: scene.positionsEcefKm,
    links,
    lengthsKm,
    meanPathKm: figures.meanPathKm,
    strains,
    peak: strainOf(figures),
    ...history,
    ...routed,
  };
}

/** By link, its greatest share of any scene's peak. */
export function heatOf(views: View[]): Float64Array {
  const heat = new Float64Array(views[0].strains.length);
  for (const { strains, peak } of views) {
    for (let link = 0; link < heat.length; link++) heat[link] = Math.max(heat[link], strains[link] / peak || 0);
  }
  return heat;
}
