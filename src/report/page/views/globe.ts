import { OrthographicCamera, Vector3, WebGLRenderer, Scene as World } from "three";
import type { LineSegments2 } from "three/addons/lines/LineSegments2.js";
import type { DemandMap } from "../../../model/demand.js";
import { EARTH_RADIUS_KM } from "../../../orbits/earth.js";
import type { Snapshot } from "../../../routing/snapshot.js";
import { el } from "../dom.js";
import { type Cloud, earthOf, newCloud, newLines, newRim, setCloud, setLines } from "./globe-parts.js";
import { limitedZoom, type Picture, type PointPx, pixelRatio, type View } from "./view.js";

const MAX_LATITUDE_RAD = 1.5;
const MARGIN = 1.04;

const inRadii = (positionsEcefKm: Float64Array, satellite: number): Vector3 =>
  new Vector3().fromArray(positionsEcefKm, 3 * satellite).divideScalar(EARTH_RADIUS_KM);

/** The Earth from afar. Links are the straight lines that they are in space. */
class Globe implements View {
  private readonly world = new World();
  private readonly camera = new OrthographicCamera();
  private readonly rim = newRim();
  private readonly clouds: Cloud[] = [];
  private readonly lines: LineSegments2[] = [];
  /** How far out the satellites reach, in Earth radii. */
  private readonly reach: number;
  private sizePx: PointPx = [1, 1];
  private magnified = 1;
  private longitudeRad = -0.5;
  private latitudeRad = 0.5;

  constructor(
    readonly canvas: HTMLCanvasElement,
    private readonly renderer: WebGLRenderer,
    grid: DemandMap,
    { positionsEcefKm, levels }: Snapshot,
  ) {
    this.reach = MARGIN * levels.reduce((most, _, at) => Math.max(most, inRadii(positionsEcefKm, at).length()), 1);
    this.camera.up.set(0, 0, 1);
    this.world.add(earthOf(grid), this.rim);
  }

  get pxPerRad(): number {
    return (this.magnified * Math.min(...this.sizePx)) / 2 / this.reach;
  }

  resize(widthPx: number, heightPx: number): void {
    this.sizePx = [widthPx, heightPx];
    this.renderer.setDrawingBufferSize(widthPx, heightPx, pixelRatio());
  }

  drag([x, y]: PointPx): void {
    this.longitudeRad -= x / this.pxPerRad;
    this.latitudeRad = Math.max(-MAX_LATITUDE_RAD, Math.min(MAX_LATITUDE_RAD, this.latitudeRad + y / this.pxPerRad));
  }

  zoom(factor: number): void {
    this.magnified = limitedZoom(this.magnified * factor);
  }

  face(positionsEcefKm: Float64Array, satellites: number[]): void {
    const { x, y, z } = satellites.reduce((sum, at) => sum.add(inRadii(positionsEcefKm, at)), new Vector3());
    this.longitudeRad = Math.atan2(y, x);
    this.latitudeRad = Math.atan2(z, Math.hypot(x, y));
    this.drag([0, 0]);
  }

  locate(positionsEcefKm: Float64Array, satellite: number): PointPx | null {
    const { x, y, z } = inRadii(positionsEcefKm, satellite).applyMatrix4(this.camera.matrixWorldInverse);
    if (-z > this.camera.position.length() && Math.hypot(x, y) < 1) return null;
    return [this.sizePx[0] / 2 + x * this.pxPerRad, this.sizePx[1] / 2 - y * this.pxPerRad];
  }

  draw(picture: Picture): void {
    this.aim();
    const positions = Float32Array.from(picture.positionsEcefKm, (km) => km / EARTH_RADIUS_KM);
    for (const [at, stroke] of picture.strokes.entries()) {
      this.lines[at] ??= Object.assign(newLines(), { renderOrder: at });
      this.world.add(this.lines[at]);
      setLines(this.lines[at], positions, stroke, this.pxPerRad);
    }
    for (const [at, dots] of picture.dots.entries()) {
      this.clouds[at] ??= Object.assign(newCloud(dots), { renderOrder: this.lines.length + at });
      this.world.add(this.clouds[at]);
      const places = dots.shape
        ? dots.places.filter((place) => this.locate(picture.positionsEcefKm, place))
        : dots.places;
      setCloud(this.clouds[at], positions, { ...dots, places });
    }
    this.renderer.render(this.world, this.camera);
  }

  private aim(): void {
    const { camera, longitudeRad, latitudeRad, reach } = this;
    const [right, top] = this.sizePx.map((px) => px / 2 / this.pxPerRad);
    Object.assign(camera, { left: -right, right, top, bottom: -top, near: 0, far: 8 * reach });
    const across = Math.cos(latitudeRad);
    camera.position.set(across * Math.cos(longitudeRad), across * Math.sin(longitudeRad), Math.sin(latitudeRad));
    camera.position.multiplyScalar(4 * reach);
    camera.lookAt(0, 0, 0);
    camera.updateProjectionMatrix();
    camera.updateMatrixWorld();
    this.rim.quaternion.copy(camera.quaternion);
  }
}

/** Null where the browser has no WebGL. Asking first spares the error that three.js would log. */
export function openGlobe(grid: DemandMap, snapshot: Snapshot): View | null {
  const canvas = el("canvas");
  // The kept buffer lets a reader save or print the picture.
  const context = canvas.getContext("webgl2", { antialias: true, preserveDrawingBuffer: true });
  return context && new Globe(canvas, new WebGLRenderer({ canvas, context, alpha: true }), grid, snapshot);
}
