import type { Fault as StoredFault, Verdict as StoredVerdict } from "../../model/fault.js";
import type { Finding as ListFinding } from "../../planning/evaluate/findings.js";

/** Something wrong with a plan. `line` and `state` are null where no single one is to blame. */
export interface Fault extends StoredFault {
  /** @deprecated Use `message`. */
  problem: string;
}

/** One thing that is wrong with given links, and every state in which it is. */
export interface Finding extends ListFinding {
  /** @deprecated Use `message`. */
  problem: string;
}

export interface Verdict extends StoredVerdict {
  faults: Fault[];
}

/** @internal Adds the released name of the message. */
export const withProblem = <Some extends { message: string }>(fault: Some): Some & { problem: string } => ({
  ...fault,
  problem: fault.message,
});
