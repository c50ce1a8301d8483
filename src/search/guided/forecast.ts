import type { View } from "../objectives/view.js";
import type { Aim } from "./individual.js";
import { PowerSums } from "./norm.js";
import type { Parent } from "./parent.js";
import type { Effect, Tried } from "./trial.js";

/** One scene's strains, as shares of the parent's peak. */
class SceneForecast {
  private readonly shares: Float64Array;
  private readonly perStrain: number;
  private readonly now = new PowerSums();
  private readonly next = new PowerSums();
  private readonly loadWeight: number;
  private logNorm: number;

  constructor(
    parent: Parent,
    { strains, peak }: View,
    private readonly aim: Aim,
  ) {
    this.loadWeight = aim.by[parent.loadAxis] ?? 0;
    this.perStrain = 1 / (peak || 1);
    this.shares = new Float64Array(parent.slotCount);
    for (let link = 0; link < strains.length; link++) {
      this.shares[parent.slots[link]] = strains[link] * this.perStrain;
      this.now.add(strains[link] * this.perStrain);
    }
    this.logNorm = this.now.logNorm(aim.blend);
  }

  costChange(effect: Effect): number {
    if (effect.splits) return Infinity;
    let change = this.loadWeight && this.loadWeight * (this.logNormAfter(effect) - this.logNorm);
    for (let at = 0; at < effect.guides.length; at++) change += this.aim.by[at] * effect.guides[at];
    return change;
  }

  take(effect: Effect): void {
    this.logNorm = this.logNormAfter(effect);
    this.now.sums.set(this.next.sums);
    for (const [at, slot] of effect.slots.entries()) this.shares[slot] += effect.changes[at] * this.perStrain;
  }

  private logNormAfter({ slots, changes, added }: Effect): number {
    const { shares, perStrain, next } = this;
    next.sums.set(this.now.sums);
    next.shift(shares, slots, changes, perStrain);
    for (const strain of added) next.add(strain * perStrain);
    return next.logNorm(this.aim.blend);
  }
}

/** A parent's cost as moves are taken, on the assumption that their effects add up. */
export class Forecast {
  private readonly scenes: SceneForecast[];

  constructor(
    parent: Parent,
    private readonly aim: Aim,
  ) {
    this.scenes = parent.views.map((view) => new SceneForecast(parent, view, aim));
  }

  /** After the moves taken so far. */
  costChange({ effects, changes }: Tried): number {
    let sum = 0;
    for (let at = 0; at < effects.length; at++) sum += this.scenes[at].costChange(effects[at]);
    return sum / effects.length + this.aim.change * changes;
  }

  take({ effects }: Tried): void {
    for (const [at, scene] of this.scenes.entries()) scene.take(effects[at]);
  }
}
