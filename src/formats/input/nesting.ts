import { InputError } from "../../model/errors.js";

export const MAX_NESTING = 64;
/** YAML can also open many lists or keys on one line, without brackets. */
const DEEP_BLOCK = new RegExp(`^ *([-?] +){${MAX_NESTING}}`, "m");

/** Refuses JSON or YAML nested deeply enough to exhaust a parser's stack. Brackets in strings count too. */
export function refuseDeepNesting(text: string, source: string): void {
  const tooDeep = new InputError(`${source}: lists or groups are nested over ${MAX_NESTING} deep.`);
  if (DEEP_BLOCK.test(text)) throw tooDeep;
  let depth = 0;
  for (const [bracket] of text.matchAll(/[[\]{}]/g)) {
    depth = bracket === "[" || bracket === "{" ? depth + 1 : Math.max(0, depth - 1);
    if (depth > MAX_NESTING) throw tooDeep;
  }
}
