import type { Shape } from "./marks.js";

/** Links that are drawn alike. */
export interface Stroke {
  /** Pairs of places. */
  ends: number[];
  colour: string;
  widthPx: number;
  opacity: number;
  dashed?: boolean;
}

/** Places that are drawn alike. */
export interface Dots {
  places: number[];
  /** A disc unless given. */
  shape?: Shape;
  colour: string;
  radiusPx: number;
  opacity: number;
}

/** What the globe and the map both draw, from the bottom up. */
export interface Picture {
  positionsEcefKm: Float64Array;
  strokes: Stroke[];
  dots: Dots[];
}

export type PointPx = [x: number, y: number];

/** A way to show the Earth. Points count in CSS pixels from the top left of the canvas. */
export interface View {
  readonly canvas: HTMLCanvasElement;
  /** The scale on the ground, which decides how heavily links are drawn. */
  readonly pxPerRad: number;
  resize(widthPx: number, heightPx: number): void;
  drag(byPx: PointPx): void;
  zoom(factor: number, aboutPx: PointPx): void;
  /** Brings places into sight. */
  face(positionsEcefKm: Float64Array, satellites: number[]): void;
  draw(picture: Picture): void;
  /** Null for a place behind the Earth. */
  locate(positionsEcefKm: Float64Array, satellite: number): PointPx | null;
}

export const DASH_PX = 4;
const MAX_ZOOM = 16;

export const limitedZoom = (zoom: number): number => Math.max(1, Math.min(MAX_ZOOM, zoom));

/** Finer than this costs much and shows little. */
export const pixelRatio = (): number => Math.min(2, window.devicePixelRatio);

export function lonLatDeg(positionsEcefKm: Float64Array, satellite: number): [number, number] {
  const [x, y, z] = positionsEcefKm.subarray(3 * satellite, 3 * satellite + 3);
  return [(Math.atan2(y, x) * 180) / Math.PI, (Math.atan2(z, Math.hypot(x, y)) * 180) / Math.PI];
}
