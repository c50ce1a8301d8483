import type { TerminalAssignment } from "../links/terminals/assignment.js";
import type { LinkList } from "../model/rules.js";
import type { Network } from "../routing/network.js";
import { networkPartOf } from "../routing/network.js";

/** A state's network, whose links are sorted, and the terminal of each entry where the plan names terminals. */
export interface Wiring extends Network {
  terminals?: Uint8Array;
  /** Under link weights, the grid's network. A search passes it over, and tuning goes on from it. */
  tunedGrid?: Network;
}

/** The wiring alone, out of something that holds more. */
export function wiringPartOf(wiring: Wiring): Wiring {
  return { ...networkPartOf(wiring), terminals: wiring.terminals, tunedGrid: wiring.tunedGrid };
}

/** What a search must remember after a state, besides its wiring, to go on just as if it had never stopped. */
export interface Checkpoint {
  /** The first state's links: those that a cycle returns to, or those that a static search found. */
  firstLinks?: LinkList;
  /** Before a join: how many ordinary states there have been, and their new links in all. */
  pace?: [states: number, newLinks: number];
  /** Once a join has begun, the most new links in each of its states. 0 where it was judged hopeless. */
  maxNewLinks?: number;
}

/** What a range starts from. */
export interface Handover extends Wiring {
  checkpoint?: Checkpoint;
  /** Set where the links were planned for another problem, and so are due for more than a state's usual change. */
  given?: (typeof GIVEN)[number];
}

export const GIVEN = ["by-earlier-plan", "before-failure"] as const;

/** A run of states that is planned in one go. `plan`, `--continue-from`, `repair` and `stress` all plan these. Plain data. */
export interface StateRange {
  first: number;
  /** The state after its last. */
  end: number;
  /** Without it the range starts afresh. */
  before?: Handover;
  /** The wiring to arrive at in a state: the range's last or, to close a cycle, `end`. */
  toward?: Wiring & { state: number };
}

export function assignmentOf(wiring: Wiring | undefined): TerminalAssignment | undefined {
  return wiring?.terminals && { links: wiring.links, terminals: wiring.terminals };
}
