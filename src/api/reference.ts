// What orbweave knows without any input: the presets, the schema, and the names and rules behind the help and the flags.
export { DEFAULT_STRESS } from "../analysis/stress/stress.js";
export { EXPORT_FORMATS, needsNoPlan } from "../formats/exports/options.js";
export { STANDARD_INPUT, sourceName } from "../formats/input/bytes.js";
export { parseNumber } from "../formats/input/number.js";
export { scenarioJsonSchema } from "../formats/json-schema/json-schema.js";
export { looksLikePlan } from "../formats/plan-folder/draft/destination.js";
export { STRESS, VERSION } from "../formats/plan-folder/files.js";
export { storeContinuation } from "../formats/plan-folder/stored-continuation.js";
export { builtInName, objectivesFault } from "../formats/plan-folder/stored-objectives.js";
export { storeOptions } from "../formats/plan-folder/stored-options.js";
export { PRESETS } from "../formats/scenario/presets.js";
export { someOf } from "../formats/scenario/warnings.js";
export { MAX_CASES } from "../formats/sweep/axes.js";
export { SPLIT_OPENING } from "../links/components.js";
export { ROUTING_BY_NAME } from "../routing/routing.js";
export { OBJECTIVE_NAMES } from "../search/objectives/choices.js";
export { BUILT_IN_MAP_NAMES } from "../traffic/satellites/built-in-maps.js";
