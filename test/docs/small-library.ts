// What an example imports as "orbweave": the library, shrunk as the commands are.
import * as library from "../../src/index.js";
import { MAX_STATES, smallSource } from "./shrink.js";

export * from "../../src/index.js";

export const loadScenario: typeof library.loadScenario = (source, options) =>
  library.loadScenario(smallSource(source), {
    ...options,
    states: Math.min(MAX_STATES, options?.states ?? MAX_STATES),
  });

export const plan: typeof library.plan = (scenario, options) => {
  const searches = !["grid", "random"].includes(options.method ?? "");
  const work = options.timeLimitS ? { timeLimitS: 1 } : searches && ({ effort: "quick" } as const);
  return library.plan(scenario, { ...options, ...work, threads: 1 });
};
