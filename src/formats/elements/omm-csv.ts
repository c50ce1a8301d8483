import { findHeader, parseTable } from "../input/table.js";
import type { ElementFormat } from "./format.js";
import { OMM_KEYWORDS, ommEntry } from "./omm.js";

export const OMM_CSV: ElementFormat = {
  name: "OMM CSV",
  // Half the keywords are enough, so that a header with one missing is told which.
  recognises: (text) => (findHeader(text, OMM_KEYWORDS)?.missing ?? OMM_KEYWORDS).length < OMM_KEYWORDS.length / 2,
  parse: (text, source) => ({ entries: parseTable(text, source, OMM_KEYWORDS).map(ommEntry), warnings: [] }),
};
