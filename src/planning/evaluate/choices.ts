import { assignmentIn, type LinkRun, runsByState } from "../../links/link-runs.js";
import { namesTerminals, type TerminalAssignment } from "../../links/terminals/assignment.js";
import { scoreAny } from "../../routing/satellites/fast.js";
import { snapshotOf } from "../../routing/snapshot.js";
import type { Choice } from "../../search/member.js";
import type { Search } from "../../search/method.js";
import type { Row } from "../plan.js";
import { LinkChecker } from "../rules/link-faults.js";
import { assignGiven } from "./assign-terminals.js";
import type { Findings } from "./findings.js";

export interface Given {
  /** Sorted, within the states, and no link twice in a state. */
  runs: Row<LinkRun>[];
  /** Receives the rules that the links break. */
  faults: Findings;
  /** Where this is given, a link is left out of the states in which it is not usable, and noted here instead. */
  dropped?: Findings;
}

/** Someone else's links in place of a method's: each state's front is the one topology, checked and scored. */
export async function* givenChoices({ instance, options, onProgress }: Search, given: Given): AsyncGenerator<Choice> {
  const { problem, geometry, policy } = instance;
  const { rules, span } = problem;
  const { faults, dropped } = given;
  const checker = new LinkChecker(instance, options.static);

  let held: TerminalAssignment | undefined;
  let state = 0;

  function keeps({ a, b, line }: Row<LinkRun>): boolean {
    const note = (findings: Findings, fault: string, why: () => string | null) =>
      findings.note(`${a}-${b} ${fault}`, state, () => ({
        line,
        link: [a, b],
        message: `link ${a}-${b} ${fault}: ${why()}`,
      }));
    if (!geometry.usable(a, b, state)) {
      note(dropped ?? faults, "is not usable", () => geometry.whyUnusable(a, b, state));
      if (dropped) return false;
    }
    if (policy.whyForbidden(a, b)) note(faults, "is not allowed", () => policy.whyForbidden(a, b));
    return true;
  }

  for (const listed of runsByState(given.runs, span.states)) {
    let up = listed.filter(keeps);
    const links = Int32Array.from(up.flatMap(({ a, b }) => [a, b]));
    if (namesTerminals(rules)) {
      const terminals = up[0]?.terminals
        ? assignmentIn(up).terminals
        : assignGiven(instance.candidates(state, held), links);
      held = { links, terminals };
      // A run of one state each, so that a clash of terminals is found in every state that has it.
      up = up.map((run, at) => ({
        ...run,
        firstState: state,
        lastState: state,
        terminals: [terminals[2 * at], terminals[2 * at + 1]],
      }));
    }
    for (const { line, message } of checker.jointFaults(state, up, links)) {
      faults.note(`${line} ${message}`, state, () => ({ line, link: null, message }));
    }

    const chosen = { links, stats: scoreAny(snapshotOf(problem, state), rules.terminals, links).stats };
    yield { front: [chosen], chosen, terminals: held?.terminals };
    await onProgress(++state / span.states);
  }
}
