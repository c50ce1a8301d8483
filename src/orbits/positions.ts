import type { Constellation, Orbits, Propagator } from "./constellation.js";
import { temeToEcef } from "./earth.js";
import { sgp4Propagator } from "./elements/sgp4.js";
import { trackPropagator } from "./tracks/track.js";
import { walkerPropagator } from "./walker.js";

function propagatorOf(orbits: Orbits, startMs: number): Propagator {
  if (orbits.kind === "walker") return walkerPropagator(orbits.shells);
  return orbits.kind === "elements" ? sgp4Propagator(orbits.sets, startMs) : trackPropagator(orbits.tracks);
}

/** Where a constellation's satellites are, as x, y, z triples in index order. */
export class Positions {
  readonly count: number;
  readonly propagate: Propagator;
  private readonly startMs: number;

  constructor({ orbits, satellites, startMs }: Constellation) {
    this.count = satellites.length;
    this.startMs = startMs;
    this.propagate = propagatorOf(orbits, startMs);
  }

  temeKm(timeS: number): Float64Array {
    const positionsKm = new Float64Array(3 * this.count);
    for (let index = 0; index < this.count; index++) this.propagate(index, timeS, positionsKm, 3 * index);
    return positionsKm;
  }

  ecefKm(timeS: number): Float64Array {
    return temeToEcef(this.temeKm(timeS), this.startMs + 1000 * timeS);
  }
}
