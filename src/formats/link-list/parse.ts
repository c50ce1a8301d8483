import type { LinkRun } from "../../links/link-runs.js";
import { InputError } from "../../model/errors.js";
import type { Row } from "../../planning/plan.js";
import { parseNumber } from "../input/number.js";
import { findHeader, parseTable } from "../input/table.js";
import { quote } from "../input/text.js";
import { LINK_COLUMNS, linkRunOf } from "../plan-folder/tables/links-table.js";

const FORMS = `two satellite indices, as in Hypatia's isls.txt, or a header with ${LINK_COLUMNS.join(", ")}`;
const ENDS = ["a", "b"];

export interface LinkFile {
  /** As they are written. A link without states lasts until `Infinity`. */
  runs: Row<LinkRun>[];
  /** Whether the file says in which states its links are up. */
  hasStates: boolean;
}

const always = (line: number, a: number, b: number): Row<LinkRun> => ({
  line,
  a,
  b,
  firstState: 0,
  lastState: Infinity,
});

/** Our links.csv, a table with the columns a and b, Hypatia's isls.txt, or SNS3's with its count on the first line. */
export function parseLinkList(text: string, source: string): LinkFile {
  const lacking = findHeader(text, LINK_COLUMNS)?.missing ?? LINK_COLUMNS;
  const hasStates = !lacking.includes("first_state") || !lacking.includes("last_state");
  const runs = hasStates
    ? parseTable(text, source, LINK_COLUMNS).map(linkRunOf)
    : lacking.some((column) => ENDS.includes(column))
      ? parsePairs(text, source)
      : parseEnds(text, source);
  if (runs.length > 0) return { runs, hasStates };
  const seen = text.trim() ? `starts ${quote(text)}` : "is empty";
  throw new InputError(`${source}: there are no links; the file ${seen}. Each line needs ${FORMS}.`);
}

function parseEnds(text: string, source: string): Row<LinkRun>[] {
  return parseTable(text, source, ENDS).map((row) => {
    const timed = ["state", "time", "time_s", "start_s", "start"].find((column) => row.text(column));
    if (timed) throw row.error(`${timed} cannot say when a link is up. Give first_state and last_state.`);
    return always(row.line, row.integer("a"), row.integer("b"));
  });
}

function parsePairs(text: string, source: string): Row<LinkRun>[] {
  const runs: Row<LinkRun>[] = [];
  let counted: { line: number; links: number } | undefined;
  for (const [index, written] of text.split("\n").entries()) {
    const cells = written
      .split("#", 1)[0]
      .split(/[\s,;|"]+/)
      .filter(Boolean);
    const numbers = cells
      .map(parseNumber)
      .filter((value) => value !== null && Number.isSafeInteger(value))
      .map(Number);
    const isAtTop = runs.length === 0 && !counted;
    // Words above the links are a title or a header.
    if (cells.length === 0 || (isAtTop && !/^[-+]?\d/.test(cells[0]))) continue;
    if (cells.length === 2 && numbers.length === 2) runs.push(always(index + 1, numbers[0], numbers[1]));
    else if (isAtTop && cells.length === 1 && numbers.length === 1) counted = { line: index + 1, links: numbers[0] };
    else throw new InputError(`${source}, line ${index + 1}: ${quote(written)} is not a link. A line needs ${FORMS}.`);
  }
  if (!counted || counted.links === runs.length) return runs;
  throw new InputError(
    `${source}, line ${counted.line}: this counts ${counted.links} links, but ${runs.length} follow. Restore them, or correct it.`,
  );
}
