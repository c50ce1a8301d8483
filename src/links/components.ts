import type { LinkList, LinkRules } from "../model/rules.js";
import type { Constellation } from "../orbits/constellation.js";

/** The connected parts of a network, kept up to date as links are added (union-find). */
export class Components {
  count: number;
  private readonly leaders: Int32Array;

  constructor(satellites: number, links: LinkList = new Int32Array(0)) {
    this.count = satellites;
    this.leaders = new Int32Array(satellites);
    for (let satellite = 0; satellite < satellites; satellite++) this.leaders[satellite] = satellite;
    for (let at = 0; at < links.length; at += 2) this.join(links[at], links[at + 1]);
  }

  /** The lowest-numbered satellite of the part. */
  of(satellite: number): number {
    const { leaders } = this;
    let at = satellite;
    while (leaders[at] !== at) {
      leaders[at] = leaders[leaders[at]];
      at = leaders[at];
    }
    return at;
  }

  /** False where the two were connected already. */
  join(a: number, b: number): boolean {
    const first = this.of(a);
    const second = this.of(b);
    if (first === second) return false;
    this.leaders[Math.max(first, second)] = Math.min(first, second);
    this.count--;
    return true;
  }

  /** Each part's satellites, the largest part first. */
  members(): number[][] {
    const groups = new Map<number, number[]>();
    for (let satellite = 0; satellite < this.leaders.length; satellite++) {
      const leader = this.of(satellite);
      if (leader === satellite) groups.set(leader, []);
      groups.get(leader)?.push(satellite);
    }
    return [...groups.values()].sort((a, b) => b.length - a.length);
  }
}

/** Each part's satellites but those that are `out`, the largest part first. */
export function componentsInService(satellites: number, links: LinkList, out: ReadonlySet<number>): number[][] {
  const parts = new Components(satellites, links).members();
  return parts.map((members) => members.filter((satellite) => !out.has(satellite))).filter(({ length }) => length > 0);
}

const NAMED = 5;
export const SPLIT_OPENING = "the network is in";

/**
 * Of these parts, largest first, the satellites that lack a path which they need. Where shells may not link to each
 * other, it is enough that each shell is in one piece and that every other satellite reaches a shell.
 */
export function cutOffIn({ satellites, shells }: Constellation, rules: LinkRules, parts: number[][]): number[] {
  if (parts.length <= 1) return [];
  const shellsApart = !rules.betweenShells && shells.length > 0;
  const mainParts = new Map<number, number>();
  return parts.flatMap((members, part) => {
    const groups = members.map((satellite) => (shellsApart ? satellites[satellite].place?.shell : 0));
    for (const group of groups) if (group !== undefined && !mainParts.has(group)) mainParts.set(group, part);
    const isMain = [...mainParts.values()].includes(part);
    return members.filter((_, at) => (groups[at] === undefined ? !isMain : mainParts.get(groups[at]) !== part));
  });
}

/** Says how a topology fails to connect the constellation, or null where it does. Those that are `out` need no path. */
export function whySplit(
  constellation: Constellation,
  rules: LinkRules,
  links: LinkList,
  out: ReadonlySet<number> = new Set(),
): string | null {
  const inService = componentsInService(constellation.satellites.length, links, out);
  const cutOff = cutOffIn(constellation, rules, inService);
  if (cutOff.length === 0) return null;
  const more = cutOff.length > NAMED ? ` and ${cutOff.length - NAMED} more` : "";
  const who =
    cutOff.length === 1 ? `satellite ${cutOff[0]} is` : `satellites ${cutOff.slice(0, NAMED).join(", ")}${more} are`;
  return `${SPLIT_OPENING} ${inService.length} parts: ${who} cut off`;
}
