import { vi } from "vitest";
import { fail } from "../../src/cli/fail.js";
import { flagOf } from "../../src/cli/options/flags.js";
import { createProgram } from "../../src/cli/program.js";
import { spellOptionsAs } from "../../src/model/errors.js";
import type { Ran } from "./cli.js";

/** Runs a command in this process, which costs far less than starting one. A string is split at its spaces. */
export async function runHere(command: string | string[], folder = "."): Promise<Ran> {
  const words = typeof command === "string" ? command.split(" ").filter(Boolean) : command;
  const home = process.cwd();
  process.chdir(folder);
  const output = { stdout: "", stderr: "" };
  const spies = (["stdout", "stderr"] as const).map((name) =>
    vi.spyOn(process[name], "write").mockImplementation((chunk, done) => {
      output[name] += chunk;
      if (typeof done === "function") done();
      return true;
    }),
  );
  spellOptionsAs(flagOf);
  try {
    await createProgram().parseAsync(words, { from: "user" }).catch(fail);
    return { status: Number(process.exitCode ?? 0), ...output };
  } finally {
    spellOptionsAs(null);
    process.exitCode = undefined;
    process.chdir(home);
    for (const spy of spies) spy.mockRestore();
  }
}

/** Throws where the command or its flags would be refused, and does nothing else. */
export function parseOnly(words: string[]): void {
  const program = createProgram();
  for (const command of [program, ...program.commands]) command.configureOutput({ writeOut() {}, writeErr() {} });
  for (const command of program.commands) command.action(() => {});
  try {
    program.parse(words, { from: "user" });
  } catch (error) {
    if (error.exitCode !== 0) throw error;
  }
}
