import { Instance } from "../../links/instance.js";
import { linkChanges } from "../../links/link-list.js";
import { RunCollector } from "../../links/link-runs.js";
import { namesTerminals } from "../../links/terminals/assignment.js";
import { byWiring, WIRINGS } from "../../metrics/measure.js";
import { partOf } from "../../metrics/select.js";
import type { SearchOptions } from "../../model/options.js";
import type { LinkList } from "../../model/rules.js";
import type { Summary } from "../../model/summary.js";
import { firstChanges } from "../../planning/continuation.js";
import type { PlannedState } from "../../planning/planned-state.js";
import { WEIGHT_FILES } from "../../planning/stored-networks.js";
import { Summariser } from "../../planning/summary.js";
import { choosesByChanges } from "../../search/choose.js";
import { frontColumns } from "../../search/objectives/choices.js";
import { groupsOf, hasUtilisation } from "../../traffic/kinds.js";
import type { LoadedScenario } from "../scenario/load.js";
import type { FolderDraft } from "./draft/draft.js";
import { filesOfPlan } from "./draft/own-files.js";
import { manifestJson } from "./manifest.js";
import { storedForm } from "./stored-form.js";
import { frontLines, frontsHeader } from "./tables/fronts-table.js";
import { linkLines } from "./tables/links-table.js";
import { stateLines } from "./tables/states-table.js";
import { WEIGHTS_HEADER, weightLines } from "./tables/weights-table.js";
import { wiringLines } from "./tables/wiring-table.js";

/** Writes a plan folder as its states come. Only the link runs stay in memory, since they are sorted by satellite. */
export class PlanWriter {
  private readonly runs: RunCollector;
  private readonly summariser: Summariser;
  private firstLinks: LinkList = new Int32Array(0);
  private lastLinks: LinkList = new Int32Array(0);
  private states = 0;
  private withChanges = false;

  constructor(
    private readonly draft: FolderDraft,
    private readonly inputs: LoadedScenario,
    private readonly options: SearchOptions,
  ) {
    draft.checkRoomFor(filesOfPlan(manifestJson({ ...inputs, options, cycleChanges: null }, inputs.problem)));
    this.runs = new RunCollector(inputs.problem.constellation.satellites.length);
    this.summariser = new Summariser(inputs.problem);
  }

  add(planned: PlannedState): void {
    if (planned.state !== this.states) throw new Error(`State ${planned.state} came in place of state ${this.states}.`);
    const { problem } = this.inputs;
    // The past of a repaired plan may have been chosen by its changes, though the rest is not.
    if (this.states === 0)
      this.withChanges = choosesByChanges(this.options) || planned.front.some(({ changes }) => changes);
    const shape = {
      withUtilisation: hasUtilisation(problem),
      named: frontColumns(problem, this.options),
      withChanges: this.withChanges,
    };
    if (this.states === 0) {
      this.draft.append("fronts.csv", [frontsHeader(shape)]);
      this.firstLinks = planned.links;
    }
    const groups = groupsOf(problem, this.options.routing);
    this.draft.append("states.csv", stateLines(problem, groups, planned));
    for (const group of groups.filter(({ file }) => file !== "states.csv")) {
      const metrics = byWiring((wiring) => partOf(group, planned.metrics[wiring]));
      this.draft.append(group.file, wiringLines(planned.state, metrics));
    }
    this.draft.append("fronts.csv", frontLines(planned, shape));
    if (planned.tunedGrid) {
      const networks = { plan: planned, grid: planned.tunedGrid };
      const header = this.states === 0 ? [WEIGHTS_HEADER] : [];
      for (const wiring of WIRINGS) {
        this.draft.append(WEIGHT_FILES[wiring], [...header, ...weightLines(planned.state, networks[wiring])]);
      }
    }
    this.runs.add(planned.links, planned.terminals);
    this.summariser.add(planned);

    this.lastLinks = planned.links;
    this.states++;
  }

  finish(): Summary {
    const { draft, options } = this;
    const { problem, inheritance } = this.inputs;
    if (this.states !== problem.span.states) {
      throw new Error(`The plan ended after ${this.states} of ${problem.span.states} states.`);
    }
    const cycleChanges = options.cycle ? linkChanges(this.lastLinks, this.firstLinks) : null;
    draft.append("links.csv", linkLines(this.runs.runs(), namesTerminals(problem.rules)));

    const first = inheritance && {
      firstState: firstChanges(inheritance, this.firstLinks, new Instance(problem), options),
    };
    const continuation = this.inputs.continuation && { ...this.inputs.continuation, ...first };
    for (const [file, text] of storedForm({ ...this.inputs, continuation }, options, cycleChanges))
      draft.append(file, [text]);
    draft.commit();
    return this.summariser.summary(cycleChanges);
  }
}
