// A program sets the option `maxNewLinks` where a person types a flag, so each must be told of it by another name.

type Spelling = (name: string) => string;
let spelling: Spelling | null = null;

/** An option of the library, as a message names it. Call it where the message is made, not when a module loads. */
export const option = (name: string, forPrograms = `\`${name}\``): string => spelling?.(name) ?? forPrograms;

/** Sets how this thread's messages name options. Null is the library's way. */
export function spellOptionsAs(given: Spelling | null): void {
  spelling = given;
}
