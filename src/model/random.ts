import { xoroshiro128plusFromState } from "pure-rand/generator/xoroshiro128plus";

/** MurmurHash3's finaliser: every input bit moves every output bit. */
export function mix(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/** Seeded randomness. Each state draws from a stream of its own, so the order of work changes nothing. */
export class Random {
  private readonly generator: { next(): number };

  constructor(seed: number, stream = 0) {
    const words = [1, 2, 3, 4].map((word) => mix(mix(seed + Math.imul(word, 0x9e3779b9)) ^ mix(4 * stream + word)));
    this.generator = xoroshiro128plusFromState(words);
  }

  /** From 0 up to, but never, 1. */
  fraction(): number {
    return (this.generator.next() >>> 0) / 2 ** 32;
  }

  below(count: number): number {
    return Math.floor(this.fraction() * count);
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.below(items.length)];
  }

  /** In place. */
  shuffle<Item>(items: Item[]): Item[] {
    for (let at = items.length - 1; at > 0; at--) {
      const other = this.below(at + 1);
      const item = items[at];
      items[at] = items[other];
      items[other] = item;
    }
    return items;
  }

  /** A function that draws an index in proportion to its weight, or evenly where all weights are 0. */
  weighted(weights: ArrayLike<number>): () => number {
    const totals = new Float64Array(weights.length);
    let total = 0;
    for (let at = 0; at < weights.length; at++) {
      total += weights[at];
      totals[at] = total;
    }
    if (!(total > 0)) return () => this.below(weights.length);
    return () => {
      const target = this.fraction() * total;
      let low = 0;
      let high = weights.length - 1;
      while (low < high) {
        const middle = (low + high) >> 1;
        if (totals[middle] > target) high = middle;
        else low = middle + 1;
      }
      return low;
    };
  }
}
