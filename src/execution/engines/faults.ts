// An error loses its class on the way from another thread or machine, so it travels as text.
import { InputError, PlanError } from "../../model/errors.js";

export const faultText = (error: unknown): string => String(error);

export function faultFrom(text: string): Error {
  for (const Kind of [InputError, PlanError]) {
    const opening = `${new Kind().name}: `;
    if (text.startsWith(opening)) return new Kind(text.slice(opening.length));
  }
  return new Error(text.replace(/^Error: /, ""));
}
