import { largest } from "../../metrics/summarise.js";
import type { SiteDemand } from "../../model/demand.js";
import { gravityTraffic } from "../../model/sites.js";
import { STAND_IN_CITIES } from "../../traffic/description.js";
import { largestMetros } from "../../traffic/sites/cities.js";
import type { Traffic } from "../../traffic/traffic.js";
import type { ReportSites } from "./data.js";

/** The traffic's own places, or else the largest urban areas. The page needs only how much demand each has. */
export function reportSites(traffic: Traffic, minElevationDeg: number): ReportSites {
  const own = traffic.places();
  const places = own.length > 0 ? own : largestMetros(STAND_IN_CITIES);
  const maxWeight = largest(places.map(({ weight }) => weight)) || 1;
  const list = places.map((place) => ({ ...place, weight: Number((place.weight / maxWeight).toPrecision(2)) }));
  return { own: own.length > 0, list, minElevationDeg };
}

/** The plan's traffic between sites, or else traffic between every pair of the cities that stand in. */
export function roundTripDemand({ siteDemand }: Traffic, minElevationDeg: number): SiteDemand {
  if (siteDemand) return siteDemand;
  const sites = largestMetros(STAND_IN_CITIES);
  return { sites, traffic: gravityTraffic(sites), minElevationDeg };
}
