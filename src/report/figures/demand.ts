import * as Plot from "@observablehq/plot";
import { largest } from "../../metrics/summarise.js";
import type { DemandMap } from "../../model/demand.js";
import { LAND } from "../land.generated.js";
import type { Drawing } from "./drawing.js";
import { axes, figureSvg } from "./svg.js";

/** Each cell carries its level, so this suits a coarse grid such as the paper's. */
export function demandDrawing(grid: DemandMap): Drawing {
  const widthDeg = 360 / grid[0].length;
  const heightDeg = 180 / grid.length;
  const cells = grid.flatMap((levels, row) =>
    levels.map((level, column) => ({ level, x: (column + 0.5) * widthDeg - 180, y: 90 - (row + 0.5) * heightDeg })),
  );
  type Cell = (typeof cells)[number];
  const most = largest(grid.flat());
  const isDark = ({ level }: Cell) => level > 0.7 * most;
  const panel = axes({
    marginLeft: 54,
    marginRight: 18,
    x: { label: "Longitude (°)", domain: [-180, 180], ticks: [-180, -120, -60, 0, 60, 120, 180] },
    y: {
      label: "Latitude (°)",
      domain: [-90, 90],
      ticks: [-90, -60, -30, 0, 30, 60, 90],
      nice: false,
      grid: false,
      labelOffset: 50,
    },
    color: { scheme: "ylorbr", domain: [1, most], range: [0, 0.9] },
    marks: [
      Plot.rect(cells, {
        x1: ({ x }: Cell) => x - widthDeg / 2,
        x2: ({ x }: Cell) => x + widthDeg / 2,
        y1: ({ y }: Cell) => y - heightDeg / 2,
        y2: ({ y }: Cell) => y + heightDeg / 2,
        fill: "level",
      }),
      Plot.line(coastlines(), { stroke: "#000", strokeOpacity: 0.4, strokeWidth: 0.5 }),
      Plot.text(cells, {
        x: "x",
        y: "y",
        text: "level",
        fontSize: 11,
        fill: (cell: Cell) => (isDark(cell) ? "#fff" : "#000"),
      }),
      Plot.frame(),
    ],
  });
  return {
    svg: figureSvg({ title: "Demand levels", panels: [panel], panelHeight: 274 }),
    rows: cells.map(({ x, y, level }) => ({ "Longitude, degrees": x, "Latitude, degrees": y, Level: level })),
  };
}

/** One line, broken between rings and where a ring crosses the antimeridian. */
function coastlines(): number[][] {
  const gap = [Number.NaN, Number.NaN];
  const breaks = (ring: number[][], at: number) => at === 0 || Math.abs(ring[at][0] - ring[at - 1][0]) > 180;
  return LAND.coordinates
    .flat()
    .flatMap((ring) => ring.flatMap((point, at) => (breaks(ring, at) ? [gap, point] : [point])));
}
