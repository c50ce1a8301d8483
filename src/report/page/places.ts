// Whatever can be selected is a place: the satellites by their indices, and then the sites.

import { siteDirections } from "../../model/sites.js";
import { EARTH_RADIUS_KM } from "../../orbits/earth.js";
import type { Snapshot } from "../../routing/snapshot.js";
import type { ReportData } from "../plan/data.js";

export class Places {
  readonly satellites: number;
  private readonly sitesEcefKm: Float64Array;

  constructor(private readonly data: ReportData) {
    const { list } = data.sites;
    this.satellites = data.problem.constellation.satellites.length;
    const radiusKm = (site: number) => EARTH_RADIUS_KM + list[site].altitudeM / 1000;
    this.sitesEcefKm = siteDirections(list).map((part, at) => part * radiusKm(Math.floor(at / 3)));
  }

  isSite(place: number | undefined): boolean {
    return place !== undefined && place >= this.satellites;
  }

  ofSite(site: number): number {
    return this.satellites + site;
  }

  siteAt(place: number): number {
    return place - this.satellites;
  }

  nameOf(place: number): string {
    if (this.isSite(place)) return this.data.sites.list[this.siteAt(place)].name;
    const { name, id } = this.data.problem.constellation.satellites[place];
    return name || id;
  }

  positionsEcefKm({ positionsEcefKm }: Snapshot): Float64Array {
    const all = new Float64Array(positionsEcefKm.length + this.sitesEcefKm.length);
    all.set(positionsEcefKm);
    all.set(this.sitesEcefKm, positionsEcefKm.length);
    return all;
  }
}
