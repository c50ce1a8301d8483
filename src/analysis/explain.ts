import { Instance } from "../links/instance.js";
import { linkKey, linkKeys } from "../links/link-list.js";
import { assignmentIn, type LinkRun, runsIn } from "../links/link-runs.js";
import { terminalLookup } from "../links/terminals/assignment.js";
import { canAssign, terminalsIn } from "../links/terminals/matching.js";
import type { Plan } from "../planning/plan.js";
import { usableRuns } from "../planning/rules/row-faults.js";

export interface Explanation {
  /** `impossible`: a rule forbids the link. `possible`: it is usable, and the plan does without it. */
  verdict: "linked" | "possible" | "impossible";
  reason: string;
}

function holding({ a, b, firstState, lastState, terminals }: LinkRun): string {
  const states = firstState === lastState ? "in that state alone" : `from state ${firstState} to ${lastState}`;
  const ends = terminals ? `, with terminal ${terminals[0]} of ${a} and terminal ${terminals[1]} of ${b}` : "";
  return `the link is held ${states}${ends}`;
}

/** Says why two satellites of a plan are, or are not, linked in a state. All three numbers must be in range. */
export function explainLink(plan: Plan, a: number, b: number, state: number): Explanation {
  const { problem, options } = plan;
  const instance = new Instance(problem);
  const { policy, geometry } = instance;
  const { terminals } = geometry;
  const runs = usableRuns(plan);
  const up = runsIn(runs, state);
  const barred = policy.whyForbidden(a, b) ?? geometry.whyUnusable(a, b, state);
  const run = up.find((each) => linkKey(each.a, each.b) === linkKey(a, b));
  if (run) return { verdict: "linked", reason: holding(run) + (barred ? `, against the rules: ${barred}` : "") };
  if (barred) return { verdict: "impossible", reason: barred };

  const satellites = problem.constellation.satellites.length;
  const hadTerminal = terminalLookup(assignmentIn(runsIn(runs, state - 1)), satellites);
  const hasTerminal = terminalLookup(assignmentIn(up), satellites);
  const required = new Set(linkKeys(instance.candidates(state).required));
  const taken: string[] = [];
  for (const [own, other] of [
    [a, b],
    [b, a],
  ]) {
    const had = hadTerminal(own, other);
    const lost = had !== undefined && terminals.why(own, other, state, 1 << had);
    if (lost) return { verdict: "impossible", reason: `a link keeps the terminals that it had, and ${lost}` };

    const able = terminals.mask(own, other, state);
    const partners = up.flatMap((each) => (each.a === own ? [each.b] : each.b === own ? [each.a] : []));
    const maskOf = (partner: number): number => {
      const terminal = hasTerminal(own, partner);
      return terminal === undefined ? terminals.inService(own, state) : 1 << terminal;
    };
    if (canAssign([able, ...partners.map(maskOf)])) continue;
    const rivals = partners
      .filter((partner) => maskOf(partner) & able)
      .map((partner) => `${partner}${required.has(linkKey(own, partner)) ? " (fixed)" : ""}`);
    const which = terminalsIn(able).length === 1 ? `the one terminal` : "every terminal";
    taken.push(`${which} of ${own} that could serve is taken, for ${rivals.join(", ")}`);
  }

  if (options.static) {
    const lasted = geometry.lifetime(a, b, 0, problem.span.states);
    const why = geometry.whyUnusable(a, b, lasted) ?? "its terminals would have to change";
    if (lasted < problem.span.states)
      return { verdict: "impossible", reason: `the plan is static, and in state ${lasted} ${why}` };
  }
  const left =
    options.method === "given" ? "the given links lack it" : `the ${options.method} method did not choose the link`;
  const free = `${left}, though both have a terminal free for it`;
  return { verdict: "possible", reason: taken.join("; ") || free };
}
