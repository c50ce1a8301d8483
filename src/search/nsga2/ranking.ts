// Ranking and survival of NSGA-II (Deb, Pratap, Agarwal and Meyarivan, 2002), with its rule for constraints.
import type { Random } from "../../model/random.js";

export interface Ranked {
  /** All minimised. */
  objectives: number[];
  /** 0 when feasible. A smaller violation ranks first, whatever the objectives. */
  violation: number;
  /** Set by `survivors`: the front, counted from 0, and the room round the member in it. */
  rank: number;
  crowding: number;
}

type Scored = Pick<Ranked, "objectives" | "violation">;

export function dominates(a: Scored, b: Scored): boolean {
  if (a.violation !== b.violation) return a.violation < b.violation;
  let better = false;
  for (let axis = 0; axis < a.objectives.length; axis++) {
    if (a.objectives[axis] > b.objectives[axis]) return false;
    if (a.objectives[axis] < b.objectives[axis]) better = true;
  }
  return better;
}

export function inOrder(a: Scored, b: Scored): number {
  if (a.violation !== b.violation) return a.violation - b.violation;
  for (let axis = 0; axis < a.objectives.length; axis++) {
    if (a.objectives[axis] !== b.objectives[axis]) return a.objectives[axis] < b.objectives[axis] ? -1 : 1;
  }
  return 0;
}

/**
 * The fronts, best first, each by rising first objective. In sorted order nobody is dominated by a later member, so
 * each joins the first front that does not dominate it (Zhang et al., 2015); with two objectives, a front's latest
 * member speaks for all of it.
 */
export function sortIntoFronts<Member extends Scored>(members: Member[]): Member[][] {
  const fronts: Member[][] = [];
  for (const member of members.toSorted(inOrder)) {
    let low = 0;
    let high = fronts.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      const front = fronts[middle];
      const beaten =
        member.objectives.length <= 2
          ? dominates(front[front.length - 1], member)
          : front.some((other) => dominates(other, member));
      if (beaten) low = middle + 1;
      else high = middle;
    }
    if (low === fronts.length) fronts.push([member]);
    else fronts[low].push(member);
  }
  return fronts;
}

/** The best front, with one member for each point of it. */
export function bestFront<Member extends Scored>(members: Member[]): Member[] {
  const [front = []] = sortIntoFronts(members);
  return front.filter((member, at) => at === 0 || inOrder(front[at - 1], member) !== 0);
}

/** An objective with no finite spread says nothing about crowding, and is passed over. */
export function setCrowding(front: Ranked[]): void {
  for (const member of front) member.crowding = front.length <= 2 ? Infinity : 0;
  if (front.length <= 2) return;
  for (let axis = 0; axis < front[0].objectives.length; axis++) {
    const line = front.toSorted((a, b) => a.objectives[axis] - b.objectives[axis] || 0);
    const last = line.length - 1;
    const spread = line[last].objectives[axis] - line[0].objectives[axis];
    if (!(spread > 0 && spread < Infinity)) continue;
    line[0].crowding = Infinity;
    line[last].crowding = Infinity;
    for (let at = 1; at < last; at++) {
      line[at].crowding += (line[at + 1].objectives[axis] - line[at - 1].objectives[axis]) / spread;
    }
  }
}

/** The best `size` members: whole fronts while they fit, then the least crowded of the next. */
export function survivors<Member extends Ranked>(members: Member[], size: number): Member[] {
  const kept: Member[] = [];
  for (const [rank, front] of sortIntoFronts(members).entries()) {
    if (kept.length === size) break;
    for (const member of front) member.rank = rank;
    setCrowding(front);
    if (kept.length + front.length > size) front.sort((a, b) => b.crowding - a.crowding || 0);
    kept.push(...front.slice(0, size - kept.length));
  }
  return kept;
}

/** The better of two by rank and then crowding; a tie is drawn by lot. */
export function winner<Member extends Ranked>(a: Member, b: Member, random: Random): Member {
  if (a.rank !== b.rank) return a.rank < b.rank ? a : b;
  if (a.crowding !== b.crowding) return a.crowding > b.crowding ? a : b;
  return random.chance(0.5) ? a : b;
}

export function tournament<Member extends Ranked>(population: Member[], random: Random): Member {
  return winner(random.pick(population), random.pick(population), random);
}
