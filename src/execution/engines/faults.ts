// An error loses its class on the way from another thread or machine, so it travels as text.
import { InputError, option, PlanError } from "../../model/errors.js";

/** An option travels between two of Unicode's noncharacters, and is spelt where its message arrives. */
export const markedOption = (name: string): string => `\uFDD0${name}\uFDD1`;

/** The text that each error came as, since a worker sends it on. */
const arrived = new WeakMap<object, string>();

export const faultText = (error: unknown): string => arrived.get(error as object) ?? String(error);

export function faultFrom(text: string): Error {
  const Kind = [InputError, PlanError].find((Known) => text.startsWith(`${new Known().name}: `)) ?? Error;
  const message = text.replace(/^(Input|Plan)?Error: /, "").replace(/\uFDD0(\w+)\uFDD1/g, (_, name) => option(name));
  const error = new Kind(message);
  arrived.set(error, text);
  return error;
}
