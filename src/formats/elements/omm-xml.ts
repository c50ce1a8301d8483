import { recordRows } from "../input/record.js";
import { elementsNamed, leavesOf, opensXmlElement, parseXml } from "../input/xml.js";
import type { ElementFormat } from "./format.js";
import { ommEntry } from "./omm.js";

/** One `omm` element, or any number of them in an `ndm`. */
export const OMM_XML: ElementFormat = {
  name: "OMM XML",
  recognises: (text) => opensXmlElement(text, "omm"),
  parse(text, source) {
    const rowOf = recordRows(source, "record");
    const segments = elementsNamed(parseXml(text, source), "SEGMENT");
    return { entries: segments.map((segment, index) => ommEntry(rowOf(index + 1, leavesOf(segment)))), warnings: [] };
  },
};
