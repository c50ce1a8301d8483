// What the two encodings of CCSDS's Orbit Ephemeris Message share.
import type { Frame } from "../../orbits/frames.js";
import type { TableRow } from "../input/row.js";
import { quote } from "../input/text.js";
import { parseTaiMs, TIME_SCALES, type TimeScale } from "../input/time-scale.js";
import { addSample, type EphemerisFile, lookUp, type Segment } from "./format.js";
import { useablePart } from "./useable.js";

const FRAMES: Record<string, Frame> = {
  EME2000: "j2000",
  J2000: "j2000",
  ICRF: "j2000",
  GCRF: "j2000",
  MOD: "mean-of-date",
  TOD: "true-of-date",
  TEME: "teme",
  ITRF: "earth-fixed",
  GRC: "earth-fixed",
  TDR: "earth-fixed",
};

function frameOf(meta: TableRow): Frame {
  const written = meta.text("REF_FRAME");
  // Realisations of one frame differ by centimetres.
  const frame = lookUp(FRAMES, written.replace(/^([IG][TC]RF)[-_ ]?\d+$/i, "$1"));
  if (!frame) {
    throw meta.error(`REF_FRAME is ${quote(written)}. Export it in one of ${Object.keys(FRAMES).join(", ")}.`);
  }
  if (frame !== "j2000" && frame !== "earth-fixed" && meta.text("REF_FRAME_EPOCH")) {
    throw meta.error(`REF_FRAME ${written} is read as of each sample's date, not a REF_FRAME_EPOCH. Use EME2000.`);
  }
  return frame;
}

function scaleOf(meta: TableRow): TimeScale {
  const written = meta.text("TIME_SYSTEM");
  const scale = TIME_SCALES.find((known) => known === written.toUpperCase());
  if (scale) return scale;
  throw meta.error(`TIME_SYSTEM is ${quote(written)}. Export it in one of ${TIME_SCALES.join(", ")}.`);
}

/** `states` have the columns EPOCH, X, Y and Z. */
export function oemSegment(meta: TableRow, states: TableRow[], source: string, stem: string): EphemerisFile {
  const centre = meta.text("CENTER_NAME");
  if (centre.toUpperCase() !== "EARTH") throw meta.error(`CENTER_NAME is ${quote(centre)}, but must be EARTH.`);
  const frame = frameOf(meta);
  const scale = scaleOf(meta);
  const timeIn = (row: TableRow, key: string): number => {
    const taiMs = parseTaiMs(row.text(key), scale);
    if (typeof taiMs === "number") return taiMs;
    throw row.error(`${key} ${quote(row.text(key))} ${taiMs}`);
  };
  const stated = (key: string) => (meta.text(key) ? timeIn(meta, key) : null);
  const fromMs = stated("USEABLE_START_TIME") ?? -Infinity;
  const untilMs = stated("USEABLE_STOP_TIME") ?? Infinity;

  const objectId = meta.text("OBJECT_ID");
  const name = meta.text("OBJECT_NAME") || objectId || stem;
  const segment: Segment = { name, objectId, source, frame, undated: false, taiMs: [], positionsKm: [] };
  let lastMs = -Infinity;
  for (const row of states) {
    const taiMs = timeIn(row, "EPOCH");
    lastMs = Math.max(lastMs, taiMs);
    const fault = addSample(segment, taiMs, [row.number("X"), row.number("Y"), row.number("Z")]);
    if (fault) throw row.error(fault);
  }
  const useable = useablePart(segment, fromMs, untilMs);
  if (useable.taiMs.length === 0)
    throw meta.error(`${quote(name)} has no positions in its useable time. Export it again.`);
  const shortS = Math.round(((stated("STOP_TIME") ?? lastMs) - lastMs) / 1000);
  const cut = `${source}: the positions of ${name} end ${shortS} s before its STOP_TIME. The file may be cut short.`;
  return { segments: [useable], warnings: shortS > 0 ? [cut] : [] };
}

export function joinFiles(files: EphemerisFile[]): EphemerisFile {
  return { segments: files.flatMap((file) => file.segments), warnings: files.flatMap((file) => file.warnings) };
}
