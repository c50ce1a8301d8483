import type { Routed } from "../../routing/fast.js";
import type { Sample } from "../../routing/moves.js";
import type { Scene } from "../../routing/scene.js";
import type { Random } from "../random.js";

/** The shares of a sample that follow demand and long paths; the rest is spread evenly. */
const BY_DEMAND = 0.65;
const BY_PATHS = 0.25;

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
  const weights = levels.map((level) => level * Math.sqrt(level));
  const weightSum = weights.reduce((sum, weight) => sum + weight, 0) || 1;
  const tailSum = tails.reduce((sum, tail) => sum + tail, 0) || 1;
  const [chances, wanted] = [new Float32Array(satellites), new Uint8Array(satellites)];
  // One random offset and even steps: each satellite keeps its chance, and the sample's size hardly varies.
  for (let satellite = 0, reached = random.fraction(); satellite < satellites; satellite++) {
    const share = (BY_DEMAND * weights[satellite]) / weightSum + (BY_PATHS * tails[satellite]) / tailSum;
    chances[satellite] = Math.min(1, size * (share + (1 - BY_DEMAND - BY_PATHS) / satellites));
    wanted[satellite] = Math.floor(reached + chances[satellite]) - Math.floor(reached);
    reached += chances[satellite];
  }
  return { chances, wanted, nearRings };
}
