import type { LinkList } from "../model/rules.js";

const INDEX_BITS = 16;

/** One number for a link, whichever way round its ends are given. Keys sort as links do. */
export function linkKey(a: number, b: number): number {
  return (a < b ? (a << INDEX_BITS) | b : (b << INDEX_BITS) | a) >>> 0;
}

export function linkKeys(pairs: ArrayLike<number>): Uint32Array {
  const keys = new Uint32Array(pairs.length / 2);
  for (let link = 0; link < keys.length; link++) keys[link] = linkKey(pairs[2 * link], pairs[2 * link + 1]);
  return keys;
}

/** The stored form of a list of pairs: a < b, in order. */
export function sortedLinks(pairs: ArrayLike<number>): LinkList {
  const links = new Int32Array(pairs.length);
  linkKeys(pairs)
    .sort()
    .forEach((key, link) => {
      links[2 * link] = key >>> INDEX_BITS;
      links[2 * link + 1] = key & (2 ** INDEX_BITS - 1);
    });
  return links;
}

export function filterLinks(links: LinkList, keep: (a: number, b: number) => boolean): LinkList {
  const kept: number[] = [];
  for (let at = 0; at < links.length; at += 2) if (keep(links[at], links[at + 1])) kept.push(links[at], links[at + 1]);
  return Int32Array.from(kept);
}

/** How two sorted lists differ. */
export function linkChanges(before: LinkList, after: LinkList): { added: number; removed: number } {
  let common = 0;
  for (let i = 0, j = 0; i < before.length && j < after.length; ) {
    const order = before[i] - after[j] || before[i + 1] - after[j + 1];
    if (order === 0) common++;
    if (order <= 0) i += 2;
    if (order >= 0) j += 2;
  }
  return { added: after.length / 2 - common, removed: before.length / 2 - common };
}

/** The links of `links` that `others` holds too. */
export function commonLinks(others: LinkList, links: LinkList): LinkList {
  const keys = new Set(linkKeys(others));
  return filterLinks(links, (a, b) => keys.has(linkKey(a, b)));
}

export function maxDegree(links: LinkList, satellites: number): number {
  const held = new Int32Array(satellites);
  return links.reduce((most, satellite) => Math.max(most, ++held[satellite]), 0);
}

export function areEqual(x: ArrayLike<number> = [], y: ArrayLike<number> = []): boolean {
  if (x.length !== y.length) return false;
  for (let at = 0; at < x.length; at++) if (x[at] !== y[at]) return false;
  return true;
}

export type LinkFinder = (a: number, b: number) => number;

/** Finds a link's position in a list, or −1. */
export function linkFinder(links: LinkList): LinkFinder {
  const positions = new Map<number, number>();
  for (let at = 0; at < links.length; at += 2) positions.set(linkKey(links[at], links[at + 1]), at / 2);
  return (a, b) => positions.get(linkKey(a, b)) ?? -1;
}
