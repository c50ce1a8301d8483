/** The powers of the norms that stand in for a maximum. */
const POWERS = [4, 8, 16, 32, 64];

/** How much each of the norms counts; the shares add up to 1. */
export type NormWeights = readonly number[];

/** Sums of powers of a set of values, from which a weighting of their norms follows. */
export class PowerSums {
  readonly sums = new Float64Array(POWERS.length);

  /** Values should be about 1 at most, so that high powers stay in range. */
  add(value: number): void {
    let power = value * value;
    for (let at = 0; at < POWERS.length; at++) {
      power *= power;
      this.sums[at] += power;
    }
  }

  /** Follows a change of `scale` × `changes[i]` in each `values[places[i]]`. This is the search's inner loop. */
  shift(values: Float64Array, places: Int32Array, changes: Float32Array, scale: number): void {
    let sum4 = 0;
    let sum8 = 0;
    let sum16 = 0;
    let sum32 = 0;
    let sum64 = 0;
    for (let at = 0; at < places.length; at++) {
      let before = values[places[at]];
      let after = before + changes[at] * scale;
      before *= before;
      after *= after;
      before *= before;
      after *= after;
      sum4 += after - before;
      before *= before;
      after *= after;
      sum8 += after - before;
      before *= before;
      after *= after;
      sum16 += after - before;
      before *= before;
      after *= after;
      sum32 += after - before;
      sum64 += after * after - before * before;
    }
    const { sums } = this;
    sums[0] += sum4;
    sums[1] += sum8;
    sums[2] += sum16;
    sums[3] += sum32;
    sums[4] += sum64;
  }

  logNorm(normWeights: NormWeights): number {
    let total = 0;
    for (let at = 0; at < POWERS.length; at++) {
      if (normWeights[at] > 0)
        total += (normWeights[at] * Math.log(Math.max(Number.MIN_VALUE, this.sums[at]))) / POWERS[at];
    }
    return total;
  }
}

/** From 0, the lowest power alone, to 1, the highest alone. In between, the two nearest share. */
export function normWeightsOf(sharpness: number): NormWeights {
  const place = Math.min(1, sharpness) * (POWERS.length - 1);
  return POWERS.map((_, at) => Math.max(0, 1 - Math.abs(at - place)));
}
