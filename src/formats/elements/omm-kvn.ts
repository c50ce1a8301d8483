import { InputError } from "../../model/errors.js";
import { isKvnComment, kvnField, recordRows } from "../input/record.js";
import { quote } from "../input/text.js";
import type { ElementFile, ElementFormat } from "./format.js";
import { elementsOfRows } from "./records.js";

/** Lines of `KEY = value`, one message after another. */
export const OMM_KVN: ElementFormat = {
  name: "OMM KVN",
  recognises: (text) => /^[ \t]{0,80}(CCSDS_OMM_VERS|MEAN_MOTION)[ \t]{0,80}=/im.test(text.slice(0, 100_000)),
  parse,
};

function parse(text: string, source: string): ElementFile {
  const messages: { line: number; fields: Map<string, string> }[] = [];
  for (const [index, written] of text.split("\n").entries()) {
    const line = written.trim();
    if (isKvnComment(line) || /^(META|COVARIANCE)_(START|STOP)$/i.test(line)) continue;
    const field = kvnField(line);
    // Text above the first message is a title.
    if (!field && messages.length === 0) continue;
    if (!field) throw new InputError(`${source}, line ${index + 1}: ${quote(line)} is not KEY = value. Correct it.`);
    const startsMessage = field[0] === "CCSDS_OMM_VERS" || (messages.at(-1)?.fields.has(field[0]) ?? true);
    if (startsMessage) messages.push({ line: index + 1, fields: new Map() });
    messages[messages.length - 1].fields.set(...field);
  }
  const rowOf = recordRows(source, "message from line");
  return elementsOfRows(messages.map(({ line, fields }) => rowOf(line, [...fields])));
}
