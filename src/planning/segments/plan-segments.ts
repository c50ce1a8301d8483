import { areEqual, linkChanges } from "../../links/link-list.js";
import { namesTerminals } from "../../links/terminals/assignment.js";
import { awaitedLater } from "../../model/lazy.js";
import type { SearchOptions } from "../../model/options.js";
import type { Problem } from "../../model/problem.js";
import { areSameNetworks } from "../../routing/network.js";
import type { StateRange, Wiring } from "../../search/state-range.js";
import { wiringPartOf } from "../../search/state-range.js";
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
  problem: Problem;
  options: Pick<SearchOptions, "cycle" | "maxNewLinks">;
  /** The first state of each segment. */
  cuts: number[];
  start(range: StateRange): RangeJob;
  /** Called for a cut at which the two sides could not be joined. */
  onOpenJoin(state: number): void;
  /** Called where a segment breaks a rule even without a join, so that the span is planned again without cuts. */
  onUncut(): void;
}

const areSame = (x: Wiring, y: Wiring): boolean =>
  areSameNetworks(x, y) && areEqual(x.terminals, y.terminals) && areSameNetworks(x.tunedGrid, y.tunedGrid);

/** A plan's states in order: from segments, or from one range where there are no cuts or segments break a rule. */
export async function* planSegments(segmentation: Segmentation): AsyncGenerator<PlannedState> {
  const { problem, cuts, start, onUncut } = segmentation;
  if (cuts.length > 1) {
    const joined = await joinedSegments(segmentation);
    if (joined) return yield* joined;
    onUncut();
  }
  const whole = start({ first: 0, end: problem.span.states });
  await whole.last;
  yield* whole.states();
}

/**
 * Runs the segments side by side. The first state of each, its boundary, is planned afresh, and each segment then runs
 * from its boundary to the next. Where it cannot arrive there, the segment after it is planned again from where it did
 * arrive. What is asked for depends on results alone, never on their timing. Null where the cuts may be to blame for
 * a broken rule.
 */
async function joinedSegments(segmentation: Segmentation): Promise<Iterable<PlannedState> | null> {
  const { problem, options, cuts, start, onOpenJoin } = segmentation;
  const { states } = problem.span;
  // A boundary that follows a state of its own is known to leave a connected network while its links are acquired.
  const leadIn = problem.rules.setupS === undefined ? 0 : 1;
  const boundaries = cuts.map((cut) => start({ first: Math.max(0, cut - leadIn), end: cut + 1 }).last);

  async function startSegment(at: number, from: Wiring, joins = true): Promise<RangeJob> {
    const cut = cuts.at(at + 1);
    const target = joins && (cut === undefined ? options.cycle && boundaries[0] : boundaries[at + 1]);
    return start({
      first: cuts[at] + 1,
      end: cut === undefined ? states : cut + 1,
      before: wiringPartOf(from),
      toward: target ? { state: cut ?? states, ...wiringPartOf(await target) } : undefined,
    });
  }
  const segments = boundaries.map(async (boundary, at) => startSegment(at, await boundary)).map(awaitedLater);
  async function restart(at: number, from: Wiring, joins: boolean): Promise<void> {
    (await segments[at]).cancel();
    segments[at] = startSegment(at, from, joins);
  }

  const heads = [await boundaries[0]];
  const isValid = async (at: number) => keepsRules(segmentation, heads[0], heads[at], await segments[at]);
  for (const [at, cut] of cuts.entries()) {
    const head = heads[at];
    const boundary = await boundaries[at];
    if (areSame(head, boundary)) {
      heads[at] = { ...head, front: boundary.front };
    } else {
      onOpenJoin(cut);
      await restart(at, head, true);
    }
    // Steering toward the next boundary leaves less freedom, so a segment may keep the rules without.
    if (at + 1 < cuts.length && !(await isValid(at))) await restart(at, head, false);
    if (!(await isValid(at))) {
      for (const segment of segments) (await segment).cancel();
      return null;
    }
    heads.push(await (await segments[at]).last);
  }
  return inOrder(heads, await Promise.all(segments));
}

/** Whether a segment keeps those rules that one state's links can make harder for the next. */
async function keepsRules(
  { problem: { rules, span }, options }: Segmentation,
  first: PlannedState,
  head: PlannedState,
  segment: RangeJob,
): Promise<boolean> {
  const last = await segment.last;
  if (!namesTerminals(rules) && !rules.redundant && options.maxNewLinks === null) return true;
  const isCapped = (from: Wiring, to: Wiring) =>
    linkChanges(from.links, to.links).added <= (options.maxNewLinks ?? Infinity);
  let before = head;
  for (const planned of segment.states()) {
    if (planned.whySplit !== undefined || !isCapped(before, planned)) return false;
    before = planned;
  }
  return !options.cycle || last.state < span.states - 1 || isCapped(last, first);
}

function* inOrder(heads: PlannedState[], segments: RangeJob[]): Generator<PlannedState> {
  for (const [at, segment] of segments.entries()) {
    yield heads[at];
    for (const planned of segment.states()) if (planned.state < heads[at + 1].state) yield planned;
  }
  yield heads[segments.length];
}
