import type { Candidates } from "../links/candidates.js";
import { sortedLinks } from "../links/link-list.js";
import type { LinkList } from "../links/rules.js";
import { weakPoints } from "../links/weak-points.js";
import { scoreFast } from "../routing/fast.js";
import { type Figures, strainOf } from "../routing/figures.js";
import type { Scene } from "../routing/scene.js";
import type { Memo } from "./stretch.js";

/** A topology and its exact figures. */
export interface Member {
  /** Sorted. */
  links: LinkList;
  figures: Figures;
  /** By their columns, the values of the objectives, where `figures` does not hold them. */
  objectives?: Record<string, number>;
}

/** What a method settles on in one state. */
export interface Choice {
  /** By rising load. */
  front: Member[];
  chosen: Member;
  /** By entry of the chosen links, where the plan names terminals. */
  terminals?: Uint8Array;
  memo?: Memo;
}

/** 0 for a sound topology. Weak points count for less than one unreachable pair, however many they are. */
export function violationOf({ unreachablePairs, weakPoints = 0 }: Figures): number {
  return unreachablePairs + weakPoints / (weakPoints + 1);
}

/** Adds what a search needs to rank a topology by the rules on the whole network. */
export function withWeakPoints(figures: Figures, { rules, satellites }: Candidates, links: LinkList): Figures {
  return rules.redundant ? { ...figures, weakPoints: weakPoints(satellites, links).length } : figures;
}

export function objectivesOf(figures: Figures): { objectives: number[]; violation: number } {
  return { objectives: [strainOf(figures), figures.maxPathKm], violation: violationOf(figures) };
}

/** Scores topologies of one state from their chosen links, without allocating. */
export class StateScorer {
  /** By number of entries: the start of one buffer, which begins with the fixed links. */
  private readonly views: LinkList[] = [];
  private readonly buffer: LinkList;

  constructor(
    private readonly candidates: Candidates,
    private readonly scene: Scene,
  ) {
    this.buffer = new Int32Array(candidates.satellites * candidates.rules.terminals);
    this.buffer.set(candidates.fixed);
  }

  figures(chosen: number[]): Figures {
    const links = this.withFixed(chosen);
    return withWeakPoints(scoreFast(this.scene, this.candidates.rules.terminals, links), this.candidates, links);
  }

  member(chosen: number[], figures = this.figures(chosen)): Member {
    return { links: sortedLinks(this.withFixed(chosen)), figures };
  }

  private withFixed(chosen: number[]): LinkList {
    const start = this.candidates.fixed.length;
    for (let at = 0; at < chosen.length; at++) this.buffer[start + at] = chosen[at];
    this.views[chosen.length] ??= this.buffer.subarray(0, start + chosen.length);
    return this.views[chosen.length];
  }
}
