import type { KeyedTables } from "../metrics/tables.js";

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

/** XML allows no control characters, however they are escaped. */
export const withoutControls = (text: string): string => text.replace(/[^\P{Cc}\n\t]|[\ufffe\uffff]/gu, "?");

/** Anyone's text, safe inside an HTML or SVG element or a quoted attribute. */
export function escaped(text: string): string {
  return withoutControls(text).replace(/[&<>"']/g, (letter) => ESCAPES[letter]);
}

export function tag(name: string, text: string, className?: string): string {
  return `<${name}${className ? ` class="${className}"` : ""}>${escaped(text)}</${name}>`;
}

export function htmlTables({ tables, key }: KeyedTables): string {
  const titled = tables.map(({ title, rows }) => (title ? tag("h2", title) : "") + htmlTable(rows, "numbers"));
  return titled.join("") + tag("p", key, "note");
}

/** The first row is the header, and the first cell of each other row names it. */
export function htmlTable([header, ...rows]: string[][], className: "numbers" | "prose"): string {
  const body = rows.map(
    ([name, ...cells]) => `<tr>${tag("th", name)}${cells.map((cell) => tag("td", cell)).join("")}</tr>`,
  );
  const head = `<tr>${header.map((cell) => tag("th", cell)).join("")}</tr>`;
  return `<div class="card scrolls" tabindex="0"><table class="${className}"><thead>${head}</thead><tbody>${body.join("\n")}</tbody></table></div>`;
}
