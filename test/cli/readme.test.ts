import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Sandbox } from "../support/cli.js";

const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

test("the README's commands run, in order", () => {
  const box = new Sandbox();
  const commands = [...read("README.md").matchAll(/^npm start -- (.+)$/gm)].map((match) => match[1]);
  expect(commands.length).toBeGreaterThan(3);
  for (const command of commands) expect({ command, ...box.run(command) }).toMatchObject({ status: 0 });
});

test.each(["plan", "report", "compare", "reproduce", "verify", "export", "presets", "init"])(
  "every flag of %s is in the docs",
  (command) => {
    const flags = new Sandbox().run(`${command} --help`).stdout.match(/--[a-z-]+/g) ?? [];
    expect(flags).toContain("--help");
    for (const flag of flags) expect(read("docs/commands.md")).toContain(flag);
  },
);
