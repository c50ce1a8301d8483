import { InputError } from "../../errors.js";

export const MOST_NESTING = 64;
/** YAML can also open many lists or keys on one line, without brackets. */
const DEEP_BLOCK = new RegExp(`^ *([-?] +){${MOST_NESTING}}`, "m");

/** Refuses JSON or YAML nested deeply enough to exhaust a parser's stack. Brackets in strings count too. */
export function refuseDeepNesting(text: string, source: string): void {
  const tooDeep = new InputError(`${source}: lists or groups are nested over ${MOST_NESTING} deep.`);
  if (DEEP_BLOCK.test(text)) throw tooDeep;
  let depth = 0;
  for (const [bracket] of text.matchAll(/[[\]{}]/g)) {
    depth = bracket === "[" || bracket === "{" ? depth + 1 : Math.max(0, depth - 1);
    if (depth > MOST_NESTING) throw tooDeep;
  }
}
