import type { LinkList } from "../model/rules.js";
import { Components } from "./components.js";
import { filterLinks, linkKey, sortedLinks } from "./link-list.js";
import { canAssign } from "./terminals/matching.js";

/** What a state offers a link; `Candidates` describes each. */
interface Offer {
  satellites: number;
  usable(a: number, b: number): boolean;
  mask(a: number, b: number): number;
  carried(a: number, b: number): boolean;
  lasts(a: number, b: number): boolean;
}

/** Gathers the links that a state must hold. Where terminals run short, those taken first win. */
export class FixedLinks {
  private readonly pairs: number[] = [];
  private readonly keys = new Set<number>();
  /** By satellite, the masks of its links. */
  private readonly masks: number[][];

  constructor(private readonly offer: Offer) {
    this.masks = Array.from({ length: offer.satellites }, () => []);
  }

  get links(): LinkList {
    return sortedLinks(this.pairs);
  }

  /** Takes as many as their satellites have terminals to serve, the ones that are up already first. */
  takeAll(links: LinkList): void {
    for (const list of [filterLinks(links, (a, b) => this.offer.carried(a, b)), links]) {
      for (let at = 0; at < list.length; at += 2) this.take(list[at], list[at + 1]);
    }
  }

  /**
   * Takes just enough links of the state before to connect the network while new ones are acquired. Links that will
   * last into the next state go first, since they can then serve at the next change too. `turn` shuffles the rest
   * of the order, so that no link is kept from the search for long.
   */
  keepConnected(before: LinkList, turn: number): void {
    const { offer } = this;
    const count = before.length / 2;
    const hash = (link: number): number => Math.imul(link + 1, Math.imul(2 * turn + 1, 0x9e3779b1));
    const order = Array.from({ length: count }, (_, link) => link).sort((x, y) => hash(x) - hash(y));
    const shuffled = Int32Array.from(order.flatMap((link) => [before[2 * link], before[2 * link + 1]]));
    const parts = new Components(offer.satellites);
    for (const list of [filterLinks(shuffled, (a, b) => offer.lasts(a, b)), shuffled]) {
      for (let at = 0; at < list.length; at += 2) {
        if (this.keys.has(linkKey(list[at], list[at + 1]))) parts.join(list[at], list[at + 1]);
      }
      for (let at = 0; at < list.length; at += 2) {
        const a = list[at];
        const b = list[at + 1];
        if (parts.of(a) !== parts.of(b) && offer.usable(a, b) && this.take(a, b)) parts.join(a, b);
      }
    }
  }

  private take(a: number, b: number): boolean {
    if (this.keys.has(linkKey(a, b))) return false;
    const atA = [...this.masks[a], this.offer.mask(a, b)];
    const atB = [...this.masks[b], this.offer.mask(b, a)];
    if (!canAssign(atA) || !canAssign(atB)) return false;
    this.masks[a] = atA;
    this.masks[b] = atB;
    this.keys.add(linkKey(a, b));
    this.pairs.push(a, b);
    return true;
  }
}
