import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { onTestFinished } from "vitest";

/** Writes files into a folder that lasts for the current test, and gives the path of the first. */
export function inputFiles(files: Record<string, string | Uint8Array>): string {
  const folder = mkdtempSync(join(tmpdir(), "orbweave-input-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return join(folder, Object.keys(files)[0]);
}

/** The text with a few short stretches replaced by characters that parsers care about. */
export function damaged(text: string): fc.Arbitrary<string> {
  const patch = fc.string({ unit: fc.constantFrom(..." \n\t,;\"'.:-+eE019Az[]{}#*&!é"), maxLength: 4 });
  return fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(6), patch), { minLength: 1, maxLength: 3 })
    .map((edits) => edits.reduce((so, [at, cut, put]) => so.slice(0, at) + put + so.slice(at + cut), text));
}
