import { recordRows } from "../input/record.js";
import { elementsNamed, leavesOf, opensXmlElement, parseXml } from "../input/xml.js";
import type { ElementFormat } from "./format.js";
import { elementsOfRows } from "./records.js";

/** One `omm` element, or any number of them in an `ndm`. */
export const OMM_XML: ElementFormat = {
  name: "OMM XML",
  recognises: (text) => opensXmlElement(text, "omm"),
  parse(text, source) {
    const rowOf = recordRows(source, "record");
    const segments = elementsNamed(parseXml(text, source), "OMM").flatMap((message) => {
      const inside = elementsNamed(message, "SEGMENT");
      return inside.length > 0 ? inside : [message];
    });
    return elementsOfRows(segments.map((segment, index) => rowOf(index + 1, leavesOf(segment))));
  },
};
