import type { LinkList } from "../../model/rules.js";
import type { Snapshot } from "../snapshot.js";
import { mergeScoreParts, runScoreJob } from "./fast.js";
import type { Score } from "./plain.js";
import { scorePlain } from "./plain.js";

/** The kernel has room for a satellite's terminals only, and none for one that is out. Given links may break both. */
export function fitsKernel({ levels, out }: Snapshot, terminals: number, links: LinkList): boolean {
  const held = new Int32Array(levels.length);
  return links.every((satellite) => ++held[satellite] <= terminals && !out?.has(satellite));
}

/** Scores links that need not keep the rules. */
export function scoreAny(snapshot: Snapshot, terminals: number, links: LinkList): Score {
  if (!fitsKernel(snapshot, terminals, links)) return scorePlain(snapshot, links);
  const whole = runScoreJob({ kind: "score", snapshot, terminals, links, shard: { index: 0, of: 1 } });
  return mergeScoreParts(snapshot, links, [whole]);
}
