import { Layout, type RowUnit, TableRow } from "./row.js";

export type Field = readonly [key: string, value: string];

/** Lays out records of keys and values as rows, so that they are read, and their faults are named, as a table's are. */
export function recordRows(source: string, unit: RowUnit): (position: number, fields: readonly Field[]) => TableRow {
  const layouts = new Map<string, Layout>();
  return (position, fields) => {
    const keys = fields.map(([key]) => key);
    const layout = layouts.get(keys.join()) ?? new Layout(source, keys, ".", unit, position);
    layouts.set(keys.join(), layout);
    return new TableRow(
      layout,
      position,
      fields.map(([, value]) => value.trim()),
    );
  };
}

/** A line of CCSDS's key-value notation, without the unit in brackets after a number. Null for any other line. */
export function kvnField(line: string): Field | null {
  const key = /^(\w+)\s*=/.exec(line);
  if (!key) return null;
  const value = line.slice(key[0].length).trim();
  return [key[1].toUpperCase(), /^([-+.,\deE]+)\s*\[[^\]]*\]$/.exec(value)?.[1] ?? value];
}

/** For a trimmed line. */
export const isKvnComment = (line: string): boolean => line === "" || /^(COMMENT\b|#)/i.test(line);

/** The fields of an object. Those of a group inside it count as its own, and a list is its items, one to a line. */
export function fieldsOf(value: unknown, key = ""): Field[] {
  if (Array.isArray(value)) return [[key, value.map((item) => (isGroup(item) ? "…" : String(item ?? ""))).join("\n")]];
  if (isGroup(value)) return Object.entries(value).flatMap(([inner, item]) => fieldsOf(item, inner));
  return [[key, String(value ?? "")]];
}

export const isGroup = (value: unknown): value is object => typeof value === "object" && value !== null;
