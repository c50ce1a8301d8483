import type { Problem } from "../../model/problem.js";
import { Positions } from "../../orbits/positions.js";
import { csvLine, fixedCell, secondsCell } from "../output/csv.js";
import { noPosition } from "./job.js";

/** Every step from 0, and then the end even where the step does not divide the span. */
function* sampleTimesS(endS: number, stepS: number): Generator<number> {
  for (let step = 0; step * stepS < endS - 1e-6; step++) yield step * stepS;
  yield endS;
}

/** Earth-fixed positions as CSV, one chunk of text for each time. */
export function* positionsCsv(problem: Problem, stepS = problem.span.stateS): Generator<string> {
  const { constellation, span } = problem;
  const positions = new Positions(constellation);
  yield csvLine(["time_s", "index", "x_km", "y_km", "z_km"]);
  for (const timeS of sampleTimesS(span.states * span.stateS, stepS)) {
    const ecefKm = positions.ecefKm(timeS);
    const time = secondsCell(timeS);
    yield constellation.satellites
      .map((_, index) => {
        const xyzKm = [ecefKm[3 * index], ecefKm[3 * index + 1], ecefKm[3 * index + 2]];
        if (!xyzKm.every(Number.isFinite)) throw noPosition(problem, index, timeS);
        return csvLine([time, index, ...xyzKm.map((km) => fixedCell(km, 6))]);
      })
      .join("");
  }
}
