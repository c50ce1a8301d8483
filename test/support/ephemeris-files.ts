import { eciToGeodetic, gstime } from "satellite.js";
import type { Constellation } from "../../src/orbits/constellation.js";
import { Positions } from "../../src/orbits/positions.js";

/** One satellite's positions, to be written as another tool would. */
export interface Sampled {
  name: string;
  startMs: number;
  samples: { timeS: number; unixMs: number; temeKm: number[]; ecefKm: number[] }[];
}

export function sampled(constellation: Constellation, stepS: number, untilS: number, fromS = 0): Sampled[] {
  const positions = new Positions(constellation);
  const { startMs } = constellation;
  const moments = Array.from({ length: Math.floor((untilS - fromS) / stepS) + 1 }, (_, step) => {
    const timeS = fromS + step * stepS;
    return { timeS, teme: positions.temeKm(timeS), ecef: positions.ecefKm(timeS) };
  });
  return constellation.satellites.map((_, index) => ({
    name: `Sat${index}`,
    startMs,
    samples: moments.map(({ timeS, teme, ecef }) => ({
      timeS,
      unixMs: startMs + 1000 * timeS,
      temeKm: [...teme.subarray(3 * index, 3 * index + 3)],
      ecefKm: [...ecef.subarray(3 * index, 3 * index + 3)],
    })),
  }));
}

const iso = (unixMs: number) => new Date(unixMs).toISOString().slice(0, -1);
/** As "14 Mar 2026 06:00:00.000". */
export const stkDate = (unixMs: number) => `${new Date(unixMs).toUTCString().slice(5, 17)}${iso(unixMs).slice(11)}`;

/** `aheadS` is how far the clock of TIME_SYSTEM runs ahead of UTC. */
export function oem({ name, samples }: Sampled, keys: Record<string, string> = {}, aheadS = 0): string {
  const meta = {
    OBJECT_NAME: name,
    OBJECT_ID: "2000-000A",
    CENTER_NAME: "Earth",
    REF_FRAME: "TEME",
    TIME_SYSTEM: "UTC",
    ...keys,
  };
  const rows = samples.map(({ unixMs, temeKm, ecefKm }) => {
    const km = meta.REF_FRAME.startsWith("ITRF") ? ecefKm : temeKm;
    return `${iso(unixMs + 1000 * aheadS)} ${km.map((value) => value.toFixed(6)).join(" ")} 0.0 0.0 0.0`;
  });
  const fields = Object.entries(meta).map(([key, value]) => `${key} = ${value}`);
  return ["CCSDS_OEM_VERS = 2.0", "ORIGINATOR = Test", "META_START", ...fields, "META_STOP", ...rows, ""].join("\n");
}

export function oemXml({ name, samples }: Sampled): string {
  const tags = (fields: object) =>
    Object.entries(fields)
      .map(([tag, text]) => `<${tag}>${text}</${tag}>`)
      .join("");
  const meta = tags({ OBJECT_NAME: name, CENTER_NAME: "EARTH", REF_FRAME: "TEME", TIME_SYSTEM: "UTC" });
  const states = samples.map(({ unixMs, temeKm: [X, Y, Z] }) =>
    tags({ stateVector: tags({ EPOCH: iso(unixMs), X, Y, Z }) }),
  );
  return `<?xml version="1.0"?>\n${tags({ oem: tags({ body: tags({ segment: tags({ metadata: meta, data: states.join("\n") }) }) }) })}\n`;
}

type Sample = Sampled["samples"][number];
const inMetres = ({ timeS, temeKm }: Sample) => [timeS, ...temeKm.map((km) => (1000 * km).toExponential(14))];

export function stk(
  { startMs, samples }: Sampled,
  keywords = ["CoordinateSystem TEMEOfDate", "EphemerisTimePos"],
  row: (sample: Sample) => unknown[] = inMetres,
): string {
  const top = [
    "stk.v.12.0",
    "BEGIN Ephemeris",
    `NumberOfEphemerisPoints ${samples.length}`,
    `ScenarioEpoch ${stkDate(startMs)}`,
  ];
  return [...top, ...keywords, ...samples.map((sample) => row(sample).join(" ")), "END Ephemeris", ""].join("\n");
}

