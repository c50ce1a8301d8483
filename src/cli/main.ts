#!/usr/bin/env node
import { CommanderError } from "commander";
import { InputError, PlanError } from "../errors.js";
import { EXIT_BAD_INPUT, EXIT_FAILED, tell } from "./output.js";
import { createProgram } from "./program.js";

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has printed its own message, or the help that was asked for.
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
    return;
  }
  const foreseen = error instanceof InputError || error instanceof PlanError;
  if (process.env.ORBWEAVE_DEBUG) console.error(error);
  tell(
    foreseen ? `error: ${error.message}` : `unexpected error: ${error}\nSet ORBWEAVE_DEBUG=1 to see where it arose.`,
  );
  process.exitCode = error instanceof InputError ? EXIT_BAD_INPUT : EXIT_FAILED;
}

// A reader that goes away, as `head` does, must neither stop a plan nor change the exit status.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") fail(new PlanError(`Cannot write to standard output: ${error.message}.`));
});
process.stderr.on("error", () => {});
process.on("uncaughtException", (error) => {
  fail(error);
  process.exit();
});

await createProgram().parseAsync().catch(fail);
