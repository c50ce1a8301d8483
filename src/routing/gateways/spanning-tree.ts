const NONE = -1;

/** A rooted tree whose branches can be moved, with a potential at each node. It starts as a star. */
export class SpanningTree {
  readonly parents: Int32Array;
  /** By node, the arc that joins it to its parent, in either direction. */
  readonly arcs: Int32Array;
  readonly potentials: Float64Array;
  private readonly depths: Int32Array;
  private readonly firstChild: Int32Array;
  private readonly nextSibling: Int32Array;
  private readonly siblingBefore: Int32Array;

  /** The root is node `leaves`. Leaf i hangs from it by arc `firstArc + i`. */
  constructor(leaves: number, firstArc: number, leafPotential: number) {
    const nodes = (): Int32Array => new Int32Array(leaves + 1).fill(NONE);
    this.parents = nodes();
    this.arcs = nodes();
    this.firstChild = nodes();
    this.nextSibling = nodes();
    this.siblingBefore = nodes();
    this.depths = new Int32Array(leaves + 1).fill(1, 0, leaves);
    this.potentials = new Float64Array(leaves + 1).fill(leafPotential, 0, leaves);
    for (let leaf = 0; leaf < leaves; leaf++) this.hang(leaf, leaves, firstArc + leaf);
  }

  commonAncestor(first: number, second: number): number {
    let a = first;
    let b = second;
    while (a !== b) {
      if (this.depths[a] > this.depths[b]) a = this.parents[a];
      else b = this.parents[b];
    }
    return a;
  }

  /** Cuts off the branch of `top`, and hangs it by its node `inner` from `outer`. Its potentials all rise alike. */
  move(top: number, inner: number, outer: number, byArc: number, rise: number): void {
    for (let node = inner, parent = outer, arc = byArc; parent !== top; ) {
      const oldParent = this.parents[node];
      const oldArc = this.arcs[node];
      this.unhang(node);
      this.hang(node, parent, arc);
      parent = node;
      node = oldParent;
      arc = oldArc;
    }
    const { parents, depths, firstChild, nextSibling } = this;
    for (let node = inner; ; ) {
      depths[node] = depths[parents[node]] + 1;
      this.potentials[node] += rise;
      if (firstChild[node] !== NONE) node = firstChild[node];
      else {
        while (node !== inner && nextSibling[node] === NONE) node = parents[node];
        if (node === inner) return;
        node = nextSibling[node];
      }
    }
  }

  private hang(node: number, parent: number, arc: number): void {
    const next = this.firstChild[parent];
    this.parents[node] = parent;
    this.arcs[node] = arc;
    this.nextSibling[node] = next;
    this.siblingBefore[node] = NONE;
    if (next !== NONE) this.siblingBefore[next] = node;
    this.firstChild[parent] = node;
  }

  private unhang(node: number): void {
    const before = this.siblingBefore[node];
    const next = this.nextSibling[node];
    if (before === NONE) this.firstChild[this.parents[node]] = next;
    else this.nextSibling[before] = next;
    if (next !== NONE) this.siblingBefore[next] = before;
  }
}
