import { distanceKm, EARTH_RADIUS_KM } from "../../../orbits/earth.js";
import { GROUND_LINK } from "../../../routing/graph.js";
import { isNew, type ShownState } from "../shown-state.js";
import type { LinkFilter, Viewer } from "../viewer.js";
import { DOT_COLOUR, LOAD_CLASSES, loadPerClass, NEW_COLOUR, OUT_COLOUR } from "./colours.js";
import { gridRouteStroke, groundLinkStroke, siteDots } from "./site-picture.js";
import { unmetDots } from "./unmet-picture.js";
import type { Dots, Picture, Stroke } from "./view.js";

const BUSIEST_SHARE = 0.1;
const DIMMED = 0.35;

export function filtered(shownState: ShownState, filter: LinkFilter): number[] {
  const { loads, fullLinks } = shownState;
  const all = [...loads.keys()];
  if (filter === "new") return all.filter((link) => isNew(shownState, link));
  if (filter === "all") return all;
  if (fullLinks) return [...fullLinks];
  return all.sort((x, y) => loads[y] - loads[x]).slice(0, Math.ceil(BUSIEST_SHARE * all.length));
}

const endsOf = ({ links }: ShownState, some: number[]): number[] =>
  some.flatMap((link) => [links[2 * link], links[2 * link + 1]]);

const within = (least: number, value: number, most: number): number => Math.max(least, Math.min(most, value));

/** About what share of the Earth the links would cover as lines of one pixel. */
function coverOf({ snapshot }: ShownState, ends: number[], pxPerRad: number): number {
  let lengthKm = 0;
  for (let at = 0; at < ends.length; at += 2) lengthKm += distanceKm(snapshot.positionsEcefKm, ends[at], ends[at + 1]);
  return lengthKm / EARTH_RADIUS_KM / (4 * Math.PI * pxPerRad);
}

function strokesByLoad({ data, shownState }: Viewer, links: number[]) {
  const step = loadPerClass(data);
  const { loads, fullLinks } = shownState;
  const top = LOAD_CLASSES.length - 1;
  const rankOf = (link: number) =>
    fullLinks?.has(link) ? top : Math.min(fullLinks ? top - 1 : top, Math.floor(loads[link] / step));
  const ranked = (rank: number) => links.filter((link) => rankOf(link) === rank);
  return LOAD_CLASSES.map((style, rank) => ({ ...style, ends: endsOf(shownState, ranked(rank)) }));
}

/** Lines thin and fade as they crowd, so that 40 links and 16,000 both leave the ground visible. */
function networkStrokes(viewer: Viewer, pxPerRad: number): Stroke[] {
  const { shownState, choices } = viewer;
  const shown = filtered(shownState, choices.filter);
  const classes = strokesByLoad(viewer, shown);
  const covers = classes.map(({ ends }) => coverOf(shownState, ends, pxPerRad));
  // A class fades for its own crowd and for those above it, so the few busiest links are never faint. Wide ones fade
  // sooner: they gather where the demand is, and would hide it.
  const coverFrom = (rank: number) => covers.slice(rank).reduce((sum, cover) => sum + cover, 0);
  const widthPx = within(1, 0.33 / Math.sqrt(coverFrom(0)), 2);
  const strokes: Stroke[] = classes.map(({ ends, colour, weight }, rank) => ({
    ends,
    colour,
    widthPx: widthPx * weight,
    opacity: within(0.04, 0.28 / (coverFrom(rank) * Math.max(1, weight) ** 3 * (1 + coverFrom(0) / 2)) ** 0.6, 1),
  }));
  // Where only new links are shown, a mark would only hide their colours.
  const fresh = endsOf(shownState, choices.filter === "new" ? [] : shown.filter((link) => isNew(shownState, link)));
  const opacity = within(0.03, 0.08 / coverOf(shownState, fresh, pxPerRad) ** 0.85, 1);
  const dashes = { ends: fresh, colour: NEW_COLOUR, widthPx: widthPx + 0.5, opacity, dashed: true };
  // Among many new links, the busiest must stay on top.
  return strokes.toSpliced(opacity < 0.5 ? -2 : strokes.length, 0, dashes);
}

function dotsOf(viewer: Viewer, pxPerRad: number): Dots[] {
  const { levels, out } = viewer.shownState.snapshot;
  const spacingPx = pxPerRad * Math.sqrt((4 * Math.PI) / levels.length);
  const radiusPx = within(0.55, spacingPx / 14, 4);
  const satellites = [...levels.keys()].filter((satellite) => !out?.has(satellite));
  return [
    { places: satellites, colour: DOT_COLOUR, radiusPx, opacity: within(0.3, spacingPx / 18, 1) },
    ...unmetDots(viewer, spacingPx),
    { places: [...(out ?? [])], colour: OUT_COLOUR, radiusPx: radiusPx + 2.5, opacity: 1 },
  ];
}

export function pictureOf(viewer: Viewer, pxPerRad: number): Picture {
  const { shownState, choices, edges } = viewer;
  const dim = choices.selected.length > 0 ? DIMMED : 1;
  const marked = edges.map(({ link }) => link).filter((link) => link !== GROUND_LINK);
  return {
    positionsEcefKm: shownState.placesEcefKm,
    strokes: [
      ...networkStrokes(viewer, pxPerRad).map((stroke) => ({ ...stroke, opacity: dim * stroke.opacity })),
      gridRouteStroke(viewer),
      groundLinkStroke(viewer),
      { ends: endsOf(shownState, marked), colour: "#ffffff", widthPx: 5.5, opacity: 1 },
      ...strokesByLoad(viewer, marked).map(({ ends, colour }) => ({ ends, colour, widthPx: 2.5, opacity: 1 })),
    ],
    dots: [...dotsOf(viewer, pxPerRad), ...siteDots(viewer, pxPerRad)],
  };
}
