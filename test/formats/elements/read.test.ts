import fc from "fast-check";
import { expect, test } from "vitest";
import { parseElements } from "../../../src/formats/elements/read.js";
import { readOrbitFiles } from "../../../src/formats/scenario/fleet/orbit-files.js";
import { InputError } from "../../../src/model/errors.js";
import { Sgp4Orbit } from "../../../src/orbits/elements/sgp4.js";
import { entry, ommCsv, ommRecord, tleLines } from "../../support/element-sets.js";
import { damaged } from "../../support/input-files.js";
import { describeWithShared, sharedPath } from "../../support/shared.js";

const read = (text: string) => parseElements(text, "sets");
const readElements = (path: string) => readOrbitFiles([path]);
const SATELLITE = entry(42);
const TLE = tleLines().join("\n");
const quoted = Object.fromEntries(Object.entries(ommRecord(SATELLITE)).map(([key, value]) => [key, String(value)]));
const FIELDS = Object.entries(quoted);
const KVN = `CCSDS_OMM_VERS = 2.0\nCOMMENT mean = no\n${FIELDS.map((field) => field.join(" = ")).join("\n")}\n`;
const XML = `<omm><body><segment>${FIELDS.map(([key, value]) => `<${key}>${value}</${key}>`).join("")}</segment></body></omm>`;
const FORMS = {
  "OMM KVN": KVN,
  "OMM KVN with units and a title": `My fleet\n${KVN.replace("15.05", "15.05 [rev/day]")}`,
  "OMM XML": `<?xml version="1.0"?>\n${XML}`,
  "OMM XML with a namespace and an entity": XML.replace(/<(\/?)/g, "<$1ndm:").replace("SAT-", "SAT&#45;"),
  "3LE": `SAT-42      \n${TLE}\n`,
  "Space-Track's 3LE": `0 SAT-42\n${TLE}`,
  "OMM CSV": ommCsv([SATELLITE]),
  "quoted OMM CSV": ommCsv([SATELLITE]).replace(/[^,\n]+/g, '"$&"'),
  "OMM CSV with decimal commas": ommCsv([SATELLITE]).replaceAll(",", ";").replaceAll(".", ","),
  "OMM JSON": JSON.stringify([ommRecord(SATELLITE)]),
  "quoted OMM JSON": JSON.stringify([{ ...quoted, DECAY_DATE: null, TLE_LINE1: tleLines()[0] }], null, 1),
  "a single OMM JSON message": JSON.stringify(quoted),
};

test.each(Object.entries(FORMS))("%s gives the same elements", (_, text) => {
  expect(read(text)).toEqual({ entries: [SATELLITE], warnings: [] });
});

test("KVN and XML hold any number of messages", () => {
  const ids = (text: string) => read(text).entries.map(({ id }) => id);
  expect(ids(KVN + KVN.replace("= 42", "= 43"))).toEqual(["42", "43"]);
  expect(ids(`<ndm>${XML}${XML.replace(">42<", ">43<")}</ndm>`)).toEqual(["42", "43"]);
});

test.each([
  ["1 3", ["00007", "00008", "00020"], ["7", "8", "20"]],
  ["3 1", ["00008", "00007", "00020"], ["0", "1", "2"]],
  ["3", ["00001", "00001", "00001"], ["0", "1", "2"]],
])("a tles.txt under %j with the numbers %j keeps its order", (count, numbers, ids) => {
  const sets = numbers.flatMap((id, index) => [`Shell ${index}`, ...tleLines(id)]);
  expect(read([count, ...sets].join("\n")).entries).toMatchObject(ids.map((id, at) => ({ id, name: `Shell ${at}` })));
});

test("a number above a TLE is its name, not a count", () => {
  expect(read(`25544\n${TLE}`).entries).toMatchObject([{ name: "25544" }]);
});

test("a TLE without a name is named by its number", () => {
  expect(read(`${TLE}\n1 HOPE\n${TLE}\n${TLE}`).entries.map(({ name }) => name)).toEqual(["42", "1 HOPE", "42"]);
});

test.each([
  ["24366.50000000", "2024-12-31T12:00:00Z"],
  ["57300.00000000", "1957-10-27T00:00:00Z"],
  ["56001.00000000", "2056-01-01T00:00:00Z"],
])("the TLE epoch %s is %s", (epoch, time) => {
  expect(read(tleLines("00042", epoch).join("\n")).entries[0].elements.epochMs).toBe(Date.parse(time));
});

test("large catalogue numbers are kept, and Alpha-5 is the number it stands for", () => {
  const ids = (text: string) => read(text).entries.map(({ id }) => id);
  expect(ids(["A0000", "Z9999", "10000"].flatMap((id) => tleLines(id)).join("\n"))).toEqual([
    "100000",
    "339999",
    "10000",
  ]);
  expect(ids(ommCsv([entry(100000), entry(799500001), entry("A0001")]))).toEqual(["100000", "799500001", "100001"]);
});

test("a wrong checksum and a name without elements are warned of", () => {
  expect(read(`${TLE.replace("53.0512", "53.0513")}\nSAT-43\n`).warnings).toEqual([
    expect.stringMatching(/line 2: the checksum/),
    expect.stringMatching(/line 3: "SAT-43" has no elements/),
  ]);
});