/** Degrees, degrees and km, by satellite.js. */
export function geodetic({ unixMs, temeKm: [x, y, z] }: Sample, decimals = 8): string[] {
  const { latitude, longitude, height } = eciToGeodetic({ x, y, z }, gstime(new Date(unixMs)));
  return [...[latitude, longitude].map((rad) => ((rad * 180) / Math.PI).toFixed(decimals)), height.toFixed(6)];
}

export function llaCsv(satellites: Sampled[]): string {
  const rows = satellites.flatMap(({ name, samples }) =>
    samples.map((sample) => [name, iso(sample.unixMs), ...geodetic(sample)]),
  );
  return `satellite,time,latitude,longitude,altitude_km\n${rows.join("\n")}\n`;
}

/** The layout of STK's LLA Position report as text, with its three decimals of a degree. */
export function llaReport(satellites: Sampled[]): string {
  const line = (cells: string[]) => cells.map((cell, at) => cell.padStart(at ? 22 : 24)).join("");
  const header = ["Time (UTCG)", "Lat (deg)", "Lon (deg)", "Alt (km)", "Lat Rate (deg/sec)", "Alt Rate (km/sec)"];
  const tables = satellites.flatMap(({ name, samples }) => [
    `Satellite-${name}:  LLA Position\n\n`,
    line(header),
    line(header.map((title) => "-".repeat(title.length))),
    ...samples.map((sample) => line([stkDate(sample.unixMs), ...geodetic(sample, 3), "0.010000", "0.000000"])),
    "",
  ]);
  return ["20 Dec 2026 09:30:00".padStart(120), ...tables].join("\n");
}

/** `aheadS` is how far the clock of the time system runs ahead of UTC. */
export function sp3(satellites: Sampled[], version: string, system: string, aheadS: number): string {
  const { samples } = satellites[0];
  const epoch = (unixMs: number) => {
    const [year, ...rest] = iso(unixMs + 1000 * aheadS)
      .split(/[-T:]/)
      .map(Number);
    return `${year}${rest.map((part) => String(part).padStart(3)).join("")}.00000000`;
  };
  const records = samples.flatMap(({ unixMs }, at) => [
    `*  ${epoch(unixMs)}`,
    ...satellites.map((one, index) => {
      const id = version === "a" ? String(index + 1).padStart(3) : `L${String(index + 1).padStart(2, "0")}`;
      return `P${id}${[...one.samples[at].ecefKm, 0].map((km) => km.toFixed(6).padStart(14)).join("")}`;
    }),
  ]);
  const first = `#${version}P${epoch(samples[0].unixMs)} ${String(samples.length).padStart(7)} ORBIT IGS20 FIT  TST`;
  return [first, "## 2409", `%c L  cc ${system} ccc`, ...records, "EOF", ""].join("\n");
}

export function spaceX({ samples }: Sampled, j2000Km: (sample: Sample) => number[]): string {
  const rows = samples.flatMap((sample) => {
    const date = new Date(sample.unixMs);
    const day = 1 + Math.floor((sample.unixMs - Date.UTC(date.getUTCFullYear(), 0)) / 86_400_000);
    const time = `${date.getUTCFullYear()}${String(day).padStart(3, "0")}${iso(sample.unixMs).slice(11).replaceAll(":", "")}`;
    return [`${time} ${j2000Km(sample).join(" ")} 0 0 0`, ...Array(3).fill("-4.5e-07 ".repeat(7))];
  });
  return [
    "created:",
    `ephemeris_start:${iso(samples[0].unixMs)} UTC`,
    "ephemeris_source:blend",
    "UVW",
    ...rows,
    "",
  ].join("\n");
}
