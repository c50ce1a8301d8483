import type { During, LinkList, LinkRules } from "../model/rules.js";
import type { Constellation } from "../orbits/constellation.js";
import { linkKey, linkKeys, sortedLinks } from "./link-list.js";

/** The satellites of each plane in slot order, by shell and then by plane. */
export function planeMembers({ satellites, shells }: Constellation): number[][][] {
  const members = shells.map(({ planes }) => Array.from({ length: planes }, (): number[] => []));
  satellites.forEach(({ place }, index) => {
    if (place) members[place.shell][place.plane][place.slot] = index;
  });
  return members;
}

/** Each satellite's link to the next in its plane. */
export function inPlaneLinks(constellation: Constellation): LinkList {
  const rings = planeMembers(constellation).flat();
  return sortedLinks(
    rings.flatMap((ring) => {
      // A plane of two has one link, and a plane of one has none.
      const starts = ring.length > 2 ? ring : ring.slice(0, -1);
      return starts.flatMap((satellite, slot) => [satellite, ring[(slot + 1) % ring.length]]);
    }),
  );
}

/** Which pairs the scenario lets link, wherever they are. */
export class LinkPolicy {
  /** The links that must be held wherever they are usable. */
  readonly ringLinks: LinkList;
  private readonly ringKeys: Set<number>;
  private readonly pins: Map<number, During[]> | undefined;
  /** By satellite, with planes counted across shells; −1 for none. */
  private readonly planeOf: Int32Array;
  private readonly shellOf: Int32Array;

  constructor(
    constellation: Constellation,
    private readonly rules: LinkRules,
  ) {
    this.ringLinks = rules.intraPlane === "fixed" ? inPlaneLinks(constellation) : new Int32Array(0);
    this.ringKeys = new Set(linkKeys(this.ringLinks));
    for (const pin of rules.pins ?? []) {
      this.pins ??= new Map();
      this.pins.set(linkKey(pin.a, pin.b), [...(this.pinsOf(pin.a, pin.b) ?? []), pin]);
    }
    this.shellOf = Int32Array.from(constellation.satellites, ({ place }) => place?.shell ?? -1);
    this.planeOf = new Int32Array(constellation.satellites.length).fill(-1);
    for (const [plane, ring] of planeMembers(constellation).flat().entries()) {
      for (const satellite of ring) this.planeOf[satellite] = plane;
    }
  }

  /** Whether a planner may choose the link: it is allowed, and not one of the fixed ones. */
  optional(a: number, b: number): boolean {
    return a !== b && !this.inFixedPlane(a, b) && !this.acrossClosedShells(a, b);
  }

  /** The links that are pinned in any of a run of states. */
  pinned(state: number, states = 1): LinkList {
    const pins = (this.rules.pins ?? []).filter(
      ({ firstState, lastState }) => firstState < state + states && lastState >= state,
    );
    return sortedLinks([...new Map(pins.map(({ a, b }) => [linkKey(a, b), [a, b]])).values()].flat());
  }

  /** When the link is pinned; undefined if never. */
  pinsOf(a: number, b: number): During[] | undefined {
    return this.pins?.get(linkKey(a, b));
  }

  whyForbidden(a: number, b: number): string | null {
    if (a === b) return "a satellite cannot link to itself";
    if (this.acrossClosedShells(a, b)) return "they are in different shells, and between_shells is false";
    if (this.inFixedPlane(a, b) && !this.ringKeys.has(linkKey(a, b))) {
      return "they share a plane but are not neighbours, and intra_plane is fixed";
    }
    return null;
  }

  private inFixedPlane(a: number, b: number): boolean {
    return this.rules.intraPlane === "fixed" && this.planeOf[a] === this.planeOf[b] && this.planeOf[a] >= 0;
  }

  private acrossClosedShells(a: number, b: number): boolean {
    return (
      !this.rules.betweenShells && this.shellOf[a] !== this.shellOf[b] && this.shellOf[a] >= 0 && this.shellOf[b] >= 0
    );
  }
}
