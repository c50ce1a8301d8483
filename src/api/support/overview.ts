import { isoTime } from "../../formats/scenario/schema/quantities.js";
import type { Problem } from "../../model/problem.js";
import type { Excluded } from "../../orbits/elements/catalogue.js";

/** Links name a satellite by its `index`, which is its position in `satellites`. */
export interface Satellite {
  readonly index: number;
  /** The catalogue number, or the index in a Walker design. */
  readonly id: string;
  readonly name: string;
  /** This, `plane` and `slot` count from 0, and are null for a satellite in no plane. */
  readonly shell: number | null;
  readonly plane: number | null;
  readonly slot: number | null;
}

/** What a scenario and a plan both say of what is planned. */
export interface Overview {
  readonly name: string;
  /** When state 0 begins: ISO 8601, in UTC. */
  readonly start: string;
  /** The length of a state, in seconds. */
  readonly stateS: number;
  /** The number of states. */
  readonly states: number;
  readonly satellites: readonly Satellite[];
  /** Every satellite of the input that is not planned, and why. */
  readonly excluded: readonly { readonly id: string; readonly name: string; readonly reason: string }[];
}

/** @internal */
export function overviewOf(name: string, { constellation, span }: Problem, excluded: Excluded[]): Overview {
  const none = { shell: null, plane: null, slot: null };
  return {
    name,
    start: isoTime(constellation.startMs),
    stateS: span.stateS,
    states: span.states,
    satellites: constellation.satellites.map(({ id, name, place }, index) => ({ index, id, name, ...(place ?? none) })),
    excluded: excluded.map(({ id, name, reason }) => ({ id, name, reason })),
  };
}
