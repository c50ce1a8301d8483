import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError } from "../../errors.js";
import { explainWriteFault } from "../exports/write-fault.js";
import { DATA_FILES, isPlanFile, isUnfinished, MANIFEST, type PlanFile, PRODUCT, UNFINISHED_PREFIX } from "./files.js";

const CHUNK_CHARACTERS = 1 << 16;

function holdsPlan(dir: string): boolean {
  try {
    return JSON.parse(fs.readFileSync(join(dir, MANIFEST), "utf8").trim()).product === PRODUCT;
  } catch {
    return false;
  }
}

/** A run's subfolder, as a killed run leaves behind. The name alone is not trusted, since drafts get deleted. */
function isDraft(dir: string, name: string): boolean {
  const path = join(dir, name);
  return isUnfinished(name) && fs.lstatSync(path).isDirectory() && fs.readdirSync(path).every(isPlanFile);
}

/**
 * A plan's files while they are being written. They wait in a subfolder of their destination, which keeps them on
 * its disk, and move up only when all are complete. Files in the destination that are not a plan's are left alone.
 */
export class FolderDraft {
  private readonly dir: string;
  private readonly draftDir: string;
  /** The outermost folder that had to be made, if any. */
  private readonly madeDir: string | undefined;

  constructor(
    private readonly path: string,
    private readonly replace: boolean,
  ) {
    this.dir = resolve(path);
    try {
      this.checkDestination();
      this.madeDir = fs.mkdirSync(this.dir, { recursive: true });
      this.draftDir = fs.mkdtempSync(join(this.dir, UNFINISHED_PREFIX));
    } catch (error) {
      throw explainWriteFault(error, path);
    }
  }

  append(file: PlanFile, pieces: Iterable<string>): void {
    let chunk = "";
    for (const piece of pieces) {
      chunk += piece;
      if (chunk.length < CHUNK_CHARACTERS) continue;
      fs.appendFileSync(join(this.draftDir, file), chunk);
      chunk = "";
    }
    fs.appendFileSync(join(this.draftDir, file), chunk);
  }

  commit(): void {
    this.checkDestination();
    const written = fs.readdirSync(this.draftDir).filter((file) => file !== MANIFEST);
    // The manifest goes first and comes back last, so that what a crash leaves here cannot pass for a plan.
    for (const file of [MANIFEST, ...DATA_FILES]) fs.rmSync(join(this.dir, file), { force: true });
    for (const file of [...written, MANIFEST]) fs.renameSync(join(this.draftDir, file), join(this.dir, file));
    for (const name of fs.readdirSync(this.dir).filter((name) => isDraft(this.dir, name))) {
      fs.rmSync(join(this.dir, name), { recursive: true, force: true });
    }
  }

  /** Leaves the destination as it was found. */
  discard(): void {
    fs.rmSync(this.draftDir, { recursive: true, force: true });
    if (this.madeDir === undefined) return;
    for (let dir = this.dir; dir !== dirname(this.madeDir); dir = dirname(dir)) {
      if (!fs.existsSync(dir) || fs.readdirSync(dir).length > 0) return;
      fs.rmdirSync(dir);
    }
  }

  private checkDestination(): void {
    const found = fs.statSync(this.dir, { throwIfNoEntry: false });
    if (!found) return;
    if (!found.isDirectory()) throw new InputError(`${this.path} is a file. Name a new or empty folder.`);
    if (fs.readdirSync(this.dir).every((name) => isDraft(this.dir, name))) return;
    if (!holdsPlan(this.dir)) {
      throw new InputError(
        `${this.path} holds files and is not a plan folder, so even --force leaves it alone. Name a new or empty folder.`,
      );
    }
    if (!this.replace) {
      throw new InputError(`${this.path} already holds a plan. Name another folder, or add --force to replace it.`);
    }
    // Found only while the old files are being removed, it would cost both the old plan and the new.
    const folder = fs
      .readdirSync(this.dir, { withFileTypes: true })
      .find((one) => one.isDirectory() && isPlanFile(one.name));
    if (folder)
      throw new InputError(`${join(this.path, folder.name)} is a folder, where a plan has a file. Move it away.`);
  }
}
