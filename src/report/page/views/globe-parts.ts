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
import type { DemandGrid } from "../../../demand/model.js";
import { el } from "../dom.js";
import { drawGround } from "./ground.js";
import { DASH_PX, type Dots, type Stroke } from "./view.js";

const GROUND_PX = 2048;
const DOT_PX = 32;
const RIM_COLOUR = "#3a4c6b";

function painted(widthPx: number, heightPx: number, paint: (context: CanvasRenderingContext2D) => void): CanvasTexture {
  const canvas = el("canvas", { width: String(widthPx), height: String(heightPx) });
  paint(canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D);
  return Object.assign(new CanvasTexture(canvas), { colorSpace: SRGBColorSpace });
}

export function earthOf(grid: DemandGrid): Mesh {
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

export function newCloud(): Cloud {
  const map = painted(DOT_PX, DOT_PX, (context) => {
    context.fillStyle = "#fff";
    context.arc(DOT_PX / 2, DOT_PX / 2, DOT_PX / 2 - 1, 0, 2 * Math.PI);
    context.fill();
  });
  const material = new PointsMaterial({ map, sizeAttenuation: false, transparent: true, depthWrite: false });
  return Object.assign(new Points(new BufferGeometry(), material), { frustumCulled: false });
}

function placesOf(satellites: number[], positions: Float32Array): Float32Array {
  const points = new Float32Array(3 * satellites.length);
  for (let at = 0; at < points.length; at++) points[at] = positions[3 * satellites[Math.floor(at / 3)] + (at % 3)];
  return points;
}

export function setCloud(cloud: Cloud, positions: Float32Array, { satellites, colour, radiusPx, opacity }: Dots): void {
  cloud.visible = satellites.length > 0;
  cloud.geometry.dispose();
  cloud.geometry = new BufferGeometry().setAttribute(
    "position",
    new Float32BufferAttribute(placesOf(satellites, positions), 3),
  );
  cloud.material.setValues({ color: colour, size: 2.2 * radiusPx, opacity });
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
  lines.geometry = new LineSegmentsGeometry().setPositions(placesOf(ends, positions));
  if (dashed) lines.computeLineDistances();
  const dashSize = DASH_PX / pxPerRad;
  lines.material.color.set(colour);
  Object.assign(lines.material, { linewidth: widthPx, opacity, dashed, dashSize, gapSize: dashSize });
}
