import type { Candidates } from "../links/candidates.js";
import { sortedLinks } from "../links/link-list.js";
import type { LinkList } from "../links/rules.js";
import { scoreFast } from "../routing/fast.js";
import type { Figures } from "../routing/figures.js";
import type { Scene } from "../routing/scene.js";

/** A topology and its exact figures. */
export interface Member {
  /** Sorted. */
  links: LinkList;
  figures: Figures;
}

/** What a method settles on in one state. */
export interface Choice {
  /** By rising load. */
  front: Member[];
  chosen: Member;
}

export function objectivesOf(figures: Figures): { objectives: number[]; violation: number } {
  return { objectives: [figures.maxLoad, figures.maxPathKm], violation: figures.unreachablePairs };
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
    return scoreFast(this.scene, this.candidates.rules.terminals, this.withFixed(chosen));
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
