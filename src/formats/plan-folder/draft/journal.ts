import * as fs from "node:fs";
import { join } from "node:path";
import { PlanError } from "../../../model/errors.js";
import type { PlannedState } from "../../../planning/planned-state.js";
import type { StateRange } from "../../../search/state-range.js";
import { journalName } from "../files.js";
import type { FolderDraft } from "./draft.js";
import { digestOf } from "./fingerprint.js";
import { packedJson, recordReader } from "./state-record.js";

/** The complete lines of a file that may be absent, each with the offset of its end. */
function* linesOf(path: string): Generator<{ line: string; end: number }> {
  const bytes = fs.existsSync(path) ? fs.readFileSync(path) : Buffer.alloc(0);
  for (let start = 0, at = bytes.indexOf("\n"); at >= 0; start = at + 1, at = bytes.indexOf("\n", start)) {
    yield { line: bytes.toString("utf8", start, at), end: at + 1 };
  }
}

/**
 * The finished states of one range, a record to a line, in a draft's folder. It is named after all that the range
 * starts from, so a run that asks for the same range again finds it.
 */
export class Journal {
  readonly id: string;
  /** The latest record, and the state that comes after it. */
  last: string | null = null;
  next: number;
  private readonly path: string;
  private readonly read: ReturnType<typeof recordReader>;

  /** A record that a crash or a full disk has damaged is cut off, with all after it, and will be planned again. */
  constructor(
    private readonly draft: FolderDraft,
    readonly range: StateRange,
    satellites: number,
  ) {
    this.id = digestOf(packedJson(range));
    this.path = join(draft.draftDir, journalName(this.id));
    this.read = recordReader(satellites);
    this.next = range.first;
    draft.checkHeld();
    let validBytes = 0;
    for (const { line, end } of linesOf(this.path)) {
      if (!this.isNext(line)) break;
      this.last = line;
      this.next = this.next + 1;
      validBytes = end;
    }
    if (fs.existsSync(this.path)) fs.truncateSync(this.path, validBytes);
  }

  get complete(): boolean {
    return this.next === this.range.end;
  }

  append(record: string): void {
    if (!this.isNext(record)) throw new PlanError(`What came as state ${this.next} is damaged, or another state.`);
    this.draft.checkHeld();
    fs.appendFileSync(this.path, `${record}\n`);
    this.last = record;
    this.next = this.next + 1;
  }

  lastState(): PlannedState {
    return this.stateIn(this.last ?? "");
  }

  *states(): Generator<PlannedState> {
    for (const { line } of linesOf(this.path)) yield this.stateIn(line);
  }

  remove(): void {
    this.draft.checkHeld();
    fs.rmSync(this.path, { force: true });
  }

  private isNext(record: string): boolean {
    return !this.complete && !record.includes("\n") && this.read(record)?.state === this.next;
  }

  private stateIn(record: string): PlannedState {
    const planned = this.read(record);
    if (!planned) throw new PlanError(`${this.path} was changed during the run.`);
    return planned;
  }
}
