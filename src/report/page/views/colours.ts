import type { ReportData } from "../../plan/data.js";
import { canSaturate } from "../../plan/data.js";

/** Lightness and width both rise with the load, so the order reads without colour. */
export const LOAD_CLASSES = [
  { colour: "#4668c4", weight: 0.75 },
  { colour: "#2f92c9", weight: 0.8 },
  { colour: "#27b9ad", weight: 0.9 },
  { colour: "#8fd862", weight: 1.15 },
  { colour: "#ffe94d", weight: 1.5 },
];
export const NEW_COLOUR = "#ff8ad8";
export const DOT_COLOUR = "#e8eef7";
export const OUT_COLOUR = "#ff6b3d";
export const SITE_COLOUR = "#ffd2a1";
export const BLIND_COLOUR = "#ff4d5e";
export const UNMET_COLOUR = "#ff4d5e";
export const GRID_ROUTE_COLOUR = "#f5841f";

/** The classes divide the median peak: one scale for all states, which no outlier squeezes. A flow keeps the last for full links. */
export function loadPerClass({ frames }: ReportData): number {
  const peak = Float64Array.from(frames, ({ peakLoad }) => peakLoad).sort()[frames.length >> 1] || 1;
  return Number((peak / (LOAD_CLASSES.length - (canSaturate({ frames }) ? 1 : 0))).toPrecision(2));
}
