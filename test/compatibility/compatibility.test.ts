// What was written against a release must keep working. Its plan folders are in test/stored.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../docs/pages.js";
import { Sandbox } from "../support/cli.js";
import { parseOnly, runHere } from "../support/in-process.js";

const read = (file: string) => readFileSync(new URL(file, import.meta.url), "utf8");
const linesOf = (text: string) => text.split("\n").filter((line) => /^[^#]/.test(line));

test("a program written against 0.1.0 type-checks and runs", () => {
  const box = new Sandbox();
  mkdirSync(box.path("node_modules"));
  symlinkSync(ROOT, box.path("node_modules/orbweave"));
  box.write("program.mts", read("program-0.1.0.mts"));
  const node = (...words: string[]) => execFileSync(process.execPath, words, { cwd: box.dir, encoding: "utf8" });
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  node(tsc, "--strict", "--module", "nodenext", "--skipDefaultLibCheck", "program.mts");
  expect(node("program.mjs")).toBe("ok\n");
});

test("a script of the commands and flags of 0.1.0 runs", async () => {
  const box = new Sandbox();
  for (const line of linesOf(read("commands-0.1.0.txt"))) {
    if (line.startsWith("? ")) parseOnly(line.split(" ").slice(1));
    else expect(await runHere(line, box.dir), line).toMatchObject({ status: 0 });
  }
});

test("every line of the surface of 0.1.0 still holds", () => {
  // The old names are exported still, as aliases, and the compiler spells an alias by the type that it stands for.
  const renamed = (line: string) =>
    line.startsWith("export type") ? line : line.replace(/\bSurvey\b/, "TopologyView");
  const today = linesOf(read("../library/surface.txt"));
  // A choice among words may gain words, as with a new export format.
  const WORD = /"[^"]*"( \| )?/g;
  const holds = (old: string, now: string) =>
    old.replace(WORD, "") === now.replace(WORD, "") &&
    (old.match(/"[^"]*"/g) ?? []).every((word) => now.includes(word));
  expect(linesOf(read("surface-0.1.0.txt")).filter((line) => !today.some((now) => holds(renamed(line), now)))).toEqual(
    [],
  );
});
