// The globe's objects, in Earth-fixed axes and Earth radii.

import { geoEquirectangular } from "d3-geo";
import {
  BufferGeometry,
  CanvasTexture,
  Float32BufferAttribute,
  Mesh,
  MeshBasicMaterial,
  Points,
  PointsMaterial,
  RingGeometry,
  SphereGeometry,
  SRGBColorSpace,
} from "three";
import { LineMaterial } from "three/addons/lines/LineMaterial.js";
import { LineSegments2 } from "three/addons/lines/LineSegments2.js";
import { LineSegmentsGeometry } from "three/addons/lines/LineSegmentsGeometry.js";
import type { DemandMap } from "../../../model/demand.js";
import { el } from "../dom.js";
import { drawGround } from "./ground.js";
import { MARK_REACH, paintMark } from "./marks.js";
import { DASH_PX, type Dots, type Stroke } from "./view.js";

const GROUND_PX = 2048;
const DOT_PX = 32;
const RIM_COLOUR = "#3a4c6b";

function painted(widthPx: number, heightPx: number, paint: (context: CanvasRenderingContext2D) => void): CanvasTexture {
  const canvas = el("canvas", { width: String(widthPx), height: String(heightPx) });
  paint(canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D);
  return Object.assign(new CanvasTexture(canvas), { colorSpace: SRGBColorSpace });
}

export function earthOf(grid: DemandMap): Mesh {
  const projection = geoEquirectangular()
    .scale(GROUND_PX / 2 / Math.PI)
    .translate([GROUND_PX / 2, GROUND_PX / 4]);
  const map = painted(GROUND_PX, GROUND_PX / 2, (context) => {
    context.lineWidth = 1.5;
    drawGround(context, projection, grid);
  });
  // three.js puts a sphere's north on y, and ours is on z.
  return new Mesh(new SphereGeometry(1, 96, 48).rotateX(Math.PI / 2), new MeshBasicMaterial({ map }));
}

/** An outline, which parts the dark sea from the dark page. It must face the eye. */
export function newRim(): Mesh {
  return new Mesh(new RingGeometry(0.99, 1.006, 128), new MeshBasicMaterial({ color: RIM_COLOUR }));
}

export type Cloud = Points<BufferGeometry, PointsMaterial>;

/** A mark lies on the ground, which would cut into it, so it is drawn over everything and hidden by the caller. */
export function newCloud({ shape, colour }: Dots): Cloud {
  const map = painted(DOT_PX, DOT_PX, (context) => {
    if (shape) return paintMark(context, shape, colour, [DOT_PX / 2, DOT_PX / 2], DOT_PX / 2 / MARK_REACH);
    context.fillStyle = "#fff";
    context.arc(DOT_PX / 2, DOT_PX / 2, DOT_PX / 2 - 1, 0, 2 * Math.PI);
    context.fill();
  });
  const material = new PointsMaterial({ map, sizeAttenuation: false, transparent: true, depthWrite: false });
  material.depthTest = !shape;
  return Object.assign(new Points(new BufferGeometry(), material), { frustumCulled: false });
}

function pointsOf(places: number[], positions: Float32Array): Float32Array {
  const points = new Float32Array(3 * places.length);
  for (let at = 0; at < points.length; at++) points[at] = positions[3 * places[Math.floor(at / 3)] + (at % 3)];
  return points;
}

export function setCloud(cloud: Cloud, positions: Float32Array, dots: Dots): void {
  const { places, shape, colour, radiusPx, opacity } = dots;
  cloud.visible = places.length > 0;
  cloud.geometry.dispose();
  cloud.geometry = new BufferGeometry().setAttribute(
    "position",
    new Float32BufferAttribute(pointsOf(places, positions), 3),
  );
  cloud.material.setValues(
    shape ? { size: 2 * MARK_REACH * radiusPx, opacity } : { color: colour, size: 2.2 * radiusPx, opacity },
  );
}

export function newLines(): LineSegments2 {
  const material = new LineMaterial({ transparent: true, depthWrite: false });
  return Object.assign(new LineSegments2(new LineSegmentsGeometry(), material), { frustumCulled: false });
}

export function setLines(lines: LineSegments2, positions: Float32Array, stroke: Stroke, pxPerRad: number): void {
  const { ends, colour, widthPx, opacity, dashed = false } = stroke;
  lines.visible = ends.length > 0;
  if (!lines.visible) return;
  lines.geometry.dispose();
  lines.geometry = new LineSegmentsGeometry().setPositions(pointsOf(ends, positions));
  if (dashed) lines.computeLineDistances();
  const dashSize = DASH_PX / pxPerRad;
  lines.material.color.set(colour);
  Object.assign(lines.material, { linewidth: widthPx, opacity, dashed, dashSize, gapSize: dashSize });
}
