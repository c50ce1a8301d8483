import type { Viewer } from "../viewer.js";
import { UNMET_COLOUR } from "./colours.js";
import type { Dots } from "./view.js";

/** By the least share of the most that any satellite's users lack, largest first. */
const SIZES = [
  { least: 2 / 3, size: 1 },
  { least: 1 / 3, size: 0.72 },
  { least: 0, size: 0.42 },
];

/** A disc on each satellite whose users do not get all that they ask of it. */
export function unmetDots({ shownState }: Viewer, spacingPx: number): Dots[] {
  const lacking = Object.entries(shownState.frame.flow?.unmetGbps ?? {});
  const most = lacking.reduce((max, [, gbps]) => Math.max(max, gbps), 0);
  return SIZES.map((step) => ({
    places: lacking.flatMap(([satellite, gbps]) =>
      SIZES.find(({ least }) => gbps >= least * most) === step ? Number(satellite) : [],
    ),
    colour: UNMET_COLOUR,
    radiusPx: step.size * Math.max(2.5, Math.min(9, spacingPx / 2.8)),
    opacity: 0.85,
  }));
}
