import type { DemandMap } from "../../../model/demand.js";
import { demandLevels } from "../../../model/demand-map.js";
import type { Span } from "../../../model/rules.js";
import type { Constellation } from "../../../orbits/constellation.js";
import { Positions } from "../../../orbits/positions.js";
import { builtInMap } from "../../../traffic/satellites/built-in-maps.js";

/** Bounds the time that the check takes. */
const MAX_POSITIONS = 500_000;
const MAX_MISSED_SHARE = 0.5;

/**
 * For a user's map whose demand the satellites mostly miss. A cell that is passed by is no loss where it lies between
 * their latitudes and is not far above the levels that they do get, as in a fine but smooth map.
 */
export function missedDemandWarnings(
  name: string,
  grid: DemandMap,
  constellation: Constellation,
  span: Span,
): string[] {
  if (builtInMap(name)) return [];
  const levels = grid.flat();
  const columns = grid[0].length;
  const indices = grid.map((row, at) => row.map((_, column) => at * columns + column));
  const positions = new Positions(constellation);
  const states = Math.min(span.states, Math.ceil(MAX_POSITIONS / positions.count));
  const reached = new Uint8Array(levels.length);
  let sum = 0;
  let firstRow = grid.length;
  let lastRow = 0;
  for (let state = 0; state < states; state++) {
    // A satellite that has decayed has no position, and is under no cell.
    const ecefKm = positions.ecefKm((state + 0.5) * span.stateS).filter(Number.isFinite);
    for (const cell of demandLevels(indices, ecefKm)) {
      const row = Math.floor(cell / columns);
      reached[cell] = 1;
      sum = sum + levels[cell];
      firstRow = Math.min(firstRow, row);
      lastRow = Math.max(lastRow, row);
    }
  }
  const usual = sum / (states * positions.count);
  let total = 0;
  let unreached = 0;
  let poleward = 0;
  let peaks = 0;
  for (const [cell, level] of levels.entries()) {
    total += level;
    if (reached[cell]) continue;
    unreached += level;
    if (cell < firstRow * columns || cell >= (lastRow + 1) * columns) poleward += level;
    else if (level > 2 * usual) peaks += level;
  }
  if (poleward + peaks <= MAX_MISSED_SHARE * total) return [];
  const [cause, remedy] =
    poleward > peaks
      ? ["it lies nearer a pole than they fly", "a higher inclination"]
      : ["they pass between its cells", "coarser cells or more states"];
  return [
    `${Math.floor((100 * unreached) / total)}% of the demand in ${name} is never under a satellite` +
      `${states < span.states ? ` in the first ${states} states` : ""}, as ${cause}, so it plays no part in the plan. ` +
      `Use ${remedy}, or give the places as demand.sites, which reach any satellite in view.`,
  ];
}
