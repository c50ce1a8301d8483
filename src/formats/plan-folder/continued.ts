// A scenario that goes on from an earlier plan: which of its states, and which of its satellites.

import { Instance } from "../../links/instance.js";
import { InputError, option } from "../../model/errors.js";
import type { SearchOptions } from "../../model/options.js";
import type { ProblemWithoutDemand } from "../../model/problem.js";
import type { Constellation } from "../../orbits/constellation.js";
import { Positions } from "../../orbits/positions.js";
import { inheritedWiring, matchById } from "../../planning/continuation.js";
import { quote } from "../input/text.js";
import type { LoadedScenario } from "../scenario/load.js";
import { isoTime } from "../scenario/schema/quantities.js";
import { someOf } from "../scenario/warnings.js";
import { digestOf } from "./draft/fingerprint.js";
import { packedJson } from "./draft/state-record.js";
import { readOneState } from "./read.js";

/** Fresh orbits move a satellite by a few km, or some tens after a manoeuvre. */
const MAX_MOVED_KM = 300;

export function checkContinuable({ method, static: isStatic, cycle }: SearchOptions): void {
  const why = [
    method !== "guided" && `${option("method")} ${method}: only guided starts from the links that are up`,
    isStatic && `${option("static")}: a static plan chooses all its links at once, to last the whole span`,
    cycle && `${option("cycle")}: a cycle's first state follows its own last`,
  ].find((text) => text !== false);
  if (why) throw new InputError(`${option("continueFrom")} cannot go with ${why}. Leave out one of them.`);
}

/** The state that holds the new start, or the last one where that is the plan's end. Times are whole milliseconds. */
function stateAt({ constellation, span }: ProblemWithoutDemand, startMs: number, source: string): number {
  const edgeMs = (state: number): number => Math.round(constellation.startMs + 1000 * state * span.stateS);
  const firstMs = edgeMs(0);
  const endMs = edgeMs(span.states);
  if (startMs >= firstMs && startMs <= endMs) {
    return Array.from({ length: span.states }, (_, state) => edgeMs(state)).findLastIndex((ms) => ms <= startMs);
  }
  const [side, nearestMs] = startMs < firstMs ? ["before", firstMs] : ["after", endMs];
  throw new InputError(
    `${source}: the new plan starts at ${isoTime(startMs)}, ${side} the earlier plan's span of ${isoTime(firstMs)} to ${isoTime(endMs)}. ` +
      `Start within it, as with ${option("start")} ${isoTime(nearestMs)}, or plan afresh without ${option("continueFrom")}.`,
  );
}

/** Equal ids may be other satellites: a design's are only its indices. */
function movedWarnings(
  { constellation: was }: ProblemWithoutDemand,
  { constellation: now }: ProblemWithoutDemand,
): string[] {
  const wasKm = new Positions(was).temeKm((now.startMs - was.startMs) / 1000);
  const nowKm = new Positions(now).temeKm(0);
  const matched = [...matchById(was, now)];
  const moved = matched.filter(
    ([from, to]) =>
      Math.hypot(...[0, 1, 2].map((axis) => wasKm[3 * from + axis] - nowKm[3 * to + axis])) > MAX_MOVED_KM,
  );
  if (moved.length === 0) return [];
  const cause =
    now.orbits.kind === "walker"
      ? "A Walker design is laid out afresh at each start, and its ids are only its indices. Give it the earlier plan's start, or plan its whole span at once."
      : "Check that their ids name the same satellites in both.";
  const named = someOf(moved.map(([, to]) => now.satellites[to].name));
  return [
    `At the start, ${moved.length} of the ${matched.length} satellites in both plans are over ${MAX_MOVED_KM} km from where the earlier plan has them (${named}), so their links may be lost or serve badly. ${cause}`,
  ];
}

/** Refuses a plan that shares no satellite with the new scenario. */
function checkSameFleet(earlier: Constellation, name: string, inputs: LoadedScenario, source: string): void {
  const { constellation } = inputs.problem;
  if (matchById(earlier, constellation).size > 0) return;
  throw new InputError(
    `${source}: the earlier plan, ${name}, has no satellite in common with ${inputs.scenario.name}. Satellites are matched by id, ` +
      `such as ${quote(earlier.satellites[0].id)} there and ${quote(constellation.satellites[0].id)} here. Name a plan of the same fleet, or plan afresh without ${option("continueFrom")}.`,
  );
}

function idsOnlyIn({ satellites }: Constellation, other: Constellation): string[] {
  const others = new Set(other.satellites.map(({ id }) => id));
  return satellites.map(({ id }) => id).filter((id) => !others.has(id));
}

/** The inputs with what they inherit from the plan in the folder `dir`. */
export async function continuing(inputs: LoadedScenario, dir: string): Promise<LoadedScenario> {
  const source = `${option("continueFrom")} ${dir}`;
  const now = inputs.problem.constellation;
  const earlier = await readOneState(dir, (problem, name) => {
    checkSameFleet(problem.constellation, name, inputs, source);
    return stateAt(problem, now.startMs, source);
  });
  const was = earlier.problem.constellation;
  const inheritance = { wiring: inheritedWiring(earlier, new Instance(inputs.problem)), links: earlier.runs.length };
  const continuation = {
    name: earlier.name,
    start: isoTime(was.startMs),
    state: earlier.state,
    digest: digestOf(packedJson(inheritance)),
    joined: idsOnlyIn(now, was),
    left: idsOnlyIn(was, now),
  };
  const warnings = [...inputs.warnings, ...movedWarnings(earlier.problem, inputs.problem)];
  return { ...inputs, inheritance, continuation, warnings };
}
