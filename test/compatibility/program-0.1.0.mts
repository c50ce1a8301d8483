// A program written against 0.1.0, with every function and type of that release. Never change it to suit the library.
import * as orbweave from "orbweave";

const loading: orbweave.LoadOptions = { states: 2, sites: "cities:5", traffic: "gravity", minElevationDeg: 5 };
const source: orbweave.Source = ["55:12/3/1@5000"];
const scenario: orbweave.Scenario = await orbweave.loadScenario(source, loading);
const last: orbweave.Satellite = scenario.satellites[11];

const length: orbweave.Objective = {
  name: "length",
  weight: 2,
  measure: (topology: orbweave.Survey) => Array.from(topology.lengthsKm).reduce((sum, km) => sum + km, 0),
};
const stages = new Set<string>();
const options: orbweave.PlanOptions = {
  out: "plan",
  method: "guided",
  effort: "quick",
  seed: 7,
  maxNewLinks: 6,
  objectives: ["peak-load", length],
  threads: 1,
  signal: new AbortController().signal,
  onProgress: (_fractionDone, stage) => stages.add(stage),
  onWarning: () => {},
};
const planned: orbweave.PlanResult = await orbweave.plan(scenario, options);
const summary: orbweave.Summary = planned.summary;

const read: orbweave.Plan = await orbweave.readPlan(planned.folder);
const search: orbweave.SearchOptions = read.options;
const figures: orbweave.StateFigures = read.figuresIn(1);
const runs: orbweave.LinkRun[] = read.linkRuns();

const verifying: orbweave.VerifyOptions = { onProgress: () => {} };
const verdict: orbweave.Verdict = await orbweave.verifyPlan(read, verifying);
const faults: orbweave.Fault[] = verdict.faults;

const evaluating: orbweave.EvaluateOptions = { links: "plan/links.csv", out: "given", threads: 1, report: false };
const given: orbweave.EvaluateResult = await orbweave.evaluate(scenario, { ...evaluating, dropUnusable: true });
const findings: orbweave.Finding[] = [...given.faults, ...given.dropped];

const format: orbweave.ExportFormat = "positions";
const exporting: orbweave.ExportOptions = { format, out: "positions.csv", stepS: 30 };
const exported: orbweave.ExportResult = await orbweave.exportPlan("plan", exporting);

const taken = await orbweave.plan(scenario, options).catch((error) => error);
const lonely = await orbweave.loadScenario("53:4/1/0@550", { states: 1 });
const impossible = await orbweave.plan(lonely, { out: "never", threads: 1 }).catch((error) => error);

const checks = {
  scenario: scenario.states === 2 && last.plane === 2,
  plan: planned.ok && planned.report === "plan/report.html" && [...stages].join() === "plan,report",
  summary: summary.plan.maxLoad >= summary.bounds.maxLoad && Number(summary.ground?.plan.throughput) > 0,
  options: search.seed === 7 && search.objectives?.[1].name === "length",
  links: figures.links === read.linksIn(1).length && runs.length >= figures.links && figures.maxPathKm > 0,
  positions: Math.round(Math.hypot(...read.positionsEcefKm(0)[0])) === 11_378,
  verify: verdict.ok && faults.map(({ problem }) => problem).length === 0,
  evaluate: given.ok && findings.map(({ problem }) => problem).length === 0,
  export: exported.files.join() === "positions.csv",
  errors: taken instanceof orbweave.InputError && impossible instanceof orbweave.PlanError,
};
for (const [name, holds] of Object.entries(checks)) if (!holds) throw new Error(`The check of ${name} failed.`);
console.log("ok");
