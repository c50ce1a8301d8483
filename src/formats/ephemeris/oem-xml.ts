import { recordRows } from "../input/record.js";
import { elementsNamed, leavesOf, opensXmlElement, parseXml } from "../input/xml.js";
import type { EphemerisFormat } from "./format.js";
import { joinFiles, oemSegment } from "./oem.js";

export const OEM_XML: EphemerisFormat = {
  name: "OEM XML",
  recognises: (text) => opensXmlElement(text, "oem"),
  parse(text, source, stem) {
    const files = elementsNamed(parseXml(text, source), "SEGMENT").map((segment, index) => {
      const meta = recordRows(source, "segment")(index + 1, elementsNamed(segment, "METADATA").flatMap(leavesOf));
      const rowOf = recordRows(`${source}, segment ${index + 1}`, "record");
      const states = elementsNamed(segment, "STATEVECTOR").map((state, at) => rowOf(at + 1, leavesOf(state)));
      return oemSegment(meta, states, source, stem);
    });
    return joinFiles(files);
  },
};
