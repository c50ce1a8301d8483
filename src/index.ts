// The library. Whatever is exported here is promised for ever, and test/library/surface.txt lists all of it.
export { InputError, PlanError } from "./errors.js";
export type { ExportFormat, ExportOptions, ExportResult } from "./formats/exports/options.js";
export { type EvaluateOptions, type EvaluateResult, evaluate } from "./library/evaluate.js";
export { exportPlan } from "./library/export-plan.js";
export type { Objective } from "./library/objectives.js";
export { type PlanResult, plan } from "./library/plan.js";
export type { PlanOptions } from "./library/plan-options.js";
export { type Plan, readPlan, type StateFigures } from "./library/read-plan.js";
export { type LoadOptions, loadScenario, type Scenario, type Source } from "./library/scenario.js";
export type { Satellite } from "./library/subject.js";
export { type Verdict, type VerifyOptions, verifyPlan } from "./library/verify-plan.js";
export type { Finding } from "./planning/given/findings.js";
export type { LinkRun } from "./planning/link-runs.js";
export type { Summary } from "./planning/summary.js";
export type { Fault } from "./planning/verify-fault.js";
export type { Survey } from "./search/objectives/survey.js";
export type { PlanOptions as SearchOptions } from "./search/options.js";
