import type { ExportJob } from "../job.js";
import { jsonList } from "../json-list.js";
import { contactsOf } from "./contacts.js";

/** HDTN's only cost is the time of arrival, in whole seconds. With 0, every path ties and it takes long detours. */
const MIN_LIGHT_S = 1;

function* oneWayContacts(job: ExportJob): Generator<object> {
  let contact = 0;
  for (const { nodes, startS, endS, bitsPerS, lightS } of contactsOf(job, 0)) {
    const both = { startTime: startS, endTime: endS, rateBitsPerSec: bitsPerS, owlt: Math.max(MIN_LIGHT_S, lightS) };
    for (const [source, dest] of [nodes, nodes.toReversed()]) yield { contact: contact++, source, dest, ...both };
  }
}

export const hdtnFile = (job: ExportJob): Iterable<string> => jsonList('{"contacts":', oneWayContacts(job), "}");
