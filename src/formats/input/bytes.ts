import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { parse, resolve } from "node:path";
import { promisify } from "node:util";
import { gunzip } from "node:zlib";
import { InputError } from "../../model/errors.js";

/** The public catalogue of everything in orbit is about 30 MB in its wordiest form. */
export const MAX_FILE_BYTES = 256 * 2 ** 20;
/** The path that stands for standard input. */
export const STANDARD_INPUT = "-";

const READ_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file. Check the path.",
  ENOTDIR: "there is no such file. Check the path.",
  EISDIR: "this is a folder. Name a file.",
  EACCES: "permission to read it was denied.",
};

/** A path as messages show it. */
export const sourceName = (path: string): string => (path === STANDARD_INPUT ? "standard input" : path);

/** A file's name without its folder and endings. */
export function stemOf(path: string): string {
  return path === STANDARD_INPUT ? "input" : parse(resolve(path).replace(/\.gz$/i, "")).name;
}

export function readFault(path: string, error: unknown): InputError {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return error instanceof InputError ? error : new InputError(`${sourceName(path)}: ${READ_FAULTS[code] ?? message}`);
}

/** Standard input can be read only once, and a sweep loads its source many times. */
let standardInput: Promise<Buffer> | undefined;

/** A file's content, unpacked if it is gzip. The limit holds both before and after unpacking. */
export async function readBytes(path: string, maxBytes: number): Promise<Buffer> {
  const source = sourceName(path);
  const bytes = await readStored(path, maxBytes).catch((error) => {
    throw readFault(path, error);
  });
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  return promisify(gunzip)(bytes, { maxOutputLength: maxBytes }).catch(({ code, message }: NodeJS.ErrnoException) => {
    if (code === "ERR_BUFFER_TOO_LARGE") throw tooLarge(`${source}, unpacked`, maxBytes);
    throw new InputError(`${source}: the gzip data is damaged (${message}). If it was cut short, download it again.`);
  });
}

async function readStored(path: string, maxBytes: number): Promise<Buffer> {
  if (path !== STANDARD_INPUT) {
    if ((await stat(path)).size > maxBytes) throw tooLarge(path, maxBytes);
    return readStream(createReadStream(path), path, maxBytes);
  }
  if (process.stdin.isTTY) throw new InputError("- means standard input, but nothing is piped in. Name a file.");
  standardInput ??= readStream(process.stdin, sourceName(path), maxBytes);
  return standardInput;
}

/** A pipe has no size, so the read itself is bounded. */
async function readStream(stream: AsyncIterable<Buffer>, source: string, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of stream) {
    length += chunk.length;
    if (length > maxBytes) throw tooLarge(source, maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

function tooLarge(source: string, maxBytes: number): InputError {
  return new InputError(`${source}: the file is over the limit of ${maxBytes / 2 ** 20} MB. Give a smaller one.`);
}
