import { Instance } from "../../links/instance.js";
import { linkChanges } from "../../links/link-list.js";
import { runsByState } from "../../links/link-runs.js";
import type { Fault } from "../../model/fault.js";
import type { LinkList } from "../../model/rules.js";
import { holdsLinks } from "../../planning/plan.js";
import type { PlanRecord } from "../../planning/plan-record.js";
import { changeFaults } from "../../planning/rules/change-faults.js";
import { LinkChecker } from "../../planning/rules/link-faults.js";
import { networkOfRuns } from "../../planning/stored-networks.js";

/** The first of its own rules that a plan's links break, in words; null for none. Its measures are not checked. */
export function brokenRuleOf({ problem, options, origin, runs }: PlanRecord): string | null {
  const said = ({ state, message }: Fault) => `in state ${state}, ${message.replace(/ \(lines [\d, ]*\)/, "")}`;
  const checker = new LinkChecker(new Instance(problem), holdsLinks(options, origin));
  const rows = runs.map((run) => ({ line: 0, ...run }));
  let first: LinkList | undefined;
  let before: LinkList | undefined;
  let state = 0;
  for (const up of runsByState(rows, problem.span.states)) {
    const { links } = networkOfRuns({ problem, options }, state, up);
    for (const fault of checker.faults(state, up, links)) return said(fault);
    for (const fault of changeFaults(options, state++, linkChanges(before ?? links, links))) return said(fault);
    first ??= links;
    before = links;
  }
  if (!options.cycle || !first || !before) return null;
  const [fault] = changeFaults(options, 0, linkChanges(before, first));
  return fault ? said(fault) : null;
}
