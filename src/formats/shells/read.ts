// Walker shells as other tools configure them.
import { createRequire } from "node:module";
import type * as Toml from "smol-toml";
import { InputError } from "../../model/errors.js";
import { findTables } from "../input/find-tables.js";
import { leadingJsonKeys, parseJson } from "../input/json.js";
import { refuseDeepNesting } from "../input/nesting.js";
import { type Field, fieldsOf, isGroup, recordRows } from "../input/record.js";
import { Layout, TableRow } from "../input/row.js";
import { quote } from "../input/text.js";
import { unusedColumnWarnings, unusedWarnings } from "../input/unused.js";
import { parseXml } from "../input/xml.js";
import { isShellHeader, type ShellKeys, shellOfRow } from "./shell-row.js";

const MAX_CHARACTERS = 2 ** 20;
const NS3_COLUMNS = ["altitude", "inclination", "planes", "per_plane"];
const NS3_LINE = /^[\d.]+([:,]) ?[\d.]+\1 ?\d+\1 ?\d+$/;

export interface ShellFile {
  shells: ShellKeys[];
  /** Where each shell was written. */
  places: string[];
  warnings: string[];
}

/** Celestial's TOML, StarPerf's XML, ns-3-leo's lines, or JSON or a table with such keys. Null for any other text. */
export function readShells(text: string, source: string): ShellFile | null {
  if (text.length > MAX_CHARACTERS) return null;
  const beside: string[] = [];
  const tree = parseTree(text, source);
  const rowOf = recordRows(source, "record");
  const rows = tree
    ? shellRecords(tree, "", beside).map((fields, at) => rowOf(at + 1, fields))
    : tableRows(text, source);
  if (rows.length === 0) return null;
  const shells = rows.map(shellOfRow);
  const others = beside.filter((key) => !/^number_of_shells$/i.test(key));
  return {
    shells,
    places: rows.map(({ layout, line }) => `${source}, ${layout.unit} ${line}`),
    warnings: [...unusedColumnWarnings(rows), ...unusedWarnings(source, "key", others)],
  };
}

function parseTree(text: string, source: string): unknown {
  const wordsBy = (pattern: RegExp) => Array.from(text.matchAll(pattern), ([, word]) => word);
  if (/^\s*</.test(text)) return isShellHeader(wordsBy(/<(\w{1,60})>/g)) ? parseXml(text, source) : null;
  const keys = leadingJsonKeys(text);
  // A scenario has shells too, and its own reader.
  if (isShellHeader(keys))
    return keys.some((key) => /^(constellation|per_plane)$/.test(key)) ? null : parseJson(text, source);
  if (!isShellHeader(wordsBy(/^[ \t]{0,40}(\w{1,60})[ \t]{0,40}=/gm))) return null;
  refuseDeepNesting(text, source);
  // Loaded here, so that no other input waits for it.
  const { parse, TomlError }: typeof Toml = createRequire(import.meta.url)("smol-toml");
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    throw new InputError(`${source}, line ${error.line}: ${error.message.split("\n")[0]}. Correct the line.`);
  }
}

/** The groups, at any depth, whose own keys describe a shell. The keys that lead to none go to `beside`. */
function shellRecords(node: unknown, key: string, beside: string[]): Field[][] {
  if (isGroup(node) && isShellHeader(Object.keys(node))) return [fieldsOf(node)];
  const inner: string[] = [];
  const found = Object.entries(isGroup(node) ? node : {}).flatMap(([name, value]) =>
    shellRecords(value, Array.isArray(node) ? key : name, inner),
  );
  for (const name of found.length > 0 ? inner : [key]) beside.push(name);
  return found;
}

function tableRows(text: string, source: string): TableRow[] {
  // The keys of YAML or JSON, side by side on one line, are no header.
  if (/planes["']? ?: ?\d/i.test(text)) return [];
  const lines = text
    .split("\n")
    .map((line, index) => ({ line: index + 1, text: line.trim() }))
    .filter((line) => line.text !== "" && !line.text.startsWith("#"));
  // Four numbers parted by commas may be anything, unless a header names them.
  const first = lines.findIndex((line) => NS3_LINE.exec(line.text)?.[1] === ":");
  if (first < 0 || first > 1) return findTables(text, source, isShellHeader).flatMap(({ rows }) => rows);
  const layout = new Layout(source, NS3_COLUMNS, ".");
  return lines.slice(first).map(({ line, text }) => {
    const row = new TableRow(layout, line, text.split(/: ?/));
    if (NS3_LINE.test(text)) return row;
    throw row.error(`${quote(text)} is not ${NS3_COLUMNS.join(":")}. Correct the line.`);
  });
}
