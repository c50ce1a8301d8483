import { CommanderError } from "commander";
import { InputError, PlanError } from "../model/errors.js";
import { EXIT_BAD_INPUT, EXIT_FAILED, tell } from "./print/output.js";

/** Says what went wrong, and sets the exit status. */
export function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    // Commander has printed its own message, or the help that was asked for.
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_BAD_INPUT;
    return;
  }
  const foreseen = error instanceof InputError || error instanceof PlanError;
  if (process.env.ORBWEAVE_DEBUG) console.error(error);
  if (foreseen) tell(`error: ${error.message}`);
  else tell(`unexpected error: ${error}\nSet ORBWEAVE_DEBUG=1 to see where it arose.`);
  process.exitCode = error instanceof InputError ? EXIT_BAD_INPUT : EXIT_FAILED;
}
