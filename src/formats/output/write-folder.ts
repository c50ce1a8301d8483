import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import { InputError, option } from "../../model/errors.js";
import type { FolderFile } from "../exports/job.js";
import { STATE_FOLDER } from "../exports/simulators/snapshots.js";
import { explainWriteFault } from "./write-fault.js";

export interface FolderTarget {
  dir: string;
  /** Every name that a file of this format can have. */
  names: readonly string[];
  force?: boolean;
  signal?: AbortSignal;
}

const isFolder = (path: string): boolean => fs.statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

/** The files of an earlier export, once it is known that they may go. Simulators put their results beside them. */
function replaceable({ dir, names, force }: FolderTarget): string[] {
  if (!fs.existsSync(dir)) return [];
  if (!isFolder(dir))
    throw new InputError(`${dir} is a file, and this format is a folder. Give ${option("out")} another name.`);
  const states = fs.readdirSync(dir).filter((name) => STATE_FOLDER.test(name));
  const folders = [dir, ...states.map((name) => join(dir, name))];
  const found = folders.flatMap((folder) => names.map((name) => join(folder, name))).filter(fs.existsSync);
  const inTheWay = folders.find((folder) => !isFolder(folder)) ?? found.find(isFolder);
  if (inTheWay) throw new InputError(`${inTheWay} is in the way, and is no part of an export. Move it away.`);
  if (found.length > 0 && !force) {
    throw new InputError(
      `${found[0]} exists. Give ${option("out")} another name, or add ${option("force")} to replace the export there.`,
    );
  }
  return found;
}

/** Removes a folder if it is empty, and then each folder above it that this empties, as far as `outermost`. */
function prune(dir: string, outermost: string): void {
  for (let at = resolve(dir); at !== dirname(resolve(outermost)); at = dirname(at)) {
    if (!fs.lstatSync(at, { throwIfNoEntry: false })?.isDirectory() || fs.readdirSync(at).length > 0) return;
    fs.rmdirSync(at);
  }
}

async function draftThenMove(target: FolderTarget, make: () => Promise<Iterable<FolderFile>>): Promise<string[]> {
  const { dir, signal } = target;
  replaceable(target);
  const files = await make();
  signal?.throwIfAborted();
  const made = fs.mkdirSync(resolve(dir), { recursive: true });
  const draft = fs.mkdtempSync(join(dir, "export-unfinished-"));
  const discard = () => {
    fs.rmSync(draft, { recursive: true, force: true });
    if (made) prune(dir, made);
  };
  signal?.addEventListener("abort", discard);
  try {
    const paths: string[] = [];
    for (const [path, text] of files) {
      signal?.throwIfAborted();
      fs.mkdirSync(dirname(join(draft, path)), { recursive: true });
      fs.writeFileSync(join(draft, path), text);
      paths.push(path);
      await setImmediate();
    }
    signal?.throwIfAborted();
    // Nothing is awaited from here on, so that Ctrl-C cannot leave a mixture of two exports.
    for (const path of replaceable(target)) {
      fs.rmSync(path);
      prune(dirname(path), dirname(path));
    }
    for (const path of paths) {
      fs.mkdirSync(dirname(join(dir, path)), { recursive: true });
      fs.renameSync(join(draft, path), join(dir, path));
    }
    return paths.map((path) => join(dir, path));
  } finally {
    signal?.removeEventListener("abort", discard);
    discard();
  }
}

/** Writes files into a folder, where they appear only when all are complete, and gives their paths. */
export function writeWholeFolder(target: FolderTarget, make: () => Promise<Iterable<FolderFile>>): Promise<string[]> {
  return draftThenMove(target, make).catch((error) => {
    throw explainWriteFault(error, target.dir);
  });
}
