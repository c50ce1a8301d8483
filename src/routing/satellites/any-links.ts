import type { LinkList } from "../../model/rules.js";
import type { Snapshot } from "../snapshot.js";
import { routeSatellites } from "./fast.js";
import { type Score, scorePlain } from "./plain.js";

/** The kernel has room for a satellite's terminals only, and none for one that is out. Given links may break both. */
export function fitsKernel({ levels, out }: Snapshot, terminals: number, links: LinkList): boolean {
  const held = new Int32Array(levels.length);
  return links.every((satellite) => ++held[satellite] <= terminals && !out?.has(satellite));
}

/** Scores links that need not keep the rules. */
export function scoreAny(snapshot: Snapshot, terminals: number, links: LinkList, extraM?: Uint32Array): Score {
  return fitsKernel(snapshot, terminals, links)
    ? routeSatellites(snapshot, terminals, links, extraM)
    : scorePlain(snapshot, links, extraM);
}
