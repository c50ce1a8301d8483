import type { Candidates } from "../links/candidates.js";
import { partsInService, whySplit } from "../links/connectivity.js";
import { commonLinks, linkKey, linkKeys, sortedLinks } from "../links/link-list.js";
import { satellitesOutAtChange } from "../links/outages.js";
import type { LinkList } from "../links/rules.js";
import { assignTerminals } from "../links/terminals/assign.js";
import { type Held, namesTerminals } from "../links/terminals/held.js";
import { weakPoints } from "../links/weak-points.js";
import { sceneOf } from "../routing/scene.js";
import { type Choice, StateScorer } from "./member.js";
import { type Gap, mend } from "./mend.js";
import type { PlanOptions } from "./options.js";
import { Random } from "./random.js";
import type { Setting } from "./setting.js";
import { type Topology, topologyFrom } from "./topology.js";

/** Keeps the draws made here apart from those of a method. */
const FIRST_STREAM = 2 ** 24;

/**
 * Carries the rules that span states or the whole network from each state to the next. A method searches among
 * `candidates(state)` and passes its choice through `settle`, state after state. A scenario with no such rule is
 * left exactly as the method planned it.
 */
export class Succession {
  /** In a join: the links of the next state where they are settled already, and the terminals that are due in it. */
  ahead: { links?: LinkList; due?: Held["due"] } = {};

  /** `before` is what the state before the first one held, for a plan that starts part-way. */
  constructor(
    private readonly setting: Setting,
    private readonly options: Pick<PlanOptions, "seed" | "static">,
    public before?: Held,
  ) {}

  candidates(state: number): Candidates {
    return this.options.static ? this.setting.lastingCandidates() : this.setting.candidates(state, this.before);
  }

  /** The choice with its terminals, mended first if one loss, or the next change, would split it. */
  settle(state: number, choice: Choice): Choice {
    const { rules } = this.setting.problem;
    if (!namesTerminals(rules) && !rules.redundant) return choice;
    const candidates = this.candidates(state);
    const settled = rules.redundant || rules.setupS !== undefined ? this.mended(state, candidates, choice) : choice;
    if (!namesTerminals(rules)) return settled;
    this.before = assignTerminals(candidates, settled.chosen.links);
    return { ...settled, terminals: this.before.terminals };
  }

  /** Closes the gaps of a topology as far as it can, and says whether that changed it. */
  mend(topology: Topology, random: Random): boolean {
    const { rules } = this.setting.problem;
    if (!rules.redundant && rules.setupS === undefined) return false;
    return mend(topology, (edited) => [...this.weakGaps(edited), ...this.nextGaps(edited)], random);
  }

  private mended(state: number, candidates: Candidates, choice: Choice): Choice {
    const topology = topologyFrom(candidates, choice.chosen.links);
    const random = new Random(this.options.seed, FIRST_STREAM + candidates.state);
    if (!this.mend(topology, random)) return choice;
    const chosen = new StateScorer(candidates, sceneOf(this.setting.problem, state)).member(topology.chosenLinks());
    return { front: [chosen], chosen };
  }

  private weakGaps(topology: Topology): Gap[] {
    if (!this.setting.problem.rules.redundant) return [];
    const points = weakPoints(topology.satellites, topology.links());
    return points.map(({ satellite, side }) => ({ side, helps: (_, b) => b !== satellite }));
  }

  /** The parts that the network would be in at the next change, found just as the next state will keep its links. */
  private nextGaps(topology: Topology): Gap[] {
    const { constellation, rules, span } = this.setting.problem;
    const { candidates } = topology;
    const next = candidates.state + candidates.states;
    if (rules.setupS === undefined || next >= span.states) return [];
    const links = sortedLinks(topology.links());
    const { links: settled, due } = this.ahead;
    const kept = commonLinks(
      links,
      settled ?? this.setting.candidates(next, { ...assignTerminals(candidates, links), due }).fixed,
    );
    const out = satellitesOutAtChange(rules, next);
    if (whySplit(constellation, rules, kept, out) === null) return [];
    const wanted = settled && new Set(linkKeys(settled));
    const helps = (a: number, b: number): boolean => (wanted?.has(linkKey(a, b)) ?? true) && candidates.lasts(a, b);
    return partsInService(candidates.satellites, kept, out)
      .slice(1)
      .map((members) => ({ side: () => [...members], helps }));
  }
}
