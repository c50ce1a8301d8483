import { compareRuns, type LinkRun } from "../../links/link-runs.js";
import { namesTerminals } from "../../links/terminals/assignment.js";
import { InputError, option } from "../../model/errors.js";
import { isIndex } from "../../model/fault.js";
import type { Problem } from "../../model/problem.js";
import { MAX_TERMINALS } from "../../model/rules.js";
import type { Row } from "../../planning/plan.js";
import { turnedRound, whyNoRun } from "../../planning/rules/row-faults.js";
import { sourceName } from "../input/bytes.js";
import { readText } from "../input/text.js";
import { type LinkFile, parseLinkList } from "./parse.js";

export interface GivenLinks extends LinkFile {
  /** Sorted, with a < b, within the plan's states, and no link twice in a state. */
  runs: Row<LinkRun>[];
}

/** Someone else's links for this problem. Rows without a meaning are refused; whether the rest keep the rules is not asked. */
export async function readLinkList(path: string, problem: Problem): Promise<GivenLinks> {
  const source = sourceName(path);
  return fitLinks(parseLinkList(await readText(path), source, problem.span.stateS), problem, source);
}

function refuseMeaningless(runs: Row<LinkRun>[], { constellation, rules }: Problem, source: string): void {
  const { length } = constellation.satellites;
  const withTerminals = namesTerminals(rules) && runs.find(({ terminals }) => terminals);
  for (const run of runs) {
    const refuse = (why: string) => new InputError(`${source}, line ${run.line}: ${why}.`);
    const why = whyNoRun({ ...run, lastState: Math.min(run.lastState, Number.MAX_SAFE_INTEGER) }, length, Infinity);
    if (why) {
      const countsFromOne = Math.max(run.a, run.b) === length && runs.every(({ a, b }) => a > 0 && b > 0);
      throw refuse(why.replace("0 to Infinity", "0") + (countsFromOne ? ". This list seems to count from 1" : ""));
    }
    if (withTerminals && !run.terminals?.every((terminal) => isIndex(terminal, MAX_TERMINALS))) {
      throw refuse(`give terminal_a and terminal_b from 0 to ${MAX_TERMINALS - 1} in every row, or in none`);
    }
  }
}

export function fitLinks(
  { runs, hasStates, warnings: ofFile }: LinkFile,
  problem: Problem,
  source: string,
): GivenLinks {
  refuseMeaningless(runs, problem, source);
  const lastState = problem.span.states - 1;
  const listedTo = runs.reduce((last, run) => Math.max(last, run.lastState), 0);
  if (listedTo < lastState) {
    throw new InputError(
      `${source}: the links end in state ${listedTo}, but the scenario goes on to state ${lastState}. Add ${option("states")} ${listedTo + 1}.`,
    );
  }
  const keepsTerminals = namesTerminals(problem.rules);
  const inSpan = runs
    .filter(({ firstState }) => firstState <= lastState)
    .map((run) => ({
      ...run,
      lastState: Math.min(run.lastState, lastState),
      ...(!keepsTerminals && { terminals: undefined }),
    }))
    .map((run) => (run.a < run.b ? run : turnedRound(run)));

  const joined: Row<LinkRun>[] = [];
  const repeats: number[] = [];
  for (const run of inSpan.sort(compareRuns)) {
    const before = joined.at(-1);
    if (before?.a === run.a && before.b === run.b && run.firstState <= before.lastState) {
      before.lastState = Math.max(before.lastState, run.lastState);
      repeats.push(run.line);
    } else joined.push(run);
  }
  const more = repeats.length > 1 ? ` (${repeats.length} such lines)` : "";
  const warnings = [
    ...ofFile,
    repeats.length > 0 && `${source}, line ${repeats[0]}: this link is listed already, and counts once${more}.`,
    hasStates &&
      listedTo > lastState &&
      `${source} goes on to state ${listedTo}. Only states 0 to ${lastState} are evaluated.`,
    !keepsTerminals &&
      runs.some(({ terminals }) => terminals) &&
      `${source} names terminals, but the scenario's are all alike, so that is not kept.`,
  ];
  return { runs: joined, hasStates, warnings: warnings.filter((text) => text !== false) };
}
