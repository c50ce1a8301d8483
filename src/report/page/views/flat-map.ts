import { geoEquirectangular, geoPath } from "d3-geo";
import type { DemandMap } from "../../../model/demand.js";
import { el } from "../dom.js";
import { drawGround } from "./ground.js";
import { paintMark } from "./marks.js";
import { DASH_PX, limitedZoom, lonLatDeg, type Picture, type PointPx, pixelRatio, type View } from "./view.js";

/** The whole Earth on a plain canvas, which needs no WebGL. Links follow their track over the ground. */
export class FlatMap implements View {
  readonly canvas = el("canvas");
  private readonly ground = el("canvas");
  private readonly projection = geoEquirectangular();
  private sizePx: PointPx = [2, 1];
  private magnified = 1;
  /** The view's centre: east of Greenwich, and south of the equator. */
  private centreRad: [number, number] = [0, 0];
  private groundIsStale = true;

  constructor(private readonly grid: DemandMap) {}

  get pxPerRad(): number {
    return (this.magnified * Math.min(this.sizePx[0] / 2, this.sizePx[1])) / Math.PI;
  }

  resize(widthPx: number, heightPx: number): void {
    this.sizePx = [widthPx, heightPx];
    this.drag([0, 0]);
  }

  drag(byPx: PointPx): void {
    const { pxPerRad, sizePx } = this;
    const [x, y] = [Math.PI, Math.PI / 2].map((edgeRad, axis) => {
      const slackRad = Math.max(0, edgeRad - sizePx[axis] / 2 / pxPerRad);
      this.centreRad[axis] = Math.max(-slackRad, Math.min(slackRad, this.centreRad[axis] - byPx[axis] / pxPerRad));
      return sizePx[axis] / 2 - this.centreRad[axis] * pxPerRad;
    });
    this.projection
      .scale(pxPerRad)
      .translate([x, y])
      .clipExtent([
        [-8, -8],
        [sizePx[0] + 8, sizePx[1] + 8],
      ]);
    this.groundIsStale = true;
  }

  zoom(factor: number, [x, y]: PointPx): void {
    const before = this.magnified;
    this.magnified = limitedZoom(before * factor);
    const growth = this.magnified / before - 1;
    this.drag([growth * (this.sizePx[0] / 2 - x), growth * (this.sizePx[1] / 2 - y)]);
  }

  face(positionsEcefKm: Float64Array, [satellite]: number[]): void {
    const [x, y] = this.locate(positionsEcefKm, satellite);
    this.drag([this.sizePx[0] / 2 - x, this.sizePx[1] / 2 - y]);
  }

  locate(positionsEcefKm: Float64Array, satellite: number): PointPx {
    return this.projection(lonLatDeg(positionsEcefKm, satellite)) as PointPx;
  }

  draw({ positionsEcefKm, strokes, dots }: Picture): void {
    if (this.groundIsStale) drawGround(this.cleared(this.ground), this.projection, this.grid);
    this.groundIsStale = false;
    const context = this.cleared(this.canvas);
    context.drawImage(this.ground, 0, 0, ...this.sizePx);
    const path = geoPath(this.projection, context);
    const lonLats = Array.from({ length: positionsEcefKm.length / 3 }, (_, at) => lonLatDeg(positionsEcefKm, at));

    // One path for each mark: a path of thousands of crossing lines is many times slower to fill.
    for (const { ends, colour, widthPx, opacity, dashed } of strokes) {
      Object.assign(context, { strokeStyle: colour, lineWidth: widthPx, globalAlpha: opacity });
      context.setLineDash(dashed ? [DASH_PX, DASH_PX] : []);
      for (let at = 0; at < ends.length; at += 2) {
        context.beginPath();
        path({ type: "LineString", coordinates: [lonLats[ends[at]], lonLats[ends[at + 1]]] });
        context.stroke();
      }
    }
    context.setLineDash([]);
    for (const { places, shape, colour, radiusPx, opacity } of dots) {
      Object.assign(context, { fillStyle: colour, globalAlpha: opacity });
      path.pointRadius(radiusPx);
      for (const place of places) {
        if (shape) {
          paintMark(context, shape, colour, this.locate(positionsEcefKm, place), radiusPx);
          continue;
        }
        context.beginPath();
        path({ type: "Point", coordinates: lonLats[place] });
        context.fill();
      }
    }
  }

  private cleared(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
    [canvas.width, canvas.height] = this.sizePx.map((px) => Math.round(px * pixelRatio()));
    // Many short strokes are quicker on the processor than on a weak or emulated graphics card.
    const context = canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
    context.scale(pixelRatio(), pixelRatio());
    context.lineWidth = 0.7;
    return context;
  }
}
