/** The input is wrong. The message names the file, line or field, and the remedy. Exit status 2. */
export class InputError extends Error {
  override name = "InputError";
}

/** The input is well formed, but no plan can keep its rules. The message says why. Exit status 1. */
export class PlanError extends Error {
  override name = "PlanError";
}
