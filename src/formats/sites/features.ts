// The points of GeoJSON and KML, and JSON lists of places, as rows.
import { InputError } from "../../model/errors.js";
import { columnKey } from "../input/column.js";
import { parseJson } from "../input/json.js";
import { type Field, fieldsOf, isGroup, recordRows } from "../input/record.js";
import type { TableRow } from "../input/row.js";
import { quote } from "../input/text.js";
import { unusedWarnings } from "../input/unused.js";
import { elementsNamed, leavesOf, parseXml, type XmlNode } from "../input/xml.js";

export interface SiteRows {
  rows: TableRow[];
  warnings: string[];
}

interface Feature {
  /** Each as longitude, latitude and perhaps altitude in metres. None for a line or an area. */
  points: unknown[];
  fields: Field[];
}

const at = (value: unknown, key: string): unknown => (isGroup(value) ? Reflect.get(value, key) : undefined);
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function featureRows(features: Feature[], source: string): SiteRows {
  const rowOf = recordRows(source, "record");
  const overruled: string[] = [];
  const rows = features.flatMap(({ points, fields }, index) =>
    points.map((point) => {
      const [longitude = "", latitude = "", altitude] = listOf(point).map(String);
      const own: Field[] = Object.entries({
        longitude,
        latitude,
        ...(Number(altitude ?? 0) !== 0 && { altitude_m: altitude }),
      });
      const isOwn = ([key]: Field) => own.some(([name]) => columnKey(name) === columnKey(key));
      overruled.push(...fields.filter(isOwn).map(([key]) => key));
      return rowOf(index + 1, [...own, ...fields.filter((field) => !isOwn(field))]);
    }),
  );
  const others = features.flatMap(({ points }, index) => (points.length === 0 ? [index + 1] : []));
  const leftOut = `${source}: only points are places, so ${others.length} of its ${features.length} features are left out, the first being record ${others[0]}.`;
  if (rows.length === 0) throw new InputError(`${source}: there are no points in it. Give each place as a point.`);
  return { rows, warnings: [...(others.length > 0 ? [leftOut] : []), ...unusedWarnings(source, "key", overruled)] };
}

function pointsOf(geometry: unknown): unknown[] {
  const type = at(geometry, "type");
  const coordinates = at(geometry, "coordinates");
  if (type === "Point") return [coordinates];
  return type === "MultiPoint" ? listOf(coordinates) : listOf(at(geometry, "geometries")).flatMap(pointsOf);
}

export function jsonRows(text: string, source: string): SiteRows {
  const json = parseJson(text, source);
  const crs = at(at(at(json, "crs"), "properties"), "name");
  if (typeof crs === "string" && !/(CRS:?84h?|4326|4979|4269|4258)$/i.test(crs)) {
    throw new InputError(`${source}: the coordinates are in ${quote(crs)}. Save them in degrees, as EPSG:4326.`);
  }
  const isSingle =
    !Array.isArray(json) && /^(Feature|(Multi)?Point|GeometryCollection)$/.test(String(at(json, "type")));
  const lists = Array.isArray(json) ? [] : Object.entries(json ?? {}).filter(([, list]) => listOf(list).some(isGroup));
  const items = isSingle ? [json] : listOf(at(json, "features") ?? lists[0]?.[1] ?? json);
  if (!isSingle && !items.some((item) => at(item, "type") === "Feature")) {
    const rowOf = recordRows(source, "record");
    const rows = items.map((item, index) => rowOf(index + 1, fieldsOf(item)));
    return {
      rows,
      warnings: unusedWarnings(
        source,
        "key",
        lists.slice(1).map(([key]) => key),
      ),
    };
  }
  const features = items.map((item) => {
    const fields = fieldsOf(at(item, "properties") ?? {});
    const hasId = at(item, "id") !== undefined && !fields.some(([key]) => columnKey(key) === "id");
    return {
      points: pointsOf(at(item, "geometry") ?? item),
      fields: hasId ? [...fields, ...fieldsOf(at(item, "id"), "id")] : fields,
    };
  });
  return featureRows(features, source);
}

const textsOf = (node: XmlNode, name: string): string[] =>
  leavesOf(node).flatMap(([key, text]) => (key === name ? [text] : []));

/** KML gives a field as <Data name="key"><value>1</value></Data> or as <SimpleData name="key">1</SimpleData>. */
const KML_FIELDS = ["DATA", "SIMPLEDATA"];

function kmlField(element: XmlNode): Field {
  const key = textsOf(element, "@name")[0] ?? "";
  const value = textsOf(element, "VALUE")[0] ?? textsOf(element, "#text")[0] ?? "";
  return [key, value];
}

export function kmlRows(text: string, source: string): SiteRows {
  const features = elementsNamed(parseXml(text, source, KML_FIELDS), "PLACEMARK").map((mark) => {
    const data = elementsNamed(mark, ...KML_FIELDS).map(kmlField);
    const own = ["name", "description"].flatMap((key) =>
      textsOf(mark, key.toUpperCase())
        .slice(0, 1)
        .map((text): Field => [key, text]),
    );
    const points = elementsNamed(mark, "POINT").map((point) => textsOf(point, "COORDINATES").join().split(","));
    return { points, fields: [...own, ...data.filter(([key]) => !own.some(([name]) => name === columnKey(key)))] };
  });
  return featureRows(features, source);
}
