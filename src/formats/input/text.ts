import { isUtf8 } from "node:buffer";
import { InputError } from "../../model/errors.js";
import { MAX_FILE_BYTES, readBytes, sourceName } from "./bytes.js";

/** A line costs memory however short it is. */
const MAX_LINES = 20_000_000;

export interface NamedText {
  text: string;
  warnings: string[];
}

/** A file's text, whatever its encoding, with no byte-order mark and `\n` for every line end. */
export async function readText(path: string, maxBytes = MAX_FILE_BYTES): Promise<string> {
  return decodeText(await readBytes(path, maxBytes), sourceName(path));
}

/** As `readText`, for a file that holds names: it warns where their letters had to be guessed. */
export async function readTextWithNames(path: string): Promise<NamedText> {
  return withWarnings(await readBytes(path, MAX_FILE_BYTES), sourceName(path));
}

/** As `readTextWithNames`, but null for a file that is not text. */
export async function readTextIfAny(path: string): Promise<NamedText | null> {
  const bytes = await readBytes(path, MAX_FILE_BYTES);
  return decode(bytes).includes("\0") ? null : withWarnings(bytes, path);
}

function withWarnings(bytes: Uint8Array, source: string): NamedText {
  const guess = `${source} is not UTF-8 and was read as Windows-1252. If names look wrong, save it as UTF-8.`;
  return { text: decodeText(bytes, source), warnings: isUtf8(bytes) || utf16Order(bytes) ? [] : [guess] };
}

export function decodeText(bytes: Uint8Array, source: string): string {
  const text = decode(bytes);
  if (text.includes("\0")) {
    throw new InputError(`${source}: this is not a text file. Unpack an archive, or save a workbook as CSV.`);
  }
  refuseManyLines(text, source);
  // Joined files carry a mark at each joint, and DOS tools end a file with Ctrl-Z.
  const lines = text.replaceAll("\uFEFF", "").replace(/\r\r\n|\r\n?/g, "\n");
  // Text copied from a web page has no-break spaces in place of plain ones.
  return unfenced((lines.endsWith("\x1a") ? lines.slice(0, -1) : lines).replace(/[\u00a0\u202f]/g, " "));
}

function refuseManyLines(text: string, source: string): void {
  for (const end of text.length > MAX_LINES ? "\n\r" : "") {
    let lines = 0;
    for (let at = text.indexOf(end); at >= 0 && lines <= MAX_LINES; at = text.indexOf(end, at + 1)) lines++;
    if (lines > MAX_LINES) throw new InputError(`${source}: the file is over the limit of ${MAX_LINES} lines.`);
  }
}

/** Without the marks of a Markdown code block around it, and with its line numbers as they were. */
function unfenced(text: string): string {
  const opening = /^```\w*(?=\n)/.exec(text);
  const trimmed = text.trimEnd();
  return opening && trimmed.endsWith("\n```") ? trimmed.slice(opening[0].length, -3) : text;
}

function decode(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  // Code pages agree on digits and keys, so a wrong guess can only alter the letters of a name.
  // Without `stream`, Node 20 decodes Windows-1252 as Latin-1.
  const utf8 = new TextDecoder();
  const windows = new TextDecoder("windows-1252");
  // Files joined end to end may each have their own encoding.
  const lines: string[] = [];
  for (let from = 0; from < bytes.length; ) {
    const to = bytes.indexOf(0x0a, from) + 1 || bytes.length;
    const line = bytes.subarray(from, to);
    lines.push(isUtf8(line) ? utf8.decode(line) : windows.decode(line, { stream: true }));
    from = to;
  }
  return lines.join("");
}

/** By the byte-order mark or, without one, by the zero byte that each ASCII character has in UTF-16. */
function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const opening = bytes.subarray(0, 1024);
  const mostlyZero = (parity: number) =>
    opening.filter((byte, at) => byte === 0 && at % 2 === parity).length > opening.length / 4;
  if (mostlyZero(1)) return "utf-16le";
  return mostlyZero(0) ? "utf-16be" : null;
}

/** The start of some text, in quotes and on one line, for a message. */
export function quote(text: string): string {
  const line = text
    .trim()
    .slice(0, 400)
    .replace(/[\s\p{Cc}]+/gu, " ");
  return `"${line.length > 100 ? `${line.slice(0, 100)}…` : line}"`;
}
