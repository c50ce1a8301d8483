/** The input is wrong. The message names the file, line or field, and the remedy. Exit status 2. */
export class InputError extends Error {
  override name = "InputError";
}

/** The input is well formed, but no plan can keep its rules. The message says why. Exit status 1. */
export class PlanError extends Error {
  override name = "PlanError";
}

// A program sets the option `maxNewLinks` where a person types a flag, so each must be told of it by another name.

type Spelling = (name: string) => string;
let spelling: Spelling | null = null;

/** An option of the library, as a message names it. Call it where the message is made, not when a module loads. */
export const option = (name: string, forPrograms = `\`${name}\``): string => spelling?.(name) ?? forPrograms;

/** Sets how this thread's messages name options. Null is the library's way. */
export function spellOptionsAs(given: Spelling | null): void {
  spelling = given;
}
