import { InputError } from "../../errors.js";

export const MOST_NESTING = 64;

/** Refuses JSON or YAML nested deeply enough to exhaust a parser's stack. Brackets in strings count too. */
export function refuseDeepNesting(text: string, source: string): void {
  let depth = 0;
  for (const [bracket] of text.matchAll(/[[\]{}]/g)) {
    depth = bracket === "[" || bracket === "{" ? depth + 1 : Math.max(0, depth - 1);
    if (depth > MOST_NESTING) throw new InputError(`${source}: brackets are nested over ${MOST_NESTING} deep.`);
  }
}
