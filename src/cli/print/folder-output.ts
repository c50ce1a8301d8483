import type { FolderResult } from "../../api/plan.js";
import { PlanError } from "../../model/errors.js";
import { print, printJson } from "./output.js";
import { resultJson } from "./plan-json.js";
import { resultText, splitText } from "./plan-text.js";

/** Prints a plan that was just written. A command adds its own keys `before` and `after` the summary, or `lines`. */
export function printFolder(
  { folder, report, warnings, detail }: FolderResult,
  { json, redis, startedMs }: { json?: boolean; redis?: string; startedMs: number },
  { before, after, lines = [] }: { before?: object; after?: object; lines?: string[] } = {},
): void {
  const elapsedS = Math.round(performance.now() - startedMs) / 1000;
  const opening = report ? [`Open ${report} in a browser to see it.`] : [];
  const summary = { ...before, ...resultJson(detail.loaded, detail), ...after };
  if (json) printJson({ folder, report, ...summary, elapsed_s: elapsedS, warnings });
  else print([resultText(detail, folder, elapsedS, redis !== undefined), ...opening, ...lines].join("\n"));
}

export function failIfInvalid({ detail: { split, brokenOption: broken } }: FolderResult, remedy = ""): void {
  if (split) throw new PlanError(splitText(split));
  if (broken) throw new PlanError(`The plan was written, but in state ${broken.state}, ${broken.message}.${remedy}`);
}
