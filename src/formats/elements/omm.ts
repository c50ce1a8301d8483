import type { CatalogueEntry } from "../../orbits/catalogue.js";
import type { MeanElements } from "../../orbits/constellation.js";
import { parseTime } from "../input/date.js";
import type { TableRow } from "../input/row.js";
import { quote } from "../input/text.js";
import { parseCatalogueNumber } from "./catalogue-number.js";
import { elementsFault } from "./format.js";

/** The keywords of an Orbit Mean-Elements Message that SGP4 cannot do without. */
export const OMM_KEYWORDS = [
  "NORAD_CAT_ID",
  "EPOCH",
  "MEAN_MOTION",
  "ECCENTRICITY",
  "INCLINATION",
  "RA_OF_ASC_NODE",
  "ARG_OF_PERICENTER",
  "MEAN_ANOMALY",
  "BSTAR",
];

/** What these keywords must say where they are given. CelesTrak leaves most of them out. */
const ASSUMED: Record<string, string[]> = {
  CENTER_NAME: ["EARTH"],
  REF_FRAME: ["TEME"],
  TIME_SYSTEM: ["UTC"],
  MEAN_ELEMENT_THEORY: ["SGP4", "SGP/SGP4", "SDP4"],
};

/** One message, from any of OMM's encodings once its keywords and values are laid out as a row. */
export function ommEntry(row: TableRow): CatalogueEntry {
  for (const [keyword, accepted] of Object.entries(ASSUMED)) {
    const value = row.text(keyword);
    if (value && !accepted.includes(value.toUpperCase())) {
      throw row.error(`${keyword} is ${quote(value)}, but only ${accepted[0]} can be used.`);
    }
  }
  if (row.text("EPHEMERIS_TYPE") === "4") throw row.error("EPHEMERIS_TYPE 4 marks SGP4-XP. Use SGP4 elements.");

  const id = parseCatalogueNumber(row.text("NORAD_CAT_ID"));
  if (id === null) {
    throw row.error(`NORAD_CAT_ID is ${quote(row.text("NORAD_CAT_ID"))}, but must be a number like 44713 or A0001.`);
  }
  const epoch = parseTime(row.text("EPOCH"));
  if ("fault" in epoch) throw row.error(`EPOCH ${quote(row.text("EPOCH"))} ${epoch.fault}`);
  const elements: MeanElements = {
    epochMs: epoch.unixMs,
    meanMotionRevPerDay: row.number("MEAN_MOTION"),
    eccentricity: row.number("ECCENTRICITY"),
    inclinationDeg: row.number("INCLINATION"),
    ascendingNodeDeg: row.number("RA_OF_ASC_NODE"),
    argumentOfPerigeeDeg: row.number("ARG_OF_PERICENTER"),
    meanAnomalyDeg: row.number("MEAN_ANOMALY"),
    bstarPerEarthRadius: row.number("BSTAR"),
  };
  const fault = elementsFault(elements);
  if (fault) throw row.error(fault);
  return { id, name: row.text("OBJECT_NAME") || id, elements };
}
