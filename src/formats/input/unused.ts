import { columnKey } from "./column.js";
import type { Layout, TableRow } from "./row.js";
import { quote } from "./text.js";

const MAX_NAMED = 20;

/** One warning that names the columns or keys, or none for none. */
export function unusedWarnings(source: string, kind: "column" | "key", names: Iterable<string>): string[] {
  const all = [...new Set(names)];
  if (all.length === 0) return [];
  const more = all.length > MAX_NAMED ? ` and ${all.length - MAX_NAMED} more` : "";
  const list = all.slice(0, MAX_NAMED).map(quote).join(", ") + more;
  return [`${source}: the ${all.length > 1 ? `${kind}s ${list} are` : `${kind} ${list} is`} not used.`];
}

/**
 * Call it once the rows of a file are read: it names each column that holds something and was never asked for.
 * `standard` matches the keys, as `columnKey` gives them, that a format defines and its reader knowingly skips.
 */
export function unusedColumnWarnings(rows: readonly TableRow[], standard?: RegExp): string[] {
  const unread = new Map<Layout, number[]>();
  const names = new Set<string>();
  for (const { layout, cells } of rows) {
    const indices =
      unread.get(layout) ?? layout.unread().filter((index) => !standard?.test(columnKey(layout.columns[index])));
    unread.set(layout, indices);
    for (const index of indices) if (cells[index]) names.add(layout.columns[index] || `number ${index + 1}`);
  }
  const layout = rows[0]?.layout;
  return layout ? unusedWarnings(layout.source, layout.unit === "line" ? "column" : "key", names) : [];
}
