import { type Document, isNode, LineCounter, parseDocument } from "yaml";
import type { z } from "zod";
import { InputError } from "../../model/errors.js";
import { refuseDeepNesting } from "../input/nesting.js";
import { type ScenarioFile, scenarioFileSchema } from "./schema/schema.js";

const MAX_SCENARIO_CHARACTERS = 2 ** 18;
const MAX_FAULTS_SHOWN = 5;

type Path = readonly PropertyKey[];

/** Whether the text has a key that only a scenario would. */
export function looksLikeScenario(text: string): boolean {
  return /(^|[{,])[ \t]{0,40}["']?(constellation|shells|elements|per_plane|state_s|terminals)["']?[ \t]{0,40}:/im.test(
    text.slice(0, MAX_SCENARIO_CHARACTERS),
  );
}

/** Takes JSON's `//` comment lines, and tabs where they are a file's only indentation, neither of which YAML allows. */
function asYaml(text: string): string {
  const commented = text.replace(/^([ \t]*)\/\//gm, "$1#");
  return /^ +[^\s#]/m.test(commented) ? commented : commented.replace(/^\t+/gm, (tabs) => "  ".repeat(tabs.length));
}

/** Reads YAML or JSON, which is a part of YAML. */
export function parseScenario(text: string, source: string): ScenarioFile {
  if (text.length > MAX_SCENARIO_CHARACTERS) {
    throw new InputError(`${source}: a scenario may have at most ${MAX_SCENARIO_CHARACTERS} characters.`);
  }
  refuseDeepNesting(text, source);
  const lineCounter = new LineCounter();
  const document = parseDocument(asYaml(text), {
    lineCounter,
    prettyErrors: false,
    logLevel: "error",
  });
  const at = (offset?: number) =>
    offset === undefined ? source : `${source}, line ${lineCounter.linePos(offset).line}`;
  const [broken] = document.errors;
  if (broken) throw new InputError(`${at(broken.pos[0])}: this is not valid YAML or JSON. ${broken.message}.`);
  return checkScenario(plainValue(document, source), (path) => at(offsetOf(document, path)));
}

/** Checks a scenario's keys and values, and fills in the fixed defaults. `where` says where a key was written. */
export function checkScenario(value: unknown, where: (path: Path) => string): ScenarioFile {
  const result = scenarioFileSchema.safeParse(withoutEditorKey(value));
  if (result.success) return result.data;
  // A misspelt key also shows up as a missing one, which would only distract.
  const unknown = result.error.issues.filter((issue) => issue.code === "unrecognized_keys");
  const faults = (unknown.length > 0 ? unknown : result.error.issues).slice(0, MAX_FAULTS_SHOWN).map((issue) => {
    const path = pathOf(issue);
    return `${where(path)}: ${spell(path)} ${issue.message}`;
  });
  throw new InputError(faults.join("\n"));
}

/** `$schema` tells an editor where the JSON Schema is, and is no part of the scenario. */
function withoutEditorKey(value: unknown): unknown {
  if (typeof value !== "object" || value === null || !("$schema" in value)) return value;
  const { $schema: _, ...rest } = value;
  return rest;
}

function pathOf(issue: z.core.$ZodIssue): Path {
  return issue.code === "unrecognized_keys" ? [...issue.path, issue.keys[0].slice(0, 100)] : issue.path;
}

function spell(path: Path): string {
  const steps = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${String(step)}`));
  return steps.join("").slice(1) || "the scenario";
}

function plainValue(document: Document, source: string): unknown {
  try {
    return document.toJS();
  } catch (error) {
    // Aliases that are undefined, or that multiply without bound.
    throw new InputError(`${source}: this is not valid YAML. ${(error as Error).message}.`);
  }
}

/** Of the value at the path or, where that is missing, of the nearest group around it. */
function offsetOf(document: Document, path: Path): number | undefined {
  if (path.length === 0) return undefined;
  const node = document.getIn(path, true);
  return (isNode(node) ? node.range?.[0] : undefined) ?? offsetOf(document, path.slice(0, -1));
}
