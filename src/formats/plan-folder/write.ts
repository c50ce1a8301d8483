import { linkChanges } from "../../links/link-list.js";
import type { LinkList } from "../../links/rules.js";
import { namesTerminals } from "../../links/terminals/held.js";
import { RunCollector } from "../../planning/link-runs.js";
import type { PlannedState } from "../../planning/planned-state.js";
import { Summariser, type Summary } from "../../planning/summary.js";
import type { PlanOptions } from "../../search/options.js";
import type { LoadedScenario } from "../scenario/load.js";
import { FolderDraft } from "./draft.js";
import { MANIFEST } from "./files.js";
import { frontLines, frontsHeader } from "./fronts-table.js";
import { linkLines } from "./links-table.js";
import { type Manifest, manifestJson } from "./manifest.js";
import { excludedLines, satelliteLines } from "./satellite-tables.js";
import { stateLine, statesHeader } from "./states-table.js";
import { orbitsJson } from "./stored-orbits.js";
import { demandJson } from "./stored-problem.js";

export type PlanInputs = Pick<LoadedScenario, "scenario" | "problem" | "excluded"> & Pick<Manifest, "origin">;

/** Writes a plan folder as its states come. Only the link runs stay in memory, since they are sorted by satellite. */
export class PlanWriter {
  private readonly draft: FolderDraft;
  private readonly runs: RunCollector;
  private readonly summariser = new Summariser();
  private firstLinks: LinkList = new Int32Array(0);
  private lastLinks: LinkList = new Int32Array(0);
  private states = 0;

  /** Refuses at once a destination that cannot be written, or that holds a plan unless `replace` is set. */
  constructor(
    dir: string,
    replace: boolean,
    private readonly inputs: PlanInputs,
    private readonly options: PlanOptions,
  ) {
    this.runs = new RunCollector(inputs.problem.constellation.satellites.length);
    this.draft = new FolderDraft(dir, replace);
  }

  add(planned: PlannedState): void {
    if (planned.state !== this.states) throw new Error(`State ${planned.state} came in place of state ${this.states}.`);
    const { span, rules } = this.inputs.problem;
    if (this.states === 0) {
      this.draft.append("states.csv", [statesHeader(rules)]);
      this.draft.append("fronts.csv", [frontsHeader(rules.capacity !== undefined)]);
      this.firstLinks = planned.links;
    }
    this.draft.append("states.csv", [stateLine(planned, span, rules)]);
    this.draft.append("fronts.csv", frontLines(planned));
    this.runs.add(planned.links, planned.terminals);
    this.summariser.add(planned);
    this.lastLinks = planned.links;
    this.states++;
  }

  finish(): Summary {
    const { draft, options } = this;
    const { scenario, problem, excluded, origin } = this.inputs;
    const { satellites, shells, orbits } = problem.constellation;
    if (this.states !== problem.span.states) {
      throw new Error(`The plan ended after ${this.states} of ${problem.span.states} states.`);
    }
    const cycleChanges = options.cycle ? linkChanges(this.lastLinks, this.firstLinks) : null;
    draft.append("links.csv", linkLines(this.runs.runs(), namesTerminals(problem.rules)));
    draft.append("satellites.csv", satelliteLines(satellites));
    draft.append("excluded.csv", excludedLines(excluded));
    if (orbits.kind !== "walker") draft.append("orbits.json", [orbitsJson(shells, orbits)]);
    draft.append("demand.json", [demandJson(problem.demand)]);
    draft.append(MANIFEST, [manifestJson({ scenario, options, cycleChanges, origin })]);
    draft.commit();
    return this.summariser.summary(cycleChanges);
  }

  discard(): void {
    this.draft.discard();
  }
}
