import { createRequire } from "node:module";

/** The newest format. A folder gets the lowest whose readers would not misread it. */
export const PLAN_FORMAT = 2;
export const PRODUCT = "orbweave";
export const VERSION: string = createRequire(import.meta.url)("../../../package.json").version;

/** Written last: a folder without it is not a plan. */
export const MANIFEST = "plan.json";
/** Drawn from the other files once they are in place. It is listed with them so that it goes when they are replaced. */
export const REPORT = "report.html";
/** Added by a stress test, and listed for the same reason. */
export const STRESS = "stress.json";
export const DATA_FILES = [
  "orbits.json",
  "demand.json",
  "satellites.csv",
  "excluded.csv",
  "links.csv",
  "weights.csv",
  "grid-weights.csv",
  "states.csv",
  "fronts.csv",
  "ground.csv",
  REPORT,
  STRESS,
] as const;
export type PlanFile = typeof MANIFEST | (typeof DATA_FILES)[number];

export const isPlanFile = (name: string): boolean => [MANIFEST, ...DATA_FILES].includes(name);

/** The subfolder that a run writes into. Beside the plan's files it holds these three, and the journals. */
export const DRAFT = "unfinished";
export const LOCK = "lock";
export const RUN = "run.json";
/** While the files move up: the names in the destination that are the old plan's or the new one's. */
export const MOVING = "moving.json";

export const journalName = (id: string): string => `states-${id}.log`;
export const isJournal = (name: string): boolean => /^states-[0-9a-f]{24}\.log$/.test(name);
