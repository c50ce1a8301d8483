import { type GeoProjection, geoGraticule, geoPath } from "d3-geo";
import { largest } from "../../../metrics/summarise.js";
import type { DemandMap } from "../../../model/demand.js";
import { LAND } from "../../land.generated.js";
import { el } from "../dom.js";

export const SEA_COLOUR = "#0e1a2e";
const LAND_COLOUR = "#18243a";
const COAST_COLOUR = "#b4bfd1";
/** Demand is a grey wash, which leaves colour to the links. */
export const DEMAND_RGB = [214, 205, 200];
export const MAX_DEMAND_OPACITY = 0.3;

export function levelRange(grid: DemandMap): [least: number, most: number] {
  const levels = grid.flat();
  return [levels.reduce((least, level) => Math.min(least, level)), largest(levels)];
}

/** One pixel for each cell. */
function demandImage(grid: DemandMap): HTMLCanvasElement {
  const [least, most] = levelRange(grid);
  const image = new ImageData(grid[0].length, grid.length);
  for (const [cell, level] of grid.flat().entries()) {
    image.data.set([...DEMAND_RGB, (255 * MAX_DEMAND_OPACITY * (level - least)) / (most - least || 1)], 4 * cell);
  }
  const canvas = el("canvas", { width: String(image.width), height: String(image.height) });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas;
}

/** Sea, land, demand and coasts. The projection must be equirectangular, as the demand's cells are. */
export function drawGround(context: CanvasRenderingContext2D, projection: GeoProjection, grid: DemandMap): void {
  const path = geoPath(projection, context);
  const [x, y] = projection.translate();
  const halfPx = Math.PI * projection.scale();
  const bounds = [x - halfPx, y - halfPx / 2, 2 * halfPx, halfPx] as const;
  context.fillStyle = SEA_COLOUR;
  context.fillRect(...bounds);

  context.beginPath();
  path(geoGraticule().step([30, 30])());
  context.strokeStyle = LAND_COLOUR;
  context.stroke();

  context.beginPath();
  path(LAND);
  context.fillStyle = LAND_COLOUR;
  context.fill();
  context.imageSmoothingEnabled = false;
  context.drawImage(demandImage(grid), ...bounds);
  context.strokeStyle = COAST_COLOUR;
  context.stroke();
}
