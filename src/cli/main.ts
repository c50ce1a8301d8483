#!/usr/bin/env node
import { PlanError, spellOptionsAs } from "../model/errors.js";
import { fail } from "./fail.js";
import { flagOf } from "./options/flags.js";
import { createProgram } from "./program.js";

// A reader that goes away, as `head` does, must neither stop a plan nor change the exit status.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") fail(new PlanError(`Cannot write to standard output: ${error.message}.`));
});
process.stderr.on("error", () => {});
process.on("uncaughtException", (error) => {
  fail(error);
  process.exit();
});

spellOptionsAs(flagOf);
await createProgram().parseAsync().catch(fail);
