import { distanceKm } from "../../../orbits/earth.js";
import type { Viewer } from "../viewer.js";
import { filtered } from "./picture.js";
import type { PointPx, View } from "./view.js";

const REACH_PX = 6;
/** A link curves on the map and sinks behind the globe, so it is followed in pieces this long. */
const PIECE_KM = 200;

function distanceToPiecePx([x, y]: PointPx, [fromX, fromY]: PointPx, [toX, toY]: PointPx): number {
  const alongX = toX - fromX;
  const alongY = toY - fromY;
  const share = ((x - fromX) * alongX + (y - fromY) * alongY) / (alongX ** 2 + alongY ** 2 || 1);
  const onPiece = Math.max(0, Math.min(1, share));
  return Math.hypot(fromX + onPiece * alongX - x, fromY + onPiece * alongY - y);
}

/** The ends of the drawn link that is nearest to a point, if any is in reach. */
export function linkAt(view: View, { shownState, choices }: Viewer, atPx: PointPx): number[] | null {
  const { links, placesEcefKm } = shownState;
  const pointKm = new Float64Array(3);
  let found: number[] | null = null;
  let foundPx: number = REACH_PX;
  for (const link of filtered(shownState, choices.filter)) {
    const a = links[2 * link];
    const b = links[2 * link + 1];
    const pieces = Math.ceil(distanceKm(placesEcefKm, a, b) / PIECE_KM);
    let from: PointPx | null = null;
    for (let piece = 0; piece <= pieces; piece++) {
      for (let axis = 0; axis < 3; axis++) {
        pointKm[axis] = (placesEcefKm[3 * a + axis] * (pieces - piece) + placesEcefKm[3 * b + axis] * piece) / pieces;
      }
      const to = view.locate(pointKm, 0);
      // A piece that leaps across the map has left it by one edge and come back by the other.
      const apartPx =
        from && to && Math.abs(to[0] - from[0]) < Math.PI * view.pxPerRad
          ? distanceToPiecePx(atPx, from, to)
          : Infinity;
      if (apartPx < foundPx) {
        found = [a, b];
        foundPx = apartPx;
      }
      from = to;
    }
  }
  return found;
}
