import { vi } from "vitest";
import { createProgram } from "../../src/cli/program.js";

/** Runs a command in this process and folder, which costs far less than starting one. Its errors are thrown. */
export async function runHere(words: string[]): Promise<{ status: number; stdout: string; stderr: string }> {
  const output = { stdout: "", stderr: "" };
  const spies = (["stdout", "stderr"] as const).map((name) =>
    vi.spyOn(process[name], "write").mockImplementation((chunk, done) => {
      output[name] += chunk;
      if (typeof done === "function") done();
      return true;
    }),
  );
  try {
    await createProgram()
      .parseAsync(words, { from: "user" })
      .catch((error) => {
        // Commander ends --help and --version with an error too.
        if (error.exitCode !== 0) throw error;
      });
    return { status: Number(process.exitCode ?? 0), ...output };
  } finally {
    process.exitCode = undefined;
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
