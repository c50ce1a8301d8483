import type { Candidates } from "../links/candidates.js";
import { sortedLinks } from "../links/link-list.js";
import { weakPoints } from "../links/weak-points.js";
import type { LinkList } from "../model/rules.js";
import { scoreFast } from "../routing/satellites/fast.js";
import type { Snapshot } from "../routing/snapshot.js";
import { congestionOf, type RouteStats } from "../routing/stats.js";
import type { Checkpoint } from "./state-range.js";

/** A topology and its exact metrics. */
export interface Member {
  /** Sorted. */
  links: LinkList;
  stats: RouteStats;
  /** By their columns, the values of the objectives, where `stats` does not hold them. */
  objectives?: Record<string, number>;
}

/** What a method settles on in one state. */
export interface Choice {
  /** By rising load. */
  front: Member[];
  chosen: Member;
  /** By entry of the chosen links, where the plan names terminals. */
  terminals?: Uint8Array;
  checkpoint?: Checkpoint;
}

/** 0 for a valid topology. Weak points count for less than one unreachable pair, however many they are. */
export function violationOf({ unreachablePairs, weakPoints = 0 }: RouteStats): number {
  return unreachablePairs + weakPoints / (weakPoints + 1);
}

/** Adds what a search needs to rank a topology by the rules on the whole network. */
export function withWeakPoints(stats: RouteStats, { rules, satellites }: Candidates, links: LinkList): RouteStats {
  return rules.redundant ? { ...stats, weakPoints: weakPoints(satellites, links).length } : stats;
}

export function objectivesOf(stats: RouteStats): { objectives: number[]; violation: number } {
  return { objectives: [congestionOf(stats), stats.maxPathKm], violation: violationOf(stats) };
}

/** Scores topologies of one state from their chosen links, without allocating. */
export class StateScorer {
  /** By number of entries: the start of one buffer, which begins with the fixed links. */
  private readonly views: LinkList[] = [];
  private readonly buffer: LinkList;

  constructor(
    private readonly candidates: Candidates,
    private readonly snapshot: Snapshot,
  ) {
    this.buffer = new Int32Array(candidates.satellites * candidates.rules.terminals);
    this.buffer.set(candidates.fixed);
  }

  stats(chosen: number[]): RouteStats {
    const links = this.withFixed(chosen);
    return withWeakPoints(scoreFast(this.snapshot, this.candidates.rules.terminals, links), this.candidates, links);
  }

  member(chosen: number[], stats = this.stats(chosen)): Member {
    return { links: sortedLinks(this.withFixed(chosen)), stats };
  }

  private withFixed(chosen: number[]): LinkList {
    const start = this.candidates.fixed.length;
    for (let at = 0; at < chosen.length; at++) this.buffer[start + at] = chosen[at];
    this.views[chosen.length] ??= this.buffer.subarray(0, start + chosen.length);
    return this.views[chosen.length];
  }
}
