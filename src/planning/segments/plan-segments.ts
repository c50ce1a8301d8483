import { areEqual } from "../../links/link-list.js";
import { awaitedLater } from "../../model/awaited-later.js";
import type { StateRange, Wiring } from "../../search/state-range.js";
import type { PlannedState } from "../planned-state.js";

/** A range that is being planned somewhere. */
export interface RangeJob {
  /** Its last state, once all are planned. */
  last: Promise<PlannedState>;
  /** All its states, once `last` has come. */
  states(): Iterable<PlannedState>;
  cancel(): void;
}

export interface Segmentation {
  states: number;
  /** The first state of each segment. */
  cuts: number[];
  cycle: boolean;
  /** How many states are planned ahead of a boundary state, to be thrown away. */
  leadIn: number;
  start(range: StateRange): RangeJob;
  /** Called for a cut at which the two sides could not be joined. */
  onOpenJoin(state: number): void;
}

const wiringOf = ({ links, terminals, extraM, tunedGrid }: Wiring): Wiring => ({ links, terminals, extraM, tunedGrid });

const areSame = (x: Wiring, y: Wiring): boolean =>
  (["links", "terminals", "extraM"] as const).every((part) => areEqual(x[part], y[part])) &&
  areEqual(x.tunedGrid?.extraM, y.tunedGrid?.extraM);

/**
 * A plan's states in order, from ranges that run side by side. The first state of each segment, its boundary, is
 * planned afresh. Each segment then runs from its boundary to the next. Where it cannot arrive there, the segment after it
 * is planned again from where it did arrive. What is asked for depends on results alone, never on their timing.
 */
export async function* planSegments({
  states,
  cuts,
  cycle,
  leadIn,
  start,
  onOpenJoin,
}: Segmentation): AsyncGenerator<PlannedState> {
  if (cuts.length === 1) {
    const whole = start({ first: 0, end: states });
    await whole.last;
    return yield* whole.states();
  }
  const boundaries = cuts.map((cut) => start({ first: Math.max(0, cut - leadIn), end: cut + 1 }).last);

  async function startSegment(at: number, from: Wiring): Promise<RangeJob> {
    const cut = cuts.at(at + 1);
    const target = cut === undefined ? cycle && boundaries[0] : boundaries[at + 1];
    return start({
      first: cuts[at] + 1,
      end: cut === undefined ? states : cut + 1,
      before: wiringOf(from),
      toward: target ? { state: cut ?? states, ...wiringOf(await target) } : undefined,
    });
  }
  const segments = boundaries.map(async (boundary, at) => startSegment(at, await boundary)).map(awaitedLater);

  let last = await boundaries[0];
  for (const [at, cut] of cuts.entries()) {
    const boundary = await boundaries[at];
    let segment = await segments[at];
    if (areSame(last, boundary)) {
      yield { ...last, front: boundary.front };
    } else {
      segment.cancel();
      onOpenJoin(cut);
      segment = await startSegment(at, last);
      yield last;
    }
    last = await segment.last;
    for (const planned of segment.states()) if (planned.state < last.state) yield planned;
  }
  yield last;
}
