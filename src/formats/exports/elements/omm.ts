import { extname } from "node:path";
import type { MeanElements } from "../../../orbits/constellation.js";
import { keplerianKeys } from "../../../orbits/elements/sgp4.js";
import { escaped } from "../../../report/markup.js";
import { csvLine, textCell } from "../../output/csv.js";
import type { ExportJob } from "../job.js";
import { jsonList } from "../json-list.js";
import { catalogueNumbers, oneLine } from "../names.js";
import { elementSets } from "./element-sets.js";

type Fields = Record<string, string | number>;
/** The groups of CCSDS 502.0's Orbit Mean-Elements Message, each in the standard's order. */
type Message = Record<"header" | "metadata" | "meanElements" | "tleParameters", Fields>;

const MAX_OMM_NUMBER = 999_999_999;
const VERSION = "2.0";

/** To the microsecond, in UTC, with no Z. */
function epochText(unixMs: number): string {
  const wholeMs = Math.floor(unixMs + 0.0005);
  const microseconds = Math.max(0, Math.min(999, Math.round(1000 * (unixMs - wholeMs))));
  return new Date(wholeMs).toISOString().replace("Z", String(microseconds).padStart(3, "0"));
}

function messageOf(name: string, number: number, set: MeanElements, createdMs: number): Message {
  return {
    header: { CREATION_DATE: epochText(createdMs), ORIGINATOR: "ORBWEAVE" },
    metadata: {
      OBJECT_NAME: oneLine(name),
      OBJECT_ID: "UNKNOWN",
      CENTER_NAME: "EARTH",
      REF_FRAME: "TEME",
      TIME_SYSTEM: "UTC",
      MEAN_ELEMENT_THEORY: "SGP4",
    },
    meanElements: { EPOCH: epochText(set.epochMs), ...keplerianKeys(set) },
    tleParameters: {
      EPHEMERIS_TYPE: 0,
      CLASSIFICATION_TYPE: "U",
      NORAD_CAT_ID: number,
      ELEMENT_SET_NO: 1,
      REV_AT_EPOCH: 0,
      BSTAR: set.bstarPerEarthRadius,
      MEAN_MOTION_DOT: 0,
      MEAN_MOTION_DDOT: 0,
    },
  };
}

const flat = (message: Message): Fields => Object.assign({}, ...Object.values(message));

function* csv(messages: Message[]): Generator<string> {
  yield csvLine(Object.keys(flat(messages[0])));
  for (const message of messages) {
    yield csvLine(Object.values(flat(message)).map((value) => (typeof value === "string" ? textCell(value) : value)));
  }
}

function* kvn(messages: Message[]): Generator<string> {
  for (const message of messages) {
    const lines = Object.entries(flat(message)).map(([keyword, value]) => `${keyword} = ${value}\n`);
    yield `CCSDS_OMM_VERS = ${VERSION}\n${lines.join("")}\n`;
  }
}

function* xml(messages: Message[]): Generator<string> {
  const element = (name: string, inner: string) => `<${name}>${inner}</${name}>`;
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<ndm>\n';
  for (const message of messages) {
    const [header, metadata, ...data] = Object.entries(message).map(([group, fields]) => {
      const values = Object.entries(fields).map(([keyword, value]) => element(keyword, escaped(String(value))));
      return element(group, values.join(""));
    });
    const body = element("body", element("segment", metadata + element("data", data.join(""))));
    yield `<omm id="CCSDS_OMM_VERS" version="${VERSION}">${header}${body}</omm>\n`;
  }
  yield "</ndm>\n";
}

const ENCODINGS = new Map([
  [".csv", csv],
  [".kvn", kvn],
  [".xml", xml],
]);

/** JSON, unless the file's name ends as another encoding's does. */
export function ommFile(job: ExportJob): Iterable<string> {
  const { satellites, startMs } = job.plan.problem.constellation;
  const numbers = catalogueNumbers(job, MAX_OMM_NUMBER);
  // Dated at the plan's start, so that a plan always gives the same file.
  const messages = elementSets(job).map((set, at) => messageOf(satellites[at].name, numbers[at], set, startMs));
  return ENCODINGS.get(extname(job.out).toLowerCase())?.(messages) ?? jsonList("", messages.map(flat), "");
}
