import { InputError } from "../../model/errors.js";
import type { During } from "../../model/rules.js";
import type { Constellation } from "../../orbits/constellation.js";
import { quote } from "../input/text.js";
import type { SatelliteRef, Times } from "./schema/event-schema.js";

/** A time within this share of a state from a boundary is on it, so that 0.3 s is the start of a state of 0.1 s. */
const ON_BOUNDARY = 1e-9;

/** Every state that the times touch. */
export function duringOf({ from_s, until_s }: Times, stateS: number): During {
  const firstState = Math.floor(from_s / stateS + ON_BOUNDARY);
  const lastState = until_s === null ? Infinity : Math.ceil(until_s / stateS - ON_BOUNDARY) - 1;
  return { firstState, lastState: Math.max(firstState, lastState) };
}

/** Turns what a scenario calls a satellite into its index. `field` is where the scenario does so. */
export class References {
  private readonly byId: Map<string, number>;

  constructor(
    readonly constellation: Constellation,
    private readonly source: string,
  ) {
    this.byId = new Map(constellation.satellites.map(({ id }, index) => [id, index]));
  }

  satellite(ref: SatelliteRef, field: string): number {
    const { length } = this.constellation.satellites;
    if (typeof ref === "number") {
      if (ref < length) return ref;
      const advice = `For a catalogue number, write { id: ${ref} }.`;
      throw this.error(field, `names satellite ${ref}, but indices run from 0 to ${length - 1}. ${advice}`);
    }
    const index = this.byId.get(ref.id) ?? this.byId.get(ref.id.replace(/^0+(?=\d)/, ""));
    if (index !== undefined) return index;
    throw this.error(field, `names id ${quote(ref.id)}, which no planned satellite has. Correct it, or remove it.`);
  }

  /** The lower index first. */
  link(refs: [SatelliteRef, SatelliteRef], field: string): [number, number] {
    const [a, b] = refs.map((ref) => this.satellite(ref, field));
    if (a === b) throw this.error(field, `names satellite ${a} twice. Name the link's two ends.`);
    return a < b ? [a, b] : [b, a];
  }

  error(field: string, message: string): InputError {
    return new InputError(`${this.source}: ${field} ${message}`);
  }
}
