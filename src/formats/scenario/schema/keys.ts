import { z } from "zod";
import { suggest } from "../../input/suggest.js";
import { shown } from "./quantities.js";

/** A group of keys that refuses any other, and suggests the one that was meant. */
export function keys<Shape extends z.ZodRawShape>(shape: Shape) {
  const known = Object.keys(shape);
  return z.strictObject(shape, {
    error: (issue) => {
      if (issue.code !== "unrecognized_keys") {
        return `is ${shown(issue.input)}, but must be a group of keys from: ${known.join(", ")}.`;
      }
      const [written] = issue.keys;
      const meant = suggest(written, known);
      if (meant) return `is not a known key. Did you mean ${meant}?`;
      // Between braces, `53,2` is the value 53 and then the key 2.
      if (/^\d+$/.test(written))
        return "is not a known key. If it is the end of a number, write a point for the comma.";
      return `is not a known key. The keys here are: ${known.join(", ")}.`;
    },
  });
}
