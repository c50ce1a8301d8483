import { isoTime } from "../../scenario/schema/quantities.js";
import type { ExportJob } from "../job.js";
import { contactsOf } from "./contacts.js";

/** ION keeps a rate in 32 bits. */
const MAX_BYTES_PER_S = 2 ** 32 - 1;

/** Commands for ionadmin. A range from the lower node to the higher holds both ways. */
export function* ionFile(job: ExportJob): Generator<string> {
  const contacts = contactsOf(job, 1);
  if (contacts.some(({ bitsPerS }) => bitsPerS / 8 > MAX_BYTES_PER_S)) {
    job.warn(`ION holds rates up to ${MAX_BYTES_PER_S} bytes/s (34.36 Gbit/s), so faster links are capped at that.`);
  }
  yield `# +0 is ${isoTime(job.plan.problem.constellation.startMs)}. A node is its satellite's index plus 1.\n`;
  for (const { nodes, startS, endS, bitsPerS, lightS } of contacts) {
    const [a, b] = nodes;
    const times = `+${startS} +${endS}`;
    const rate = Math.max(1, Math.min(MAX_BYTES_PER_S, Math.floor(bitsPerS / 8)));
    yield `a contact ${times} ${a} ${b} ${rate}\na contact ${times} ${b} ${a} ${rate}\na range ${times} ${a} ${b} ${lightS}\n`;
  }
}
