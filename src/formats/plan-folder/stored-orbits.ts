// orbits.json: the element sets, or the samples of ephemerides, that a plan was made from.
import { z } from "zod";
import { InputError } from "../../model/errors.js";
import { MAX_SATELLITES } from "../../model/problem.js";
import type { MeanElements, Orbits, Shell, Track } from "../../orbits/constellation.js";
import { STENCIL } from "../../orbits/tracks/track.js";
import { trackFault } from "../../orbits/tracks/track-validity.js";
import { readJson, validated } from "./json-file.js";

type StoredOrbits = Exclude<Orbits, { kind: "walker" }>;

const inclinationDeg = z.number().min(0).max(180);

const shellSchema: z.ZodType<Shell> = z.object({
  pattern: z.enum(["delta", "star"]),
  planes: z.int().min(1).max(MAX_SATELLITES),
  inclinationDeg,
  altitudeKm: z.number(),
});

const setSchema: z.ZodType<MeanElements> = z.object({
  epochMs: z.number(),
  meanMotionRevPerDay: z.number().positive(),
  eccentricity: z.number().min(0).lt(1),
  inclinationDeg,
  ascendingNodeDeg: z.number(),
  argumentOfPerigeeDeg: z.number(),
  meanAnomalyDeg: z.number(),
  bstarPerEarthRadius: z.number(),
});

const trackSchema: z.ZodType<Track> = z
  .object({ timesS: z.array(z.number()).min(STENCIL), positionsTemeKm: z.array(z.number()) })
  .refine(({ timesS }) => timesS.every((timeS, at) => at === 0 || timesS[at - 1] < timeS), "the times do not rise")
  .refine((track) => track.positionsTemeKm.length === 3 * track.timesS.length, "each time needs three coordinates");

const orbitsSchema = z.object({
  shells: z.array(shellSchema),
  sets: z.array(setSchema).min(1).max(MAX_SATELLITES).optional(),
  tracks: z.array(trackSchema).min(1).max(MAX_SATELLITES).optional(),
});

export const itemPerLine = (items: unknown[]): string =>
  `[${items.map((item) => `\n    ${JSON.stringify(item)}`).join(",")}\n  ]`;

export function orbitsJson(shells: Shell[], orbits: StoredOrbits): string {
  const [key, items] = orbits.kind === "elements" ? ["sets", orbits.sets] : ["tracks", orbits.tracks];
  return `{\n  "shells": ${itemPerLine(shells)},\n  "${key}": ${itemPerLine(items)}\n}\n`;
}

export async function readOrbits(
  path: string,
  spanS: number,
): Promise<{ shells: Shell[]; orbits: StoredOrbits; count: number }> {
  const { shells, sets, tracks } = validated(orbitsSchema, await readJson(path), path);
  if (sets && !tracks) return { shells, orbits: { kind: "elements", sets }, count: sets.length };
  const refuse = (fault: string) => new InputError(`${path}${fault}. Undo the edit, or plan again.`);
  if (sets || !tracks) throw refuse(": it must hold either sets or tracks");
  for (const [index, track] of tracks.entries()) {
    const why = trackFault(track, spanS);
    if (why) throw refuse(`, tracks.${index}: ${why}`);
  }
  return { shells, orbits: { kind: "ephemeris", tracks }, count: tracks.length };
}
