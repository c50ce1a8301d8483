import type { Candidates } from "../links/candidates.js";
import { componentsInService, whySplit } from "../links/components.js";
import type { Instance } from "../links/instance.js";
import { commonLinks, linkKey, linkKeys, sortedLinks } from "../links/link-list.js";
import { assignTerminals } from "../links/terminals/assign.js";
import { namesTerminals, type TerminalAssignment } from "../links/terminals/assignment.js";
import { weakPoints } from "../links/weak-points.js";
import { once } from "../model/lazy.js";
import type { SearchOptions } from "../model/options.js";
import { Random } from "../model/random.js";
import type { LinkList } from "../model/rules.js";
import { snapshotOf } from "../routing/snapshot.js";
import { type Choice, StateScorer } from "./member.js";
import type { StateRange } from "./state-range.js";
import { reinforce, type WeakCut } from "./topology/reinforce.js";
import { type Topology, topologyFrom } from "./topology/topology.js";
import { excused } from "./topology/unlinkable.js";

/** Keeps the draws made here apart from those of a method. */
const FIRST_STREAM = 2 ** 24;

/**
 * Carries the rules that span states or the whole network from each state to the next. A method searches among
 * `candidates(state)` and passes its choice through `settle`, state after state. A scenario with no such rule is
 * left exactly as the method planned it.
 */
export class StateConstraints {
  /** In a join: the links of the next state where they are settled already, and the terminals that are due in it. */
  ahead: { links?: LinkList; due?: TerminalAssignment["due"] } = {};

  /** In a static plan, the links that are open in every state. */
  private readonly lasting: () => Candidates;

  /**
   * `before` is what the state before the first one held, for a plan that starts part-way. A static plan holds its
   * links through the whole span, or else through the states of `held`.
   */
  constructor(
    private readonly instance: Instance,
    private readonly options: Pick<SearchOptions, "seed" | "static">,
    public before?: TerminalAssignment,
    held?: Pick<StateRange, "first" | "end">,
  ) {
    this.lasting = once(() => instance.lastingCandidates(held, held && before));
  }

  candidates(state: number): Candidates {
    return this.options.static ? this.lasting() : this.instance.candidates(state, this.before);
  }

  /** The choice with its terminals, mended first if one loss, or the next change, would split it. */
  settle(state: number, choice: Choice): Choice {
    const { problem } = this.instance;
    const { rules } = problem;
    if (!namesTerminals(rules) && !rules.redundant) return choice;
    const candidates = this.candidates(state);
    const links = this.settleLinks(state, choice.chosen.links);
    const terminals = namesTerminals(rules) && { terminals: this.before?.terminals };
    if (links === choice.chosen.links) return { ...choice, ...terminals };
    const scorer = new StateScorer(candidates, snapshotOf(problem, state));
    const chosen = scorer.member(topologyFrom(candidates, links).chosenLinks());
    return { front: [chosen], chosen, ...terminals };
  }

  /** The same for sorted links that are not scored. The list itself comes back where it needed no mending. */
  settleLinks(state: number, links: LinkList): LinkList {
    const { rules } = this.instance.problem;
    const candidates = this.candidates(state);
    const settled = rules.redundant || rules.setupS !== undefined ? this.reinforced(candidates, links) : links;
    if (namesTerminals(rules)) this.before = assignTerminals(candidates, settled);
    return settled;
  }

  /** Mends the weak cuts of a topology as far as it can, and says whether that changed it. */
  reinforce(topology: Topology, random: Random): boolean {
    const { rules } = this.instance.problem;
    if (!rules.redundant && rules.setupS === undefined) return false;
    return reinforce(topology, (edited) => [...this.cutsAtOneLoss(edited), ...this.cutsAtNextChange(edited)], random);
  }

  private reinforced(candidates: Candidates, links: LinkList): LinkList {
    const topology = topologyFrom(candidates, links);
    const random = new Random(this.options.seed, FIRST_STREAM + candidates.state);
    return this.reinforce(topology, random) ? sortedLinks(topology.links()) : links;
  }

  private cutsAtOneLoss(topology: Topology): WeakCut[] {
    if (!this.instance.problem.rules.redundant) return [];
    const points = weakPoints(topology.satellites, topology.links());
    return points.map(({ satellite, side }) => ({ side, helps: (_, b) => b !== satellite }));
  }

  /** The parts that the network would be in at the next change, found just as the next state will keep its links. */
  private cutsAtNextChange(topology: Topology): WeakCut[] {
    const { constellation, rules, span } = this.instance.problem;
    const { candidates } = topology;
    const next = candidates.state + candidates.states;
    if (rules.setupS === undefined || next >= span.states) return [];
    const links = sortedLinks(topology.links());
    const { links: settled, due } = this.ahead;
    const kept = commonLinks(
      links,
      settled ?? this.instance.candidates(next, { ...assignTerminals(candidates, links), due }).fixed,
    );
    const out = excused(this.instance, { state: next, isChange: true }, kept);
    if (whySplit(constellation, rules, kept, out) === null) return [];
    const wanted = settled && new Set(linkKeys(settled));
    const helps = (a: number, b: number): boolean => (wanted?.has(linkKey(a, b)) ?? true) && candidates.lasts(a, b);
    return componentsInService(candidates.satellites, kept, out)
      .slice(1)
      .map((members) => ({ side: () => [...members], helps }));
  }
}
