import type { Routed } from "../../routing/fast.js";
import type { Sample } from "../../routing/moves.js";
import type { Scene } from "../../routing/scene.js";
import type { Random } from "../random.js";

/** The shares of a sample that follow demand and long paths; the rest is spread evenly. */
const BY_DEMAND = 0.65;
const BY_PATHS = 0.25;
const LEVEL_POWER = 1.5;

/** How closely moves are tried: on about so many destinations, and with `nearRings` as in a Sample. */
export interface Accuracy {
  destinations: number;
  nearRings: number;
  /** Noise in a change reads as harm under a high norm, so only this share of each is believed. */
  trust: number;
}

/**
 * Destinations to try moves on. A pair is seen if either end is drawn, so the few satellites over rich
 * ground, or at the ends of the longest paths, stand in for most of what matters.
 */
export function drawSample(
  { levels }: Scene,
  { tails }: Routed,
  accuracy: Accuracy,
  random: Random,
): Sample | undefined {
  const { destinations: size, nearRings } = accuracy;
  const satellites = levels.length;
  if (size >= satellites) return undefined;
  const levelSum = levels.reduce((sum, level) => sum + level ** LEVEL_POWER, 0) || 1;
  const tailSum = tails.reduce((sum, tail) => sum + tail, 0) || 1;
  const chances = Float32Array.from(levels, (level, satellite) => {
    const share = (BY_DEMAND * level ** LEVEL_POWER) / levelSum + (BY_PATHS * tails[satellite]) / tailSum;
    return Math.min(1, size * (share + (1 - BY_DEMAND - BY_PATHS) / satellites));
  });
  // One random offset and even steps: each satellite keeps its chance, and the sample's size hardly varies.
  let reached = random.fraction();
  const wanted = Uint8Array.from(chances, (chance) => {
    const before = Math.floor(reached);
    reached += chance;
    return Math.floor(reached) - before;
  });
  return { chances, wanted, nearRings };
}
