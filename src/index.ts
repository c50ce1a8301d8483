// The library. Whatever is exported here is promised for ever, and test/library/surface.txt lists all of it.

export { type EvaluateOptions, type EvaluateResult, evaluate } from "./api/evaluate.js";
export { exportPlan } from "./api/export-plan.js";
export { type LoadOptions, loadScenario, type Scenario, type Source } from "./api/load-scenario.js";
export { type PlanResult, plan } from "./api/plan.js";
export { type Plan, readPlan, type StateFigures } from "./api/read-plan.js";
export type { Objective } from "./api/support/objectives.js";
export type { Satellite } from "./api/support/overview.js";
export type { PlanOptions } from "./api/support/plan-options.js";
export { type Verdict, type VerifyOptions, verifyPlan } from "./api/verify-plan.js";
export type { ExportFormat, ExportOptions, ExportResult } from "./formats/exports/options.js";
export type { LinkRun } from "./links/link-runs.js";
export { InputError, PlanError } from "./model/errors.js";
export type { Fault } from "./model/fault.js";
export type { PlanOptions as SearchOptions } from "./model/options.js";
export type { TopologyView, TopologyView as Survey } from "./model/topology-view.js";
export type { Finding } from "./planning/evaluate/findings.js";
export type { Summary } from "./planning/summary.js";
