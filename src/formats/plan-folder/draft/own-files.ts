// Which of a folder's files its plan wrote. A name alone does not say: the user may keep a ground.csv of their own.
import * as fs from "node:fs";
import { join } from "node:path";
import { ROUTINGS } from "../../../model/options.js";
import { setsLinkWeights } from "../../../routing/routing.js";
import { isGroup } from "../../input/record.js";
import { checkWritable, refuseLinks } from "../../output/paths.js";
import { MANIFEST, type PlanFile, REPORT, STRESS } from "../files.js";

/** The value at these keys of plan.json, which may be of any version, or damaged. */
type At = (...keys: string[]) => unknown;

const hasWeights = (at: At): boolean =>
  ROUTINGS.some((name) => name === at("options", "routing") && setsLinkWeights(name));
const always = () => true;

/** Whether planning writes each file, from what its plan.json says. */
const IS_WRITTEN: Record<Exclude<PlanFile, keyof typeof OPENINGS>, (at: At) => unknown> = {
  [MANIFEST]: always,
  "orbits.json": (at) => at("scenario", "constellation", "elements"),
  "demand.json": always,
  "satellites.csv": always,
  "excluded.csv": always,
  "links.csv": always,
  "weights.csv": hasWeights,
  "grid-weights.csv": hasWeights,
  "states.csv": always,
  "fronts.csv": always,
  "ground.csv": (at) => at("scenario", "demand", "sites"),
};

/** The files that are added later are known by how they open. */
const OPENINGS = {
  [REPORT]: /^<!doctype html>[\s\S]*: link plan<\/title>\s*<style>/,
  [STRESS]: /^\{\s*"plan_sha256"/,
};
const OPENING_BYTES = 8192;

/** The files that planning writes beside a plan.json with this text. */
export function filesOfPlan(manifest: string): PlanFile[] {
  const json: unknown = JSON.parse(manifest.trim());
  const at: At = (...keys) => keys.reduce((part, key) => (isGroup(part) ? Reflect.get(part, key) : null), json);
  return Object.entries(IS_WRITTEN).flatMap(([file, isWritten]) => (isWritten(at) ? [file as PlanFile] : []));
}

/** Whether the folder's report or stress test is one that the product wrote. */
export function isOwnAddition(dir: string, file: keyof typeof OPENINGS): boolean {
  if (!fs.lstatSync(join(dir, file), { throwIfNoEntry: false })?.isFile()) return false;
  const fd = fs.openSync(join(dir, file), "r");
  const opening = Buffer.alloc(OPENING_BYTES);
  try {
    return OPENINGS[file].test(opening.toString("utf8", 0, fs.readSync(fd, opening)));
  } finally {
    fs.closeSync(fd);
  }
}

/** For a folder that holds a plan. The manifest is first. */
export function ownFiles(dir: string): PlanFile[] {
  const additions = ([REPORT, STRESS] as const).filter((file) => isOwnAddition(dir, file));
  return [...filesOfPlan(fs.readFileSync(join(dir, MANIFEST), "utf8")), ...additions];
}

/** Call it before making the files that are added to a finished plan. */
export function checkRoomBesidePlan(dir: string, files: readonly (keyof typeof OPENINGS)[]): void {
  checkWritable(dir, "Copy the plan to a folder that can be written, and name the copy.");
  refuseLinks(dir, files);
}
