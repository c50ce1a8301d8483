import type { LinkList } from "../links/rules.js";
import { scoreFast } from "./fast.js";
import type { Figures } from "./figures.js";
import { scorePlain } from "./plain.js";
import type { Scene } from "./scene.js";

/** The kernel has room for a satellite's terminals only, and none for one that is out. Given links may break both. */
export function fitsKernel({ levels, out }: Scene, terminals: number, links: LinkList): boolean {
  const held = new Int32Array(levels.length);
  return links.every((satellite) => ++held[satellite] <= terminals && !out?.has(satellite));
}

/** Scores links that need not keep the rules. */
export function scoreAny(scene: Scene, terminals: number, links: LinkList): Figures {
  return fitsKernel(scene, terminals, links) ? scoreFast(scene, terminals, links) : scorePlain(scene, links).figures;
}
