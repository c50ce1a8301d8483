// Lists with no header: Hypatia's isls.txt, SNS3's with its count on the first line, and NetworkX's edge lists.
import type { LinkRun } from "../../links/link-runs.js";
import { InputError } from "../../model/errors.js";
import type { Row } from "../../planning/plan.js";
import { parseNumber } from "../input/number.js";
import { quote } from "../input/text.js";
import { unusedWarnings } from "../input/unused.js";
import { LINK_COLUMNS } from "../plan-folder/tables/links-table.js";
import { ALWAYS, isAboutTime } from "./states.js";

export const LINK_FORMS = `two satellite indices, as in Hypatia's isls.txt, or a header with ${LINK_COLUMNS.join(", ")}`;
const ADD_HEADER = "Add a header, such as a,b,length_km or state,a,b.";

const isWhole = (cell: string) => Number.isSafeInteger(parseNumber(cell));

export function parseEdgeList(text: string, source: string): { runs: Row<LinkRun>[]; warnings: string[] } {
  const refuse = (line: number, why: string) => new InputError(`${source}, line ${line}: ${why}`);
  const runs: Row<LinkRun>[] = [];
  const keys = new Set<string>();
  let counted: { line: number; links: number } | undefined;
  let width = 0;
  let wordsAbove = 0;
  let hasFractions = false;
  for (const [index, written] of text.split("\n").entries()) {
    const [bare, data = ""] = written.split("#", 1)[0].split("{", 2);
    const cells = bare.split(/[\t;|]/.test(bare) ? /[\s;|"]+/ : /[\s,;|"]+/).filter(Boolean);
    const line = index + 1;
    const isAtTop = runs.length === 0 && !counted;
    if (cells.length === 0) continue;
    // Words above the links are a title or a header.
    if (isAtTop && !/^[-+]?\d/.test(cells[0])) wordsAbove = cells.length;
    else if (isAtTop && cells.length === 1 && isWhole(cells[0]))
      counted = { line, links: Number(parseNumber(cells[0])) };
    else if (cells.length >= 2 && cells.length === (width || cells.length) && cells.slice(0, 2).every(isWhole)) {
      runs.push({ line, a: Number(parseNumber(cells[0])), b: Number(parseNumber(cells[1])), ...ALWAYS });
      width = cells.length;
      hasFractions ||= cells.slice(2).some((cell) => !/^[-+]?\d+$/.test(cell));
      for (const [, key] of data.matchAll(/['"](\w{1,60})['"]:/g)) keys.add(key);
    } else throw refuse(line, `${quote(written)} is not a link. A line needs ${LINK_FORMS}.`);
  }
  if (counted && counted.links !== runs.length) {
    throw refuse(
      counted.line,
      `this counts ${counted.links} links, but ${runs.length} follow. Restore them, or correct it.`,
    );
  }
  const timed = [...keys].find(isAboutTime);
  if (timed)
    throw new InputError(
      `${source}: the key ${timed} may say when a link is up. Give a table with ${LINK_COLUMNS.join(", ")}.`,
    );
  // Where another column holds a state or a time, the first two repeat, or are not two satellites.
  const arePairs = new Set(runs.map(({ a, b }) => a !== b && `${a} ${b}`)).add(false).size === runs.length + 1;
  if (width > 2 && (!arePairs || wordsAbove === width || (width > 3 && !hasFractions))) {
    throw refuse(runs[0].line, `it is not plain what these ${width} columns hold. ${ADD_HEADER}`);
  }
  const extra = `${source}: the first two columns are read as satellites, and ${width > 3 ? `columns 3 to ${width} are` : "column 3 is"} not used. To say otherwise, add a header.`;
  return { runs, warnings: [...(width > 2 ? [extra] : []), ...unusedWarnings(source, "key", keys)] };
}
