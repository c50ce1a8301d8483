import type { TerminalAssignment } from "../../links/terminals/assignment.js";
import { renumbering } from "../../links/terminals/renumber.js";
import { assignmentOf } from "../../search/state-range.js";
import type { PlannedState } from "../planned-state.js";

/** Each segment numbers its terminals in its own way. This makes every link keep its numbers across the cuts. */
export async function* renumbered(
  states: AsyncIterable<PlannedState>,
  cuts: number[],
  satellites: number,
): AsyncGenerator<PlannedState> {
  let before: TerminalAssignment | undefined;
  let renumber = ({ terminals }: TerminalAssignment): Uint8Array => terminals;
  for await (const planned of states) {
    const held = assignmentOf(planned);
    if (held && before && cuts.includes(planned.state)) renumber = renumbering(before, held, satellites);
    before = held && { links: held.links, terminals: renumber(held) };
    yield { ...planned, terminals: before?.terminals };
  }
}
