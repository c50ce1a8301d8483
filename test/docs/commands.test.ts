// What every command must have, whichever commands there are.
import { describe, expect, onTestFinished, test } from "vitest";
import { createProgram } from "../../src/cli/program.js";
import { Sandbox } from "../support/cli.js";
import { runHere } from "../support/in-process.js";
import { Givens } from "./givens.js";
import { PAGES, ROOT, readPage } from "./pages.js";
import { canRun, parseLine } from "./run-example.js";
import { partsOf } from "./shell-words.js";
import { shrunk } from "./shrink.js";

/** These print no result, so there is none to give as JSON. */
const WITHOUT_RESULT = { init: "writes a file", worker: "runs until it is stopped" };

const COMMANDS = createProgram().commands.map((command) => command.name());

async function examplesOf(...words: string[]): Promise<string[]> {
  const { stdout } = await runHere([...words, "--help"]);
  return stdout.match(/(?<=^Examples:\n(?: {2}.*\n)* {2}).*orbweave .*/gm) ?? [];
}

test("the program's own help has examples that parse", async () => {
  const examples = await examplesOf();
  expect(examples).not.toEqual([]);
  examples.forEach(parseLine);
});

describe.each(COMMANDS)("%s", (name) => {
  test("has examples in its help, and they parse", async () => {
    const examples = await examplesOf(name);
    expect(examples).toContainEqual(expect.stringContaining(`orbweave ${name}`));
    examples.forEach(parseLine);
  });

  test("has an example on a page of tasks", () => {
    const pages = PAGES.filter((page) => page !== "docs/reference.md").map(readPage);
    expect(pages.join("").match(/(?<=orbweave )[a-z]+/g)).toContain(name);
  });

  if (name in WITHOUT_RESULT) return;
  test("prints one JSON value, and nothing else, for its first example with --json", async () => {
    const [example] = (await examplesOf(name)).filter(canRun);
    const words = partsOf(example)[0].words.slice(1);
    const box = new Sandbox();
    process.chdir(box.dir);
    onTestFinished(() => process.chdir(ROOT));
    await new Givens(box.dir).supply(words.filter((_, at) => words[at - 1] !== "--out"));
    const { status, stdout } = await runHere([...shrunk(words), "--json"]);
    expect(status).toBe(0);
    expect(Object.keys(JSON.parse(stdout))).not.toEqual([]);
  });
});
