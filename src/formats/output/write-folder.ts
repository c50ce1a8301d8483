import * as fs from "node:fs";
import { basename, dirname, join } from "node:path";
import { InputError, option } from "../../model/errors.js";
import type { FolderFile } from "../exports/job.js";
import { STATE_FOLDER } from "../exports/simulators/snapshots.js";
import { inChunks } from "./chunks.js";
import { refuseLinks } from "./paths.js";
import { Spool, type Spooled, unfinishedPath } from "./spool.js";
import { explainWriteFault } from "./write-fault.js";

export interface FolderTarget {
  dir: string;
  /** Every path that a file of this format can have. A `*` in its last part stands for a whole number. */
  names: readonly string[];
  force?: boolean;
  signal?: AbortSignal;
}

const DRAFT = "export";

const isFolder = (path: string): boolean => fs.statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

function pathsCalled(folder: string, name: string): string[] {
  if (!name.includes("*")) return [join(folder, name)];
  const within = join(folder, dirname(name));
  const entries = isFolder(within) ? fs.readdirSync(within) : [];
  return entries.filter((entry) => entry.replace(/\d+/, "*") === basename(name)).map((entry) => join(within, entry));
}

function refuseInTheWay(path: string | undefined): void {
  if (path) throw new InputError(`${path} is in the way, and is no part of an export. Move it away.`);
}

/** The files of an earlier export, once it is known that they may go. Simulators put their results beside them. */
function replaceable({ dir, names, force }: FolderTarget): string[] {
  if (!fs.existsSync(dir)) return [];
  if (!isFolder(dir))
    throw new InputError(`${dir} is a file, and this format is a folder. Give ${option("out")} another name.`);
  const states = fs.readdirSync(dir).filter((name) => STATE_FOLDER.test(name));
  const folders = [dir, ...states.map((name) => join(dir, name))];
  const subfolders = [...states, ...new Set(names.map(dirname).filter((name) => name !== "."))];
  refuseLinks(dir, subfolders);
  refuseInTheWay(subfolders.map((name) => join(dir, name)).find((path) => fs.existsSync(path) && !isFolder(path)));
  const paths = folders.flatMap((folder) => names.flatMap((name) => pathsCalled(folder, name)));
  const found = paths.filter((path) => isFolder(dirname(path)) && fs.lstatSync(path, { throwIfNoEntry: false }));
  for (const path of found) refuseLinks(dirname(path), [basename(path)]);
  refuseInTheWay(found.find(isFolder));
  if (found.length > 0 && !force) {
    throw new InputError(
      `${found[0]} exists. Give ${option("out")} another name, or add ${option("force")} to replace the export there.`,
    );
  }
  return found;
}

async function spoolThenMove(target: FolderTarget, make: () => Promise<Iterable<FolderFile>>): Promise<string[]> {
  const { dir, signal } = target;
  replaceable(target);
  const spool = new Spool(join(dir, DRAFT));
  let draft: string | undefined;
  try {
    const files = new Map<string, Spooled>();
    for (const [path, text] of await make())
      files.set(path, await spool.add(typeof text === "string" ? [text] : inChunks(text), signal));
    signal?.throwIfAborted();
    // Nothing is awaited from here on, so that Ctrl-C cannot leave a mixture of two exports.
    fs.mkdirSync(dir, { recursive: true });
    draft = unfinishedPath(join(dir, DRAFT));
    for (const [path, text] of files) {
      fs.mkdirSync(dirname(join(draft, path)), { recursive: true });
      spool.copy(text, join(draft, path));
    }
    for (const path of replaceable(target)) {
      fs.rmSync(path);
      if (fs.readdirSync(dirname(path)).length === 0) fs.rmdirSync(dirname(path));
    }
    for (const path of files.keys()) {
      fs.mkdirSync(dirname(join(dir, path)), { recursive: true });
      fs.renameSync(join(draft, path), join(dir, path));
    }
    return [...files.keys()].map((path) => join(dir, path));
  } finally {
    spool.close();
    if (draft) fs.rmSync(draft, { recursive: true, force: true });
  }
}

/** Writes files into a folder, where they appear only when all are complete, and gives their paths. */
export function writeWholeFolder(target: FolderTarget, make: () => Promise<Iterable<FolderFile>>): Promise<string[]> {
  return spoolThenMove(target, make).catch((error) => {
    throw explainWriteFault(error, target.dir);
  });
}
