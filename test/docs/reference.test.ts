import { expect, test } from "vitest";
import { referenceMarkdown } from "../../scripts/reference.js";
import { createProgram } from "../../src/cli/program.js";
import { DESCRIPTIONS } from "../../src/formats/json-schema/descriptions.js";
import { readPage } from "./pages.js";

const page = readPage("docs/reference.md");

test("the reference is what the source gives", () => {
  expect(page, "Run npm run docs:reference").toBe(referenceMarkdown());
});

test("the reference has every flag of every command, and every scenario key", () => {
  for (const command of createProgram().commands) {
    const section = page.split(`\n### ${command.name()}\n`)[1].split("\n##")[0];
    for (const { long } of command.options) expect(section).toMatch(new RegExp(`\`${long}[\` ]`));
  }
  for (const path of Object.keys(DESCRIPTIONS)) if (!path.startsWith("*")) expect(page).toContain(`| \`${path}\` |`);
});
