import type { Instance } from "../../links/instance.js";
import { commonLinks, filterLinks } from "../../links/link-list.js";
import { assignmentIn, type LinkRun } from "../../links/link-runs.js";
import { namesTerminals } from "../../links/terminals/assignment.js";
import type { Fault } from "../../model/fault.js";
import type { LinkList } from "../../model/rules.js";
import type { Row } from "../plan.js";
import { networkFaults } from "./network-faults.js";
import { terminalFaults } from "./terminal-faults.js";

/** Checks the links of state after state against the scenario's rules. */
export class LinkChecker {
  private before: { runs: Row<LinkRun>[]; links: LinkList } | undefined;

  constructor(
    private readonly instance: Instance,
    private readonly isStatic: boolean,
  ) {}

  /** `runs` are those up in the state, and `links` the same as a list. */
  *faults(state: number, runs: Row<LinkRun>[], links: LinkList): Generator<Fault> {
    const { geometry, policy } = this.instance;
    for (const { a, b, line, firstState } of runs) {
      const fault = (message: string): Fault => ({ file: "links.csv", line, state, message });
      const forbidden = state === firstState && policy.whyForbidden(a, b);
      if (forbidden) yield fault(`link ${a}-${b} is not allowed: ${forbidden}`);
      if (!geometry.usable(a, b, state))
        yield fault(`link ${a}-${b} is not usable: ${geometry.whyUnusable(a, b, state)}`);
    }
    yield* this.jointFaults(state, runs, links);
  }

  /** The part of `faults` that no link has by itself: terminals, missing links and the network as a whole. */
  *jointFaults(state: number, runs: Row<LinkRun>[], links: LinkList): Generator<Fault> {
    const { instance, isStatic, before } = this;
    const { geometry, policy, problem } = instance;
    const { constellation, rules } = problem;
    const fault = (line: number | null, message: string): Fault => ({ file: "links.csv", line, state, message });
    this.before = { runs, links };

    const heldBy = constellation.satellites.map((): Row<LinkRun>[] => []);
    for (const run of runs) for (const end of [run.a, run.b]) heldBy[end].push(run);
    for (const [satellite, held] of heldBy.entries()) {
      const count = geometry.terminals.count(satellite);
      if (held.length <= count) continue;
      const lines = held.map((run) => run.line).join(", ");
      const limit = count < rules.terminals ? "its count under terminals" : "links.terminals";
      yield fault(null, `satellite ${satellite} holds ${held.length} links (lines ${lines}), but ${limit} is ${count}`);
    }

    const named = namesTerminals(rules);
    if (named || runs.some((run) => run.terminals)) {
      yield* terminalFaults(
        geometry.terminals,
        state,
        named ? runs : runs.filter((run) => run.terminals),
        before?.runs ?? [],
      );
    }

    const { required } = instance.candidates(state, named && before ? assignmentIn(before.runs) : undefined);
    let missing = filterLinks(required, (a, b) => !policy.optional(a, b) && !heldBy[a].some((run) => run.b === b));
    // A static plan cannot hold an in-plane link that is usable in only some states.
    if (isStatic && missing.length > 0) missing = commonLinks(instance.lastingCandidates().required, missing);
    for (let at = 0; at < missing.length; at += 2) {
      yield fault(null, `the fixed in-plane link ${missing[at]}-${missing[at + 1]} is usable but missing; add it`);
    }

    for (const problem of networkFaults(instance, { state, isStatic }, links, before?.links))
      yield fault(null, problem);
  }
}
