// Each claim of Zhai et al. (2023), section 5.2, judged on an experiment.

import {
  deviationOf,
  type Experiment,
  frontMeans,
  type Objective,
  objectiveIn,
  SETTLED_WITHIN,
  settledAt,
  shareBelow,
  terminalsUsed,
  xorChanges,
} from "../../analysis/paper.js";
import { formatted, percent, tabular } from "../../metrics/format.js";
import { mean } from "../../metrics/summarise.js";
import type { PlanRecord } from "../../planning/plan-record.js";
import { REASONS } from "./reasons.js";

export interface Claim {
  claim: string;
  ours: string;
  /** Null where the experiment was too short to tell. */
  holds: boolean | null;
  /** The likely reason that it does not hold; otherwise empty. */
  reason: string;
}

/** Table 2 of the paper. */
export const PUBLISHED_CHANGES = { grid: 0, anneal: 101.25, nsga2: 43.67 };
const PUBLISHED_SETTLING = 700;
const PUBLISHED_GENERATIONS = 1000;
/** How near "about" is. */
const ABOUT = 0.1;

export const HOW_JUDGED =
  `Figures are means over states and seeds, with the range over seeds in brackets. A number, or "about", holds within ${percent(ABOUT)}. ` +
  `An ordering must hold for every seed. Searches are watched in up to three states of each seed. An objective has settled once the front's mean stays within ${percent(SETTLED_WITHIN)} of its last value.`;

const isAbout = (ours: number, theirs: number): boolean => Math.abs(ours - theirs) <= ABOUT * theirs;
const loadOf = (record: PlanRecord): number => objectiveIn(record, "maxLoad");
const pathOf = (record: PlanRecord): number => objectiveIn(record, "maxPathKm");

/** The mean, and the range where there is one. */
export function spread(values: number[], show = tabular): string {
  const [least, most] = [Math.min(...values), Math.max(...values)].map(show);
  return show(mean(values)) + (least === most ? "" : ` (${least} to ${most})`);
}

function judged(claim: string, ours: string, holds: boolean | null, reason: string): Claim {
  return { claim, ours, holds, reason: holds ? "" : reason };
}

function changeClaims({ plans }: Experiment): Claim[] {
  const anneal = plans.anneal.map(xorChanges);
  const nsga2 = plans.nsga2.map(xorChanges);
  const published = (["grid", "nsga2", "anneal"] as const).map((method) => {
    const ours = plans[method].map(xorChanges);
    const theirs = PUBLISHED_CHANGES[method];
    const name = { grid: "regular", nsga2: "NSGA-II", anneal: "annealing" }[method];
    const reason = REASONS.changes[method][mean(ours) < theirs ? "fewer" : "more"];
    return judged(`Link changes: ${name} ${theirs}`, spread(ours), isAbout(mean(ours), theirs), reason);
  });
  const ratios = nsga2.map((changes, seed) => changes / anneal[seed]);
  const ours = `${spread(ratios, percent)} of annealing's`;
  return [
    ...published,
    judged("Link changes: NSGA-II below annealing", ours, Math.max(...ratios) < 1, REASONS.changeOrder),
  ];
}

function loadClaims({ plans }: Experiment): Claim[] {
  const [[grid], anneal, nsga2] = [plans.grid, plans.anneal, plans.nsga2].map((records) => records.map(loadOf));
  const against = (theirs: number[]) => `${spread(nsga2)} against ${spread(theirs)}`;
  const reason = REASONS.loadGap[mean(nsga2) > mean(anneal) ? "higher" : "lower"];
  return [
    judged("Peak load: NSGA-II below regular", against([grid]), Math.max(...nsga2) < grid, REASONS.loadOrder),
    judged("Peak load: NSGA-II about equal to annealing", against(anneal), isAbout(mean(nsga2), mean(anneal)), reason),
  ];
}

function pathClaims({ plans: { grid, anneal, nsga2 } }: Experiment): Claim[] {
  const km = (records: PlanRecord[]) => `${spread(records.map(pathOf))} km`;
  const isLowest = [...anneal, ...nsga2].every((record) => pathOf(grid[0]) < pathOf(record));
  const shares = nsga2.map((record, seed) => shareBelow("maxPathKm", record, anneal[seed]));
  const deviations = [nsga2, anneal].map((records) => records.map((record) => deviationOf(record, "maxPathKm")));
  return [
    judged(
      "Longest path: regular lowest",
      `${km(grid)}; NSGA-II ${km(nsga2)}; annealing ${km(anneal)}`,
      isLowest,
      REASONS.gridPath,
    ),
    judged(
      "Longest path: NSGA-II mostly below annealing",
      `In ${spread(shares, percent)} of states`,
      Math.min(...shares) > 0.5,
      REASONS.pathOrder,
    ),
    judged(
      "Longest path: NSGA-II steadier than annealing",
      `Standard deviation ${spread(deviations[0])} km against ${spread(deviations[1])} km`,
      deviations[0].every((km, seed) => km < deviations[1][seed]),
      REASONS.steadiness,
    ),
  ];
}

function terminalClaims({ plans }: Experiment): Claim[] {
  const [grid, anneal, nsga2] = [plans.grid, plans.anneal, plans.nsga2].map((records) => records.map(terminalsUsed));
  const [ofGrid, ofAnneal, ofNsga2] = [grid, anneal, nsga2].map((shares) =>
    spread(shares, (share) => `${(100 * share).toFixed(1)}%`),
  );
  const allUsed = Math.min(...grid, ...anneal) === 1;
  return [
    judged("Regular and annealing use every terminal", `${ofGrid} and ${ofAnneal} in use`, allUsed, REASONS.allUsed),
    judged("NSGA-II leaves some terminals unused", `${ofNsga2} in use`, Math.max(...nsga2) < 1, REASONS.someUnused),
  ];
}

function fallingClaim({ traces }: Experiment, objective: Objective, name: string): Claim {
  const ratios = traces.map((trace) => frontMeans(trace, objective)).map((means) => means[means.length - 1] / means[0]);
  const ours = `Ends at ${spread(ratios, percent)} of its start`;
  return judged(`${name} falls during a search`, ours, mean(ratios) < 1, REASONS.falling);
}

function settlingClaim({ traces }: Experiment, objective: Objective, name: string): Claim {
  const claim = `${name} settles by about ${PUBLISHED_SETTLING} generations`;
  const generations = traces[0].fronts.length - 1;
  if (generations < PUBLISHED_GENERATIONS) return judged(claim, `Only ${generations} were run`, null, REASONS.tooShort);
  const settled = traces.map((trace) => settledAt(frontMeans(trace, objective))).sort((x, y) => x - y);
  const median = (settled[(settled.length - 1) >> 1] + settled[settled.length >> 1]) / 2;
  const ours = `Median ${formatted(median)}, from ${formatted(settled[0])} to ${formatted(Math.max(...settled))} in ${settled.length} searches`;
  return judged(claim, ours, median <= (1 + ABOUT) * PUBLISHED_SETTLING, REASONS.settling);
}

export function claimsOf(experiment: Experiment): Claim[] {
  return [
    ...changeClaims(experiment),
    ...loadClaims(experiment),
    ...pathClaims(experiment),
    ...terminalClaims(experiment),
    fallingClaim(experiment, "maxLoad", "Peak load"),
    fallingClaim(experiment, "maxPathKm", "Longest path"),
    settlingClaim(experiment, "maxLoad", "Peak load"),
    settlingClaim(experiment, "maxPathKm", "Longest path"),
  ];
}
