// Callers hold a small description of a scenario or a plan. What it stands for stays here, free to change.

import type { LoadedScenario } from "../../formats/scenario/load.js";
import { shown } from "../../formats/scenario/schema/quantities.js";
import { InputError } from "../../model/errors.js";
import type { Plan } from "../../planning/plan.js";

class Handles<Inside> {
  private readonly insides = new WeakMap<object, Inside>();

  constructor(private readonly expected: string) {}

  /** The handle is frozen, since a change to it would not reach what it stands for. */
  issue<Handle extends object>(handle: Handle, inside: Inside): Handle {
    this.insides.set(handle, inside);
    return deepFrozen(handle);
  }

  open(handle: object, subject: string): Inside {
    const inside = this.insides.get(handle);
    if (inside) return inside;
    const found = handle instanceof Promise ? "a promise that needs an await" : shown(handle);
    throw new InputError(`${subject} is ${found}, but must be ${this.expected}, not a copy of it.`);
  }
}

function deepFrozen<Value>(value: Value): Value {
  if (typeof value === "object" && value !== null) Object.values(value).forEach(deepFrozen);
  return Object.freeze(value);
}

export const scenarios = new Handles<LoadedScenario>("what loadScenario gave");
export const plans = new Handles<{ stored: Plan; folder: string }>("a folder's path or what readPlan gave");

/** Gives a result what only the command line prints. It is not enumerable, and the declarations leave it out. */
export const withDetail = <Result extends object, Detail>(result: Result, detail: Detail) =>
  Object.defineProperty(result, "detail", { value: detail }) as Result & { detail: Detail };
