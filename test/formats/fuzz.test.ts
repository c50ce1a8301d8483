// Whatever is done to a file, its reader gives finite numbers or an input error. Element sets have their own such test.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeText } from "../../src/formats/input/text.js";
import { parseLinkList } from "../../src/formats/link-list/parse.js";
import { fitLinks } from "../../src/formats/link-list/read.js";
import { parseDemandMap } from "../../src/formats/scenario/demand-map-file.js";
import { fleetFromElements } from "../../src/formats/scenario/fleet/from-elements.js";
import { fleetFromEphemerides } from "../../src/formats/scenario/fleet/from-ephemerides.js";
import { parseOrbits } from "../../src/formats/scenario/fleet/orbit-files.js";
import { shellFileScenario, walkerScenario } from "../../src/formats/scenario/fleet/walker-notation.js";
import { loadScenario } from "../../src/formats/scenario/load.js";
import { checkScenario, parseScenario } from "../../src/formats/scenario/parse.js";
import { parseSites } from "../../src/formats/sites/sites-file.js";
import { parseTraffic } from "../../src/formats/sites/traffic-file.js";
import { InputError } from "../../src/model/errors.js";
import { Positions } from "../../src/orbits/positions.js";
import { ring, tleLines } from "../support/element-sets.js";
import { llaCsv, llaReport, oem, oemXml, sampled, sp3, spaceX, stk } from "../support/ephemeris-files.js";
import { hypatiaTles, plusGrid } from "../support/hypatia-files.js";
import { damaged } from "../support/input-files.js";

const { problem } = await loadScenario("paper", { states: 3 });
const [A, B] = sampled(problem.constellation, 60, 420);
const SITES = "name,lat,lon,population\nOslo,59.9,10.7,700\nLima,-12,-77,9000\n";
const { sites } = parseSites(SITES, "sites");
const KEYS = checkScenario({ constellation: { elements: "file" } }, () => "");

function orbits(text: string) {
  const file = parseOrbits(text, "file");
  if (!file?.segments.length) return file && fleetFromElements(file, KEYS, "file");
  const { constellation, states } = fleetFromEphemerides(file.segments, KEYS, "file");
  return [constellation, [...new Positions(constellation).ecefKm(60 * states - 30)]];
}
const links = (text: string) => fitLinks(parseLinkList(text, "file", 60), problem, "file");
const traffic = (text: string) => [...parseTraffic(text, "file", sites).traffic];

const READERS: [string, (text: string) => unknown, string][] = [
  ["an OEM", orbits, oem(A) + oem(B, { REF_FRAME: "ITRF" })],
  ["an OEM as XML", orbits, oemXml(A)],
  ["an STK file", orbits, stk(A)],
  ["a table of positions", orbits, llaCsv([A, B])],
  ["STK's report", orbits, llaReport([A, B])],
  ["an SP3 file", orbits, sp3([A, B], "d", "GPS", 18)],
  ["SpaceX's file", orbits, spaceX(A, ({ temeKm }) => temeKm)],
  [
    "x, y and z by day numbers",
    orbits,
    `t,x,y,z\n${A.samples.map((s) => [61113 + s.timeS / 86400, ...s.temeKm]).join("\n")}`,
  ],
  [
    "classical elements",
    orbits,
    "name,epoch,a,e,i,raan,argp,nu\nA,2026-03-14,7000,0.01,53°,0,0,10\nA,2026-03-14,7000,0,53,0,0,90\n",
  ],
  ["TLEs in a table", orbits, `name,line1,line2\nA,${tleLines()}\n`],
  ["TLEs in JSON", orbits, JSON.stringify({ data: [{ name: "A", tle: tleLines() }] })],
  [
    "shells in TOML",
    (text) => shellFileScenario(text, "file"),
    "[[shell]]\nplanes = 4\nsats = 6\naltitude_km = 900\ninclination = 53\n",
  ],
  ["a tles.txt", orbits, hypatiaTles(1, 2, ring(1, 2, 780, 86, 0))],
  ["an isls.txt", links, `18\n${plusGrid(3, 3)}`],
  ["a links.csv", links, "a,b,first_state,last_state,terminal_a,terminal_b\n0,1,0,2,0,1\n1,2,1,1,0,1\n"],
  ["sites", (text) => parseSites(text, "file"), SITES],
  ["Hypatia's sites", (text) => parseSites(text, "file"), "0,Oslo,59.9,10.7,0\n1,Lima,-12,-77,150\n"],
  [
    "GeoJSON",
    (text) => parseSites(text, "file"),
    JSON.stringify({
      type: "MultiPoint",
      coordinates: [
        [1, 2],
        [3, 4, 5],
      ],
    }),
  ],
  [
    "KML",
    (text) => parseSites(text, "file"),
    `<kml>${'<Placemark><Data name="pop"><value>1</value></Data><Point><coordinates>1,2</coordinates></Point></Placemark>'.repeat(2)}</kml>`,
  ],
  [
    "a raster",
    (text) => parseDemandMap(text, "file"),
    "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 30\n1 2\n3 4\n",
  ],
  ["a pair list", traffic, "from,to,demand\nOslo,Lima,2.5\n"],
  ["a matrix", traffic, ",Oslo,Lima\nOslo,0,1\nLima,2,0\n"],
  ["a grid", (text) => parseDemandMap(text, "file"), "1,2,3\n4,5.5,6\n"],
  ["a scenario", (text) => parseScenario(text, "file"), "constellation:\n  elements: [a, b]\ntime: { states: 3 }\n"],
  ["Walker notation", (text) => walkerScenario([text]), "53:1584/72/39@550:star"],
];

function endsWell(read: () => unknown): boolean {
  try {
    let finite = true;
    JSON.stringify(read(), (_, value) => {
      finite &&= typeof value !== "number" || Number.isFinite(value);
      return value;
    });
    return finite;
  } catch (error) {
    if (error instanceof InputError) return true;
    throw error;
  }
}

/** Lines lost, doubled or out of order, as after a bad merge. */
function reshuffled(text: string): fc.Arbitrary<string> {
  const lines = text.split("\n");
  const at = fc.nat(lines.length - 1);
  return fc
    .tuple(at, fc.nat(3), fc.array(at, { maxLength: 3 }))
    .map(([from, cut, put]) => lines.toSpliced(from, cut, ...put.map((line) => lines[line])).join("\n"));
}

describe.each(READERS)("%s", (_, read, text) => {
  test("damaged at random", () => {
    expect(read(text)).toBeTruthy();
    const cutShort = fc.nat(text.length).map((length) => text.slice(0, length));
    const property = fc.property(fc.oneof(damaged(text), damaged(text), reshuffled(text), cutShort), (bad) =>
      endsWell(() => read(bad)),
    );
    fc.assert(property, { seed: 1, numRuns: 150 });
  });

  // Work that grew with the square of the length would not end.
  test("with a long run of one character", () => {
    for (const filler of ' \n1,"<') {
      const middle = text.length >> 1;
      const long = text.slice(0, middle) + filler.repeat(filler === "\n" ? 20_000 : 100_000) + text.slice(middle);
      expect(endsWell(() => read(long))).toBe(true);
    }
  });
});

test("any bytes are text or an input error", () => {
  const property = fc.property(fc.uint8Array({ maxLength: 60 }), (bytes) =>
    endsWell(() => orbits(decodeText(bytes, "file"))),
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});
