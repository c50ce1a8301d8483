import { InputError } from "../../errors.js";
import { Positions } from "../../orbits/positions.js";
import type { Problem } from "../../search/problem.js";
import { csvLine, fixedCell, secondsCell } from "./csv.js";

const LEAST_STEP_S = 0.001;

/** Every step from 0, and then the end even where the step does not divide the span. */
function* sampleTimesS(endS: number, stepS: number): Generator<number> {
  for (let step = 0; step * stepS < endS - 1e-6; step++) yield step * stepS;
  yield endS;
}

function* chunks({ constellation, span }: Problem, stepS: number): Generator<string> {
  const positions = new Positions(constellation);
  yield csvLine(["time_s", "index", "x_km", "y_km", "z_km"]);
  for (const timeS of sampleTimesS(span.states * span.stateS, stepS)) {
    const ecefKm = positions.ecefKm(timeS);
    const time = secondsCell(timeS);
    yield constellation.satellites
      .map(({ name }, index) => {
        const xyzKm = [ecefKm[3 * index], ecefKm[3 * index + 1], ecefKm[3 * index + 2]];
        if (!xyzKm.every(Number.isFinite)) {
          throw new InputError(`Satellite ${index} (${name}) has no position at ${time} s. Plan again without it.`);
        }
        return csvLine([time, index, ...xyzKm.map((km) => fixedCell(km, 6))]);
      })
      .join("");
  }
}

/** Earth-fixed positions as CSV, one chunk of text for each time. */
export function positionsCsv(problem: Problem, stepS: number): Iterable<string> {
  if (!(stepS >= LEAST_STEP_S && Number.isFinite(stepS))) {
    throw new InputError(`The step is ${stepS}, but must be a number of seconds, at least ${LEAST_STEP_S}.`);
  }
  return chunks(problem, stepS);
}
