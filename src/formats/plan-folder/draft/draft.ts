import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError, option } from "../../../model/errors.js";
import { inChunks } from "../../output/chunks.js";
import { checkWritable, refuseLinks } from "../../output/paths.js";
import { explainWriteFault } from "../../output/write-fault.js";
import { DATA_FILES, DRAFT, isPlanFile, LOCK, MANIFEST, MOVING, type PlanFile, PRODUCT, RUN } from "../files.js";
import { checkDestination, clearHalfMoved, filesToReplace, holdsStates, type RunNote, runIn } from "./destination.js";
import { type Fingerprint, whatChanged } from "./fingerprint.js";
import { FolderLock } from "./lock.js";

export interface DraftTerms {
  /** Replace a plan, or an unfinished one, that the folder holds. */
  force?: boolean;
  /** Go on from the states that an unfinished run left, if there are any. */
  resume?: boolean;
  /** Of the plan's inputs. Without it, the run keeps no states and cannot be resumed. */
  fingerprint?: Fingerprint;
}

/**
 * A plan's files while they are being written. They wait in a locked subfolder of their destination, which keeps them
 * on its disk, and move up only when all are complete. Files in the destination that are not a plan's are left alone.
 */
export class FolderDraft {
  readonly draftDir: string;
  /** Names the run, through all its resumptions. */
  readonly runId: string;
  private readonly dir: string;
  private readonly replace: boolean;
  private readonly lock: FolderLock;
  /** The outermost folder that had to be made, if any. */
  private readonly madeDir: string | undefined;

  constructor(
    private readonly path: string,
    terms: DraftTerms = {},
  ) {
    this.dir = resolve(path);
    this.draftDir = join(this.dir, DRAFT);
    try {
      // An unfinished run beside a plan has had leave to replace it.
      this.replace = Boolean(terms.force) || holdsStates(this.dir);
      checkDestination(this.dir, path, this.replace);
      checkWritable(path);
      this.madeDir = fs.mkdirSync(this.draftDir, { recursive: true });
      this.lock = new FolderLock(join(this.draftDir, LOCK), path);
    } catch (error) {
      this.removeMadeDirs();
      throw explainWriteFault(error, path);
    }
    try {
      const earlier = this.earlierRun(terms);
      clearHalfMoved(this.dir);
      this.checkRoomFor([]);
      this.runId = earlier?.id ?? randomBytes(12).toString("hex");
      this.remove((name) => (earlier ? isPlanFile(name) : name !== LOCK && name !== RUN));
      const note: RunNote = { product: PRODUCT, id: this.runId, fingerprint: terms.fingerprint ?? null };
      if (!earlier) fs.writeFileSync(join(this.draftDir, RUN), JSON.stringify(note), { flush: true });
    } catch (error) {
      this.leave();
      throw explainWriteFault(error, path);
    }
  }

  checkHeld(): void {
    this.lock.check();
  }

  /** Refuses now what `commit` would refuse after the planning. */
  checkRoomFor(files: readonly PlanFile[]): void {
    filesToReplace(this.dir, this.path, files);
  }

  append(file: PlanFile, pieces: Iterable<string>): void {
    this.checkHeld();
    for (const chunk of inChunks(pieces)) fs.appendFileSync(join(this.draftDir, file), chunk);
  }

  commit(): void {
    this.checkHeld();
    checkDestination(this.dir, this.path, this.replace);
    const written = ([...DATA_FILES, MANIFEST] as const).filter((file) => fs.existsSync(join(this.draftDir, file)));
    const replaced = filesToReplace(this.dir, this.path, written);
    fs.writeFileSync(join(this.draftDir, MOVING), JSON.stringify([...replaced, ...written]), { flush: true });
    // The journals are about to go, so the files must outlast a power cut.
    for (const file of written) fs.appendFileSync(join(this.draftDir, file), "", { flush: true });
    // The manifest goes first and comes back last, so that what a crash leaves here cannot pass for a plan.
    for (const file of replaced) fs.rmSync(join(this.dir, file), { force: true });
    for (const file of written) fs.renameSync(join(this.draftDir, file), join(this.dir, file));
    this.discard();
  }

  /** Gives up the folder, and says whether it holds states to resume from. If not, it is left as it was found. */
  leave(): boolean {
    const keeps = this.lock.held && holdsStates(this.dir);
    if (keeps) {
      this.remove(isPlanFile);
      this.lock.release();
    } else this.discard();
    return keeps;
  }

  private discard(): void {
    const { held } = this.lock;
    // The note goes late, as it is what marks the rest as a run's own.
    if (held) this.remove((name) => name !== LOCK && name !== RUN);
    if (held) fs.rmSync(this.draftDir, { recursive: true, force: true });
    this.lock.release();
    if (held) this.removeMadeDirs();
  }

  private remove(chosen: (name: string) => boolean): void {
    for (const name of fs.readdirSync(this.draftDir).filter(chosen)) {
      fs.rmSync(join(this.draftDir, name), { recursive: true, force: true });
    }
  }

  private removeMadeDirs(): void {
    if (this.madeDir === undefined) return;
    for (let dir = this.draftDir; dir !== dirname(this.madeDir); dir = dirname(dir)) {
      if (!fs.existsSync(dir)) continue;
      if (fs.readdirSync(dir).length > 0) return;
      fs.rmdirSync(dir);
    }
  }

  /** The unfinished run to go on with; null to start afresh. */
  private earlierRun({ force, resume, fingerprint }: DraftTerms): RunNote | null {
    const earlier = holdsStates(this.dir) ? runIn(this.dir) : null;
    if (!earlier?.fingerprint) return null;
    if (!resume || !fingerprint) {
      if (force) return null;
      throw new InputError(
        `${this.path} holds an unfinished plan. To go on with it, run its command again with ${option("resume")}. To discard it, add ${option("force")}.`,
      );
    }
    const changed = whatChanged(earlier.fingerprint, fingerprint);
    if (!changed) return earlier;
    throw new InputError(
      `${this.path} cannot be resumed, as its inputs have changed: ${changed}. Put them back, or start again with ${option("force")} in place of ${option("resume")}.`,
    );
  }
}

/** For a folder whose name the product chooses. Throws where a run into it would be refused, and changes nothing. */
export function checkOpen(dir: string, force: boolean): void {
  refuseLinks(dirname(dir), [basename(dir)]);
  if (!force || !holdsStates(dir)) new FolderDraft(dir, { force }).leave();
}
