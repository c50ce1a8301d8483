import { existsSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { InputError } from "../../model/errors.js";
import { describeFound } from "../elements/read.js";
import { STANDARD_INPUT, sourceName, stemOf } from "../input/bytes.js";
import { isFolder } from "../input/folder.js";
import { suggest } from "../input/suggest.js";
import { type NamedText, readTextWithNames } from "../input/text.js";
import { ORBIT_FORMATS, type OrbitFile, parseOrbits } from "./fleet/orbit-files.js";
import { looksLikeWalker, shellFileScenario, walkerScenario } from "./fleet/walker-notation.js";
import { checkScenario, looksLikeScenario, parseScenario } from "./parse.js";
import { findPreset, PRESET_NAMES } from "./presets.js";
import type { ScenarioFile } from "./schema/schema.js";

/**
 * A preset's name, Walker notation, the path of a scenario, an orbit file or a folder, or `-` for standard input;
 * several shells or several paths of orbits; or a scenario's keys, as its file would have them.
 */
export type ScenarioSource = string | readonly string[] | object;

export interface Source {
  file: ScenarioFile;
  /** For a scenario that has none of its own. */
  name: string;
  /** What messages call it. */
  label: string;
  /** What the scenario's paths are relative to. */
  folder: string;
  warnings: string[];
  /** Where the source is itself an orbit file, which is then read only once. */
  orbits?: OrbitFile;
}

/** With both, a file is a scenario, whatever its comments and other keys resemble. */
const SCENARIO_KEYS = [/\bconstellation["']? ?:\s{0,200}(\{|#|shells|elements)/, /\b(shells|elements)["']? ?:/];

const exists = (path: string) => path === STANDARD_INPUT || existsSync(path);
const isWalker = (word: string) => looksLikeWalker(word) && !exists(word);

/** `folder` is for a scenario that is given as an object. */
export async function openSource(source: ScenarioSource, folder = "."): Promise<Source> {
  if (typeof source !== "string" && !Array.isArray(source)) {
    const label = "the scenario given";
    return { file: checkScenario(source, () => label), name: "scenario", label, folder, warnings: [] };
  }
  const words: string[] = [source].flat();
  if (words.length === 0 || words.some((word) => typeof word !== "string" || word === "")) {
    throw new InputError("The source is empty or not text. Name a preset, a Walker shell, a file or a folder.");
  }
  const [first] = words;
  const label = sourceName(first) + (words.length > 1 ? ` and ${words.length - 1} more` : "");
  const plain = { label, folder: ".", warnings: [] };
  if (words.every(isWalker)) return { ...plain, file: walkerScenario(words), name: words.join(" ") };
  const preset = words.length === 1 && findPreset(first);
  if (preset) return { ...plain, file: preset.scenario, name: preset.name };
  for (const word of words) if (!exists(word)) throw notFound(word);
  return words.length === 1 && !(await isFolder(first)) ? openFile(first) : ofOrbitFiles(words, label);
}

function notFound(word: string): InputError {
  if (findPreset(word) || looksLikeWalker(word)) {
    return new InputError(`${word}: only orbit files go together, or only Walker shells. Give this source alone.`);
  }
  const meant = suggest(word, PRESET_NAMES);
  const advice = meant ? `Did you mean the preset ${meant}?` : `The presets are: ${PRESET_NAMES.join(", ")}.`;
  return new InputError(`${word}: there is no such file or preset. ${advice}`);
}

/** The paths are recorded from the first one's folder, so that a plan does not depend on where it was made. */
function ofOrbitFiles(paths: string[], label: string): Source {
  const folder = paths.includes(STANDARD_INPUT) ? "." : dirname(paths[0]);
  const written = paths.map((path) => (path === STANDARD_INPUT ? path : relative(folder, path) || "."));
  const file = checkScenario({ constellation: { elements: paths.length > 1 ? written : written[0] } }, () => label);
  return { file, name: stemOf(paths.length > 1 ? resolve(folder) : paths[0]) || "orbits", label, folder, warnings: [] };
}

async function openFile(path: string): Promise<Source> {
  const read = await readTextWithNames(path);
  try {
    return sourceOf(read, path);
  } catch (error) {
    // A wrong guess at the code page may be the cause.
    throw error instanceof InputError ? new InputError([error.message, ...read.warnings].join("\n")) : error;
  }
}

function sourceOf({ text, warnings }: NamedText, path: string): Source {
  const label = sourceName(path);
  const isScenario = SCENARIO_KEYS.every((key) => key.test(text.slice(0, 100_000)));
  const orbits = !isScenario && parseOrbits(text, path);
  if (orbits) return { ...ofOrbitFiles([path], label), warnings, orbits };
  const design = !isScenario && shellFileScenario(text, label);
  if (design) return { ...design, name: stemOf(path), label, folder: ".", warnings: [...warnings, ...design.warnings] };
  if (looksLikeScenario(text) || (/\.ya?ml$/i.test(path) && text.trim())) {
    return { file: parseScenario(text, label), name: stemOf(path), label, folder: dirname(path), warnings };
  }
  throw new InputError(`${label}: this is neither a scenario nor orbits (${ORBIT_FORMATS}). ${describeFound(text)}`);
}
