import { InputError } from "../../model/errors.js";
import { refuseDeepNesting } from "./nesting.js";

/** The keys near the top of text that opens as JSON does. None for any other text. */
export function leadingJsonKeys(text: string): string[] {
  if (!/^\s*[[{]/.test(text)) return [];
  return [...new Set(Array.from(text.slice(0, 20_000).matchAll(/"([^"\n]{1,60})"\s*:/g), ([, key]) => key))];
}

/** Objects one to a line, and lists joined end to end, come back as one list. */
export function parseJson(text: string, source: string): unknown {
  refuseDeepNesting(text, source);
  try {
    return JSON.parse(text);
  } catch (error) {
    try {
      return JSON.parse(`[${text.replace(/([\]}])\s*\n(?=[[{])/g, "$1,")}]`).flat();
    } catch {
      const message = (error as SyntaxError).message.replace(/\s+/g, " ");
      const position = /position (\d+)/.exec(message)?.[1];
      const line = position ? `, line ${text.slice(0, Number(position)).split("\n").length}` : "";
      throw new InputError(
        `${source}${line}: the JSON is broken (${message}). If it was cut short, download it again.`,
      );
    }
  }
}
