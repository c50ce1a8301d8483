// The sites' part of a picture. Each function gives as many layers whatever is shown, since the globe reuses them.

import { GROUND_LINK } from "../../../routing/graph.js";
import { isGatewayOut } from "../delivery-text.js";
import type { Viewer } from "../viewer.js";
import { BLIND_COLOUR, GRID_ROUTE_COLOUR, SITE_COLOUR } from "./colours.js";
import type { Dots, Stroke } from "./view.js";

/** By the least share of the busiest site's demand, largest first. */
const SIZES = [
  { least: 0.5, radiusPx: 3.4 },
  { least: 0.2, radiusPx: 2.6 },
  { least: 0, radiusPx: 1.9 },
];
const BLIND_RADIUS_PX = 4.2;
/** Marks have the sizes above at this scale, which is that of a map about 900 pixels wide. */
const USUAL_PX_PER_RAD = 140;

export function siteDots(viewer: Viewer, pxPerRad: number): Dots[] {
  const { places, routes, shownState, data } = viewer;
  const groundLinks = viewer.showsSites ? routes.snapshotIn(shownState).groundLinks : [];
  const sizeOf = (site: number) => SIZES.find(({ least }) => data.sites.list[site].weight >= least);
  const where = (fits: (site: number, isBlind: boolean) => boolean) =>
    groundLinks.flatMap((reached, site) =>
      fits(site, reached.length === 0 || isGatewayOut(viewer, site)) ? [places.ofSite(site)] : [],
    );
  const scale = Math.min(1.6, Math.sqrt(pxPerRad / USUAL_PX_PER_RAD));
  const squares = SIZES.map(
    (size): Dots => ({
      places: where((site, isBlind) => !isBlind && sizeOf(site) === size),
      colour: SITE_COLOUR,
      radiusPx: scale * size.radiusPx,
      opacity: 1,
      shape: "square",
    }),
  );
  const blind = where((_, isBlind) => isBlind);
  return [
    ...squares,
    { places: blind, colour: BLIND_COLOUR, radiusPx: scale * BLIND_RADIUS_PX, opacity: 1, shape: "cross" },
  ];
}

/** A selected site's links to the sky, or the first and last hop of a selected route. */
export function groundLinkStroke({ choices: { selected }, edges }: Viewer): Stroke {
  const startOf = (hop: number) => (selected.length === 2 && hop > 0 ? edges[hop - 1].to : selected[0]);
  const ends = edges.flatMap(({ to, link }, hop) => (link === GROUND_LINK ? [startOf(hop), to] : []));
  return { ends, colour: SITE_COLOUR, widthPx: selected.length === 2 ? 4 : 2, opacity: 1 };
}

export function gridRouteStroke({ choices: { selected, wiring }, trip }: Viewer): Stroke {
  const passed =
    trip && wiring === "plan" && "satellites" in trip.grid ? [selected[0], ...trip.grid.satellites, selected[1]] : [];
  const ends = passed.slice(1).flatMap((place, at) => [passed[at], place]);
  return { ends, colour: GRID_ROUTE_COLOUR, widthPx: 2.5, opacity: 1 };
}
