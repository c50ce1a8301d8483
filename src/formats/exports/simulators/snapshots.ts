import { type LinkRun, runsByState, runsIn } from "../../../links/link-runs.js";
import { satellitesOut } from "../../../links/outages.js";
import type { Constellation, MeanElements } from "../../../orbits/constellation.js";
import { networkOfRuns, WEIGHT_FILES } from "../../../planning/stored-networks.js";
import { WEIGHTS_HEADER, weightLines } from "../../plan-folder/tables/weights-table.js";
import { warnOfDrift } from "../elements/element-sets.js";
import { type Drift, Fitter } from "../elements/fitter.js";
import { tleText } from "../elements/tle-text.js";
import { type ExportJob, type FolderFile, type Interval, intervalOf, serviceOf, unbrokenRuns } from "../job.js";
import { oneLine } from "../names.js";

/** What one run of a simulator with a single link list is given. */
export interface Snapshot {
  interval: Interval;
  sets: MeanElements[];
  /** Three lines for each satellite, which is named `Name index`. */
  tles: string;
  links: LinkRun[];
}

/** How such a simulator wants its folder. */
export interface SnapshotLayout {
  filesOf(snapshot: Snapshot): Record<string, string>;
  linkList(links: LinkRun[]): string;
  afterLast?(): void;
}

export const STATE_FOLDER = /^state-\d{4,}$/;
/** The links that carry traffic while the new ones are being set up. */
export const SETUP_LINKS = "isls_during_setup.txt";
export const SNAPSHOT_FILES = ["tles.txt", "isls.txt", SETUP_LINKS, WEIGHT_FILES.plan];

export const linkLines = (links: LinkRun[]): string => links.map(({ a, b }) => `${a} ${b}\n`).join("");

export function tleLines({ satellites }: Constellation, sets: MeanElements[]): string {
  const names = satellites.map(({ name }) => oneLine(name).replaceAll(" ", "_") || "Satellite");
  // Neither simulator reads Alpha-5, so the catalogue numbers are not the satellites' own.
  return sets.map((set, index) => tleText(`${names[index]} ${index}`, index + 1, set)).join("");
}

/** One folder's files for one state or for a plan with no changes; otherwise a subfolder's for each state. */
export function* snapshotFiles(job: ExportJob, layout: SnapshotLayout): Generator<FolderFile> {
  const { problem } = job.plan;
  const { constellation, span, rules } = problem;
  const fitter = new Fitter(problem);
  const runs = unbrokenRuns(job.plan);
  const isWholePlan =
    job.state === undefined && runs.every((run) => run.lastState - run.firstState + 1 === span.states);
  const isSingle = isWholePlan || job.state !== undefined;
  const digits = Math.max(4, String(span.states - 1).length);

  let worst: Drift | undefined;
  let hasSetup = false;
  let state = job.state ?? 0;
  for (const links of isSingle ? [runsIn(runs, state)] : runsByState(runs, span.states)) {
    const interval = intervalOf(span, isWholePlan ? undefined : state);
    const { sets, drift } = fitter.over(isWholePlan ? undefined : state);
    if (!worst || drift.km > worst.km) worst = drift;
    const files = layout.filesOf({ interval, sets, tles: tleLines(constellation, sets), links });
    const ready = links.filter((run) => serviceOf(problem, run).startS <= interval.startS);
    if (ready.length < links.length) files[SETUP_LINKS] = layout.linkList(ready);
    if (job.plan.weights) {
      const covered = isWholePlan ? [...Array(span.states).keys()] : [state];
      const lines = covered.flatMap((each) => [...weightLines(each, networkOfRuns(job.plan, each, links))]);
      files[WEIGHT_FILES.plan] = WEIGHTS_HEADER + lines.join("");
    }
    hasSetup ||= ready.length < links.length;
    const folder = isSingle ? "" : `state-${String(state).padStart(digits, "0")}/`;
    for (const [name, text] of Object.entries(files)) yield [folder + name, text];
    state++;
    job.onProgress?.(isSingle ? 1 : state / span.states);
  }

  layout.afterLast?.();
  if (worst) warnOfDrift(job, worst, isWholePlan);
  if (hasSetup) {
    job.warn(
      `isls.txt has every link of its state, but a new link carries nothing for its first ${rules.setupS} s. ` +
        `${SETUP_LINKS} has the links that work until then.`,
    );
  }
  const states = job.state === undefined ? [...Array(span.states).keys()] : [job.state];
  if (states.some((each) => satellitesOut(rules, each).size > 0)) {
    job.warn(
      "A satellite that is out of service is in tles.txt without links, and ground stations can still reach it.",
    );
  }
  if (job.plan.weights) {
    job.warn(
      `${job.format} finds its own shortest paths, so it will not follow the link weights in ${WEIGHT_FILES.plan}.`,
    );
  }
  if (rules.capacity) job.warn(`${job.format} gives all links one rate, so the plan's capacities are left out.`);
}
