import { expect, test } from "vitest";
import { parseSites } from "../../src/formats/sites/sites-file.js";

const point = (coordinates: string) => `<Point><coordinates>${coordinates}</coordinates></Point>`;
const placemark = (inner: string) => `<Placemark><name>A</name>${inner}</Placemark>`;
const withData = (data: string) => placemark(`<ExtendedData>${data}</ExtendedData>${point("1,2")}`);
const schemaData = (inner: string) => `<SchemaData schemaUrl="#schema">${inner}</SchemaData>`;
const kml = (body: string) => `<kml xmlns="http://www.opengis.net/kml/2.2"><Document>${body}</Document></kml>`;
const withPrefixes = (text: string) => text.replace(/<(\/?)/g, "<$1k:").replaceAll("k:!", "!");
const read = (text: string) => parseSites(text, "f");

test.each([
  '<Data name="pop"><value>7</value></Data>',
  "<Data id='d' name = 'pop'><displayName>People</displayName><value unit='1'>7</value></Data>",
  '<Data name="pop"><value><![CDATA[7]]></value></Data>',
  schemaData('<SimpleData name="pop">7</SimpleData>'),
  schemaData('<SimpleData name="pop"><![CDATA[7]]></SimpleData>'),
  schemaData('<SimpleData name="pop">7<!-- estimated --></SimpleData>'),
  schemaData('<SimpleData name="alt"/><SimpleData name="pop">7</SimpleData>'),
])("%s gives a weight, with or without namespace prefixes", (data) => {
  const text = kml(withData(data).repeat(2));
  const site = { weight: 7, altitudeM: 0 };
  expect(read(text)).toMatchObject({ sites: [site, site], warnings: [] });
  expect(read(withPrefixes(text))).toEqual(read(text));
});

test("unused keys are named in full, whatever their values hold", () => {
  const simple = schemaData('<SimpleData name="R&amp;D"><![CDATA[see [1]]]></SimpleData>');
  const data = `${simple}<Data name="owner's"><value>x</value></Data>`;
  expect(read(kml(withData(data).repeat(2))).warnings).toEqual([`f: the keys "R&D", "owner's" are not used.`]);
});

test("points are found in folders and in a MultiGeometry, whatever attributes they have", () => {
  const several = placemark(`<MultiGeometry>${point("1,2")}${point("78.5W,0.25S,30")}</MultiGeometry>`);
  const text = kml(`<Folder><Folder>${several}</Folder></Folder>`).replace(
    /<(name|Point|coordinates)>/g,
    '<$1 id="x">',
  );
  expect(read(text).sites).toMatchObject([
    { name: "A #1", longitudeDeg: 1, latitudeDeg: 2 },
    { name: "A #2", longitudeDeg: -78.5, latitudeDeg: -0.25, altitudeM: 30 },
  ]);
});

test.each([
  ["a missing latitude", kml(placemark(point("1,,30"))), "record 1: latitude is empty"],
  ["a DOCTYPE", `<!DOCTYPE kml>${kml("")}`, "XML with a DOCTYPE is not read"],
  ["deep folders", kml("<Folder>".repeat(70) + "</Folder>".repeat(70)), "nested over 64 deep"],
  ["an unclosed element", kml(withData('<SimpleData\nname="pop">\n7')), /line 3: the XML is broken .*'SimpleData'/],
])("KML with %s is refused", (_, text, message) => {
  expect(() => read(text)).toThrow(message);
});