test.each([
  ["an empty file", " \n", /is empty/],
  ["prose", "No GP data found", /"No GP data found"/],
  ["a web page", "<!DOCTYPE html>\n<title>403</title>", /web page.*403/],
  ["a header alone", FORMS["OMM CSV"].split("\n")[0], /no element sets/],
  ["a missing line", `${TLE}\n${tleLines()[0]}`, /line 3: this TLE has no line 2/],
  ["lines of two satellites", `${tleLines()[0]}\n${tleLines("00043")[1]}`, /line 2: .*43, not of 42/],
  ["letters in a field", TLE.replace("120.5000", "12O.5000"), /line 2: columns 18 to 25/],
  ["a line cut short", TLE.slice(0, -10), /line 2: columns 53 to 63/],
  ["collapsed spaces", TLE.replace(/ +/g, " "), /with its spacing/],
  ["a missing column", FORMS["OMM CSV"].replace("ECCENTRICITY", "SHAPE"), /lacks eccentricity/],
  ["an open orbit", ommCsv([entry(1, { eccentricity: 1.2 })]), /line 2: the eccentricity is 1.2/],
  ["another time scale", JSON.stringify([{ ...quoted, TIME_SYSTEM: "TAI" }]), /record 1: TIME_SYSTEM is "TAI"/],
  ["JSON cut short", FORMS["OMM JSON"].slice(0, -5), /JSON is broken/],
  ["a tles.txt cut short", `2 3\nShell 0\n${TLE}`, /line 1: "2 3" counts 6 satellites, but 1 follow/],
  ["KVN in another frame", `\n${KVN}REF_FRAME = GCRF`, /message from line 2: REF_FRAME is "GCRF"/],
  ["a broken line of KVN", KVN.replace("BSTAR =", "BSTAR"), /line 12: "BSTAR .*" is not KEY = value/],
  ["XML cut short", XML.slice(0, -20), /XML is broken/],
  ["XML with entities of its own", `<!DOCTYPE omm [<!ENTITY a "b">]>${XML}`, /DOCTYPE/],
  ["deep XML", `<omm>${"<a>".repeat(1e4)}${"</a>".repeat(1e4)}</omm>`, /nested over 64/],
  ["deep nesting", "[".repeat(1e5) + FORMS["OMM JSON"], /nested/],
])("%s is refused", (_, text, message) => {
  expect(() => read(text)).toThrow(message);
});

test("a damaged file gives finite elements or an input error", () => {
  const property = fc.property(fc.oneof(...Object.values(FORMS).map(damaged)), (text) => {
    try {
      return read(text).entries.every(({ elements }) => Object.values(elements).every(Number.isFinite));
    } catch (error) {
      return error instanceof InputError;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

describeWithShared("real downloads", () => {
  test.each(["iridium-next-2026-04-27", "oneweb-2026-03-26"])("%s agrees as TLE and JSON to 10 m", async (name) => {
    const [tle, json] = await Promise.all(
      ["tle", "json"].map((ending) => readElements(sharedPath(`data/elements/${name}.${ending}`))),
    );
    expect(tle.warnings).toEqual([]);
    expect(tle.entries.map(({ id, name }) => [id, name])).toEqual(json.entries.map(({ id, name }) => [id, name]));
    for (const [index, { elements }] of tle.entries.entries()) {
      const [a, b] = [elements, json.entries[index].elements].map((set) =>
        new Sgp4Orbit(set, elements.epochMs).at(3600),
      );
      if (!a || !b) throw new Error(`Satellite ${index} has no position.`);
      const [p, q] = [a.position, b.position];
      expect(Math.hypot(p.x - q.x, p.y - q.y, p.z - q.z)).toBeLessThan(0.01);
    }
  });

  test.each([
    ["elements/kuiper-2026-08-22.csv", 391, "KUIPER-00008"],
    ["elements/starlink-2026-08-22.csv", 10_975, "STARLINK-1008"],
    ["formats/starlink-2023-08-spacetrack-history.3le", 5408, "STARLINK-1007"],
    ["formats/sample_omm.csv", 1, "VANGUARD 1"],
    ["formats/omm-celestrak-2026.xml", 1, "COSMOS 2433 (720)"],
  ])("%s has %i sets", async (path, count, name) => {
    const { entries, warnings } = await readElements(sharedPath("data", path));
    expect([entries.length, entries[0].name, warnings]).toEqual([count, name, []]);
  });

  test("one message is the same as KVN and as XML", async () => {
    const [kvn, xml] = await Promise.all(
      ["kvn", "xml"].map((ending) => readElements(sharedPath(`data/formats/omm-orekit.${ending}`))),
    );
    expect(kvn.entries).toMatchObject([{ id: "7646", elements: { bstarPerEarthRadius: -0.47102e-5 } }]);
    expect(xml).toEqual(kvn);
  });

  test("Alpha-5 numbers and a failed download", async () => {
    expect((await readElements(sharedPath("data/formats/alpha5-excerpt.3le"))).entries[0].id).toBe("270000");
    await expect(readElements(sharedPath("data/formats/celestrak-error-body.tle"))).rejects.toThrow(/Invalid query/);
  });
});
