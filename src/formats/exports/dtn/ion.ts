import { isoTime } from "../../scenario/schema/quantities.js";
import type { ExportJob } from "../job.js";
import { contactsOf } from "./contacts.js";

/** ION keeps a rate in 32 bits. */
const MAX_BYTES_PER_S = 2 ** 32 - 1;
/** ION's memory by default, and about what one contact takes of it. */
const HEAP_WORDS = { default: 250_000, perContact: 30 };
const WORKING_BYTES = { default: 5_000_000, perContact: 530 };
const MAX_CONTACTS_BY_DEFAULT = 8000;
const BUNDLES_SHARE_OF_HEAP = 0.4;

/** The sizes add the contacts to the defaults, so that all else keeps the room it had. */
function memoryWarning(contacts: number): string {
  const roundedUp = (size: number) => 100_000 * Math.ceil(size / 100_000);
  const heapWords = roundedUp(HEAP_WORDS.default + (contacts * HEAP_WORDS.perContact) / (1 - BUNDLES_SHARE_OF_HEAP));
  const wmSize = roundedUp(WORKING_BYTES.default + contacts * WORKING_BYTES.perContact);
  return (
    `${contacts} contacts overflow ION's default memory, which holds about ${MAX_CONTACTS_BY_DEFAULT}. ` +
    `Put "heapWords ${heapWords}" and "wmSize ${wmSize}" in the file that ionadmin's "1 NODE FILE" names.`
  );
}

/**
 * Commands for ionadmin. A range from the lower node to the higher holds both ways. It may be 0, since ION takes the
 * fewest hops among routes that arrive together.
 */
export function* ionFile(job: ExportJob): Generator<string> {
  const contacts = contactsOf(job, 1);
  if (contacts.some(({ bitsPerS }) => bitsPerS / 8 > MAX_BYTES_PER_S)) {
    job.warn(`ION holds rates up to ${MAX_BYTES_PER_S} bytes/s (34.36 Gbit/s), so faster links are capped at that.`);
  }
  if (2 * contacts.length > MAX_CONTACTS_BY_DEFAULT) job.warn(memoryWarning(2 * contacts.length));
  yield `# +0 is ${isoTime(job.plan.problem.constellation.startMs)}. A node is its satellite's index plus 1.\n`;
  for (const { nodes, startS, endS, bitsPerS, lightS } of contacts) {
    const [a, b] = nodes;
    const times = `+${startS} +${endS}`;
    const rate = Math.max(1, Math.min(MAX_BYTES_PER_S, Math.floor(bitsPerS / 8)));
    yield `a contact ${times} ${a} ${b} ${rate}\na contact ${times} ${b} ${a} ${rate}\na range ${times} ${a} ${b} ${lightS}\n`;
  }
}
