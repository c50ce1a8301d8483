import { distanceKm } from "../orbits/earth.js";

const MAX_CELLS_ACROSS = 32;

/** A grid of cubes over a set of points, to list those near one of them. */
export class SpatialIndex {
  private readonly across: number;
  private readonly cellKm: number;
  private readonly extentKm: number;
  /** The points of cell c are `points[starts[c]]` up to `points[starts[c + 1]]`. z runs fastest. */
  private readonly starts: Int32Array;
  private readonly points: Int32Array;

  /** Cells are a third of `typicalRadiusKm` wide. Points with no position are left out. */
  constructor(
    private readonly positionsKm: Float64Array,
    typicalRadiusKm: number,
  ) {
    this.extentKm = positionsKm.reduce((most, km) => Math.max(most, Math.abs(km) || 0), 1);
    this.across = Math.max(1, Math.min(MAX_CELLS_ACROSS, Math.ceil((6 * this.extentKm) / typicalRadiusKm)));
    this.cellKm = (2 * this.extentKm) / this.across;
    const cells = Array.from({ length: positionsKm.length / 3 }, (_, point) => {
      const [x, y, z] = [0, 1, 2].map((axis) => this.cellAlong(positionsKm[3 * point + axis]));
      return (x * this.across + y) * this.across + z;
    });
    const placed = [...cells.keys()].filter((point) => !Number.isNaN(cells[point]));
    this.points = Int32Array.from(placed.sort((a, b) => cells[a] - cells[b]));
    this.starts = new Int32Array(this.across ** 3 + 1);
    for (const point of placed) this.starts[cells[point] + 1]++;
    for (let cell = 1; cell < this.starts.length; cell++) this.starts[cell] += this.starts[cell - 1];
  }

  /** Every other point within `radiusKm` of `centre`. */
  near(centre: number, radiusKm: number): number[] {
    const [[x0, x1], [y0, y1], [z0, z1]] = [0, 1, 2].map((axis) => {
      const km = this.positionsKm[3 * centre + axis];
      return [this.cellAlong(km - radiusKm), this.cellAlong(km + radiusKm)];
    });
    const found: number[] = [];
    for (let x = x0; x <= x1; x++) {
      for (let y = y0; y <= y1; y++) {
        const column = (x * this.across + y) * this.across;
        for (let at = this.starts[column + z0]; at < this.starts[column + z1 + 1]; at++) {
          const point = this.points[at];
          if (point !== centre && distanceKm(this.positionsKm, centre, point) <= radiusKm) found.push(point);
        }
      }
    }
    return found;
  }

  private cellAlong(km: number): number {
    return Math.max(0, Math.min(this.across - 1, Math.floor((km + this.extentKm) / this.cellKm)));
  }
}
