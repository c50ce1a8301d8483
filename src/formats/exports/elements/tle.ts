import type { ExportJob } from "../job.js";
import { catalogueNumbers, oneLine } from "../names.js";
import { elementSets } from "./element-sets.js";
import { asInTle, MAX_TLE_NUMBER, tleText } from "./tle-text.js";

/** Three lines for each satellite, in index order. */
export function* tleFile(job: ExportJob): Generator<string> {
  const { satellites } = job.plan.problem.constellation;
  const numbers = catalogueNumbers(job, MAX_TLE_NUMBER);
  for (const [index, set] of elementSets(job, asInTle).entries()) {
    const name = oneLine(satellites[index].name) || String(numbers[index]);
    // Space-Track's "0 " keeps such a name from passing for a line of elements, a comment or a formula.
    yield tleText(/^([012] |[#=+\-@])/.test(name) ? `0 ${name}` : name, numbers[index], set);
  }
}
