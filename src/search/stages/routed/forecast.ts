import type { Scalarisation } from "../../core/individual.js";
import { PowerSums } from "../../objectives/norm.js";
import type { ScoredTopology } from "../../objectives/scored.js";
import type { Effect, TriedMove } from "./effects.js";
import type { Parent } from "./parent.js";

/** One snapshot's congestions, as shares of the parent's peak. */
class SnapshotForecast {
  private readonly shares: Float64Array;
  private readonly perCongestion: number;
  private readonly now = new PowerSums();
  private readonly next = new PowerSums();
  private readonly loadWeight: number;
  private logNorm: number;

  constructor(
    parent: Parent,
    { congestions, peak }: ScoredTopology,
    private readonly scalarisation: Scalarisation,
  ) {
    this.loadWeight = scalarisation.by[parent.loadAxis] ?? 0;
    this.perCongestion = 1 / (peak || 1);
    this.shares = new Float64Array(parent.slotCount);
    for (let link = 0; link < congestions.length; link++) {
      this.shares[parent.slots[link]] = congestions[link] * this.perCongestion;
      this.now.add(congestions[link] * this.perCongestion);
    }
    this.logNorm = this.now.logNorm(scalarisation.normWeights);
  }

  costChange(effect: Effect): number {
    if (effect.splits) return Infinity;
    let change = this.loadWeight && this.loadWeight * (this.logNormAfter(effect) - this.logNorm);
    for (let at = 0; at < effect.surrogates.length; at++) change += this.scalarisation.by[at] * effect.surrogates[at];
    return change;
  }

  take(effect: Effect): void {
    this.logNorm = this.logNormAfter(effect);
    this.now.sums.set(this.next.sums);
    for (const [at, slot] of effect.slots.entries()) this.shares[slot] += effect.changes[at] * this.perCongestion;
  }

  private logNormAfter({ slots, changes, added }: Effect): number {
    const { shares, perCongestion, next } = this;
    next.sums.set(this.now.sums);
    next.shift(shares, slots, changes, perCongestion);
    for (const congestion of added) next.add(congestion * perCongestion);
    return next.logNorm(this.scalarisation.normWeights);
  }
}

/** A parent's cost as moves are taken, on the assumption that their effects add up. */
export class Forecast {
  private readonly snapshots: SnapshotForecast[];

  constructor(
    parent: Parent,
    private readonly scalarisation: Scalarisation,
  ) {
    this.snapshots = parent.views.map((view) => new SnapshotForecast(parent, view, scalarisation));
  }

  /** After the moves taken so far. */
  costChange({ effects, changes }: TriedMove): number {
    let sum = 0;
    for (let at = 0; at < effects.length; at++) sum += this.snapshots[at].costChange(effects[at]);
    return sum / effects.length + this.scalarisation.change * changes;
  }

  take({ effects }: TriedMove): void {
    for (const [at, snapshot] of this.snapshots.entries()) snapshot.take(effects[at]);
  }
}
