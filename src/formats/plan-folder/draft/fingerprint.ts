import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { MANIFEST } from "../files.js";
import type { StoredForm } from "../stored-form.js";

/** What a plan depends on, part by part: each key of plan.json by its path, and each other file by its name. */
export type Fingerprint = Record<string, string>;

/** Longer values are kept as digests, and are not quoted in messages. */
const MAX_QUOTED = 40;
const DIGEST_MARK = "#";
const MAX_NAMED = 4;

export const digestOf = (text: string | Uint8Array): string =>
  createHash("sha256").update(text).digest("hex").slice(0, 24);

function* leaves(value: unknown, path: string[]): Generator<[string, string]> {
  if (value !== null && typeof value === "object" && !Array.isArray(value)) {
    for (const [key, inner] of Object.entries(value)) yield* leaves(inner, [...path, key]);
    return;
  }
  const text = JSON.stringify(value);
  yield [path.join("."), text.length > MAX_QUOTED ? DIGEST_MARK + digestOf(text) : text];
}

export function fingerprintOf(files: StoredForm): Fingerprint {
  const parts = [...files].flatMap(([file, text]): [string, string][] => {
    if (file !== MANIFEST) return [[`the data for ${file}`, DIGEST_MARK + digestOf(text)]];
    // These follow from the inputs, and are no part of them.
    const { cycle_changes: _changes, recipe: _recipe, ...given } = JSON.parse(text.trim());
    delete given.continued_from?.first_state;
    return [...leaves(given, [])];
  });
  return Object.fromEntries(parts);
}

/** The fingerprint of a finished plan, from those of its files that are named in `like`. */
export function fingerprintIn(dir: string, like: StoredForm): Fingerprint {
  const found = [...like.keys()].filter((file) => existsSync(join(dir, file)));
  return fingerprintOf(new Map(found.map((file) => [file, readFileSync(join(dir, file), "utf8")])));
}

/** Says what differs, or null where nothing does. */
export function whatChanged(before: Fingerprint, now: Fingerprint): string | null {
  const changed = Object.keys({ ...before, ...now }).filter((part) => before[part] !== now[part]);
  const texts = changed.slice(0, MAX_NAMED).map((part) => {
    const was = before[part] ?? "absent";
    const is = now[part] ?? "absent";
    return was.startsWith(DIGEST_MARK) || is.startsWith(DIGEST_MARK)
      ? `${part} differs`
      : `${part} was ${was} and is now ${is}`;
  });
  if (changed.length > MAX_NAMED) texts.push(`${changed.length - MAX_NAMED} more differ`);
  return texts.length > 0 ? texts.join("; ") : null;
}
