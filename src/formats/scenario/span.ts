import { InputError } from "../../model/errors.js";
import { DAY_S, MAX_SYSTEM_PERIOD_DAYS, SYSTEM_PERIOD_TOLERANCE_DEG } from "../../orbits/period.js";
import { MAX_STATES, type ScenarioFile } from "./schema/schema.js";

const MAX_SPAN_DAYS = 366;
/** A system period of more states than this is planned only when asked for. */
const MAX_DEFAULT_STATES = 1440;

export interface Periods {
  orbitS: number;
  /** Null where there is none. */
  systemS: number | null;
}

/** The states asked for; unasked, the system period if it is short enough, and otherwise one orbit. */
export function countStates(time: ScenarioFile["time"], periods: Periods, source: string): number {
  const states = wantedStates(time, periods, source);
  const days = (states * time.state_s) / DAY_S;
  if (states <= MAX_STATES && days <= MAX_SPAN_DAYS) return states;
  throw new InputError(
    `${source}: ${states} states of ${time.state_s} s make ${days.toFixed(1)} days, but a plan has at most ` +
      `${MAX_STATES} states and ${MAX_SPAN_DAYS} days. Change time.states or time.state_s.`,
  );
}

function wantedStates({ states, state_s }: ScenarioFile["time"], { orbitS, systemS }: Periods, source: string): number {
  if (typeof states === "number") return states;
  const ratio = (systemS ?? Number.NaN) / state_s;
  const wholeStates = Math.abs(ratio - Math.round(ratio)) < 1e-6 ? Math.round(ratio) : null;
  if (states === undefined) {
    return wholeStates !== null && wholeStates <= MAX_DEFAULT_STATES ? wholeStates : Math.ceil(orbitS / state_s - 1e-6);
  }
  if (wholeStates !== null) return wholeStates;
  if (systemS !== null) {
    throw new InputError(`${source}: time.state_s is ${state_s}, but must divide the system period of ${systemS} s.`);
  }
  throw new InputError(
    `${source}: time.states is system-period, but there is none: that takes Walker shells, without j2, whose orbits repeat ` +
      `within ${SYSTEM_PERIOD_TOLERANCE_DEG}° after at most ${MAX_SYSTEM_PERIOD_DAYS} whole days. ` +
      `Give a number of states; one orbit is ${Math.ceil(orbitS / state_s)}.`,
  );
}
