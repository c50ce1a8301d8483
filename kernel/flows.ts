import { byRoute } from "./demand";
import { links } from "./graph";
import {
  childCounts,
  distances,
  EDGE,
  edgeListBytes,
  edgeLists,
  flows,
  linkEnds,
  loads,
  MOVE_LINKS,
  NO_PATH,
  nobody,
  owns,
  parents,
  queue,
  ROW,
  vias,
} from "./memory";

/** The link that stands for "none": the one after those that a move can add. */
export function noLink(): i32 {
  return links + MOVE_LINKS;
}

/** What four lanes send on paths of `pathsM`. Roots, and satellites with no path, send nothing. */
export function ownFlow(at: u32, pathsM: v128, roots: v128): v128 {
  let own = v128.load(owns + at);
  if (byRoute) own = f32x4.div(own, f32x4.mul(f32x4.convert_i32x4_s(pathsM), f32x4.splat(0.001)));
  return v128.andnot(own, v128.or(roots, i32x4.eq(pathsM, i32x4.splat(NO_PATH))));
}

/** Fills `parents`, `vias` and `childCounts`, and starts `flows` at each satellite's own demand. */
export function findParents(): void {
  const rows = distances;
  const counts = childCounts;
  const zero = i32x4.splat(0);
  const all = i32x4.splat(-1);
  const noParent = i32x4.splat(nobody);
  const noVia = i32x4.splat(noLink());
  memory.fill(counts, 0, nobody + ROW);
  for (let at = nobody; at < nobody + ROW; at += 16) {
    v128.store(flows + at, zero);
    v128.store(parents + at, noParent);
    v128.store(vias + at, noVia);
  }

  for (let row: u32 = 0, list = edgeLists, end = nobody; row < end; row += ROW, list += edgeListBytes) {
    const last = list + load<u32>(list);
    for (let quarter: u32 = 0; quarter < ROW; quarter += 16) {
      const at = row + quarter;
      const here = v128.load(rows + at);
      let open = all;
      let parent = zero;
      let via = zero;
      for (let edge = list + EDGE; edge <= last; edge += EDGE) {
        const to = load<u32>(edge) + quarter;
        const through = i32x4.add(v128.load(rows + to), v128.load32_splat(edge, 4));
        const taken = v128.and(open, i32x4.eq(through, here));
        open = v128.xor(open, taken);
        parent = v128.or(parent, v128.and(taken, v128.load32_splat(edge)));
        via = v128.or(via, v128.and(taken, v128.load32_splat(edge, 8)));
        v128.store(counts + to, i32x4.sub(v128.load(counts + to), taken));
      }
      v128.store(parents + at, v128.or(parent, v128.and(open, noParent)));
      v128.store(vias + at, v128.or(via, v128.and(open, noVia)));
      v128.store(flows + at, ownFlow(at, here, open));
    }
  }
}

/** Hands each flow on to its parent, leaves first. The 16 trees are one forest, walked with no branch to predict. */
export function gatherFlows(): void {
  const counts = childCounts;
  const flow = flows;
  const parent = parents;
  let tail = queue;
  for (let at: u32 = 0, end = nobody; at < end; at += 4) {
    store<u32>(tail, at);
    tail += u32(load<u32>(counts + at) === 0) << 2;
  }
  // Nobody's count starts at 0 and only falls, so its row never joins the queue.
  for (let head = queue; head < tail; head += 4) {
    const at = load<u32>(head);
    const up = load<u32>(parent + at) | (at & (ROW - 1));
    store<f32>(flow + up, load<f32>(flow + up) + load<f32>(flow + at));
    const waiting = load<i32>(counts + up) - 1;
    store<i32>(counts + up, waiting);
    store<u32>(tail, up);
    tail += u32(waiting === 0) << 2;
  }
}

export function sumOfLanes(four: v128): f64 {
  const low = f64(f32x4.extract_lane(four, 0)) + f64(f32x4.extract_lane(four, 1));
  return low + f64(f32x4.extract_lane(four, 2)) + f64(f32x4.extract_lane(four, 3));
}

/** Adds the block's flows to `loads`, times `scale` and rounded. */
export function addLoads(scale: f64): void {
  const flow = flows;
  const via = vias;
  for (let link = 0, count = links; link < count; link++) {
    const a = load<u32>(linkEnds + link * 8) << 6;
    const b = load<u32>(linkEnds + link * 8, 4) << 6;
    const self = i32x4.splat(link);
    let sum = f32x4.splat(0);
    for (let quarter: u32 = 0; quarter < ROW; quarter += 16) {
      const fromA = v128.and(v128.load(flow + a + quarter), i32x4.eq(v128.load(via + a + quarter), self));
      const fromB = v128.and(v128.load(flow + b + quarter), i32x4.eq(v128.load(via + b + quarter), self));
      sum = f32x4.add(sum, v128.or(fromA, fromB));
    }
    store<f64>(loads + link * 8, load<f64>(loads + link * 8) + nearest(sumOfLanes(sum) * scale));
  }
}
