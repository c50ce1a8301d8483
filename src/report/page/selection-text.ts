import { counted, formatted, lasting } from "../../metrics/format.js";
import { delayMs } from "../../metrics/measures.js";
import { EARTH_RADIUS_KM } from "../../orbits/earth.js";
import { placeFlowText } from "./delivery-text.js";
import { siteText } from "./site-text.js";
import type { Viewer } from "./viewer.js";

export const delayText = (lengthM: number): string => `${delayMs(lengthM / 1000).toFixed(2)} ms`;

/** The grid is known only in the states that can show it. */
const statesApart = ({ stride, data }: Viewer): number =>
  data.frames[stride]?.state ?? (stride > 1 ? data.problem.span.states : 1);

export function sampledGridText(viewer: Viewer): string {
  if (viewer.choices.wiring === "plan" || statesApart(viewer) === 1) return "";
  return `The grid is shown in one state of every ${statesApart(viewer)}, and only those tell which of its links are new and how long they last.`;
}

function linkText(viewer: Viewer): string {
  const { edges, shownState, data } = viewer;
  if (edges.length === 0) return "not up in this state";
  const [{ link, lengthM }] = edges;
  const first = shownState.firstStates[link];
  const last = shownState.lastStates[link];
  const load = formatted(shownState.loads[link]);
  const isOpenEnded = first === 0 || last === data.problem.span.states - 1 || sampledGridText(viewer) !== "";
  const time = (isOpenEnded ? "at least " : "") + lasting((last - first + 1) * data.problem.span.stateS);
  return `${formatted(lengthM / 1000)} km, ${data.words.loadUnit ? `${load} ${data.words.loadUnit}` : `load ${load}`}, lasts ${time}`;
}

/** The selection in one line; empty where there is none. */
export function selectionText(viewer: Viewer): string {
  const { edges, shownState, choices } = viewer;
  const [from, to] = choices.selected;
  if (from === undefined) return "";
  if (viewer.places.isSite(from))
    return siteText(viewer) + (viewer.trip || edges.length === 0 ? "" : placeFlowText(viewer, from));
  const out = choices.selected.find((satellite) => shownState.snapshot.out?.has(satellite));
  if (out !== undefined) return `${viewer.places.nameOf(out)} is out of service in this state`;
  if (to === undefined) {
    const { place } = viewer.data.problem.constellation.satellites[from];
    const radiusKm = Math.hypot(...shownState.snapshot.positionsEcefKm.subarray(3 * from, 3 * from + 3));
    const where = place ? `shell ${place.shell}, plane ${place.plane}, slot ${place.slot}` : "in no plane";
    const height = `${formatted(radiusKm - EARTH_RADIUS_KM)} km up`;
    return `${viewer.places.nameOf(from)}: ${counted(edges.length, "link")}, ${height}, ${where}${placeFlowText(viewer, from)}`;
  }
  const ends = `${viewer.places.nameOf(from)} to ${viewer.places.nameOf(to)}`;
  if (choices.isLink) return `The link from ${ends}: ${linkText(viewer)}`;
  if (edges.length === 0) return `${ends}: no route in this state`;
  const lengthM = edges.reduce((sum, edge) => sum + edge.lengthM, 0);
  return `${ends}: ${delayText(lengthM)} one way, ${formatted(lengthM / 1000)} km, ${counted(edges.length, "hop")}`;
}
