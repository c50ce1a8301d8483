// Just enough of the shell's grammar to find orbweave's commands in a line.

/** One program with its words, and the operator that follows it. The file of a redirection is a part too. */
export interface Part {
  words: string[];
  operator: string;
}

export function partsOf(line: string): Part[] {
  const parts: Part[] = [{ words: [], operator: "" }];
  for (const token of line.match(/#.*|\d?>>?|[|&]{1,2}|[;<]|(?:"[^"]*"|'[^']*'|[^\s"'|&;<>])+/g) ?? []) {
    const last = parts[parts.length - 1];
    if (token.startsWith("#")) break;
    if (/^\d?[|&;<>]/.test(token)) {
      last.operator = token;
      parts.push({ words: [], operator: "" });
    } else last.words.push(token.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
  }
  return parts;
}

/** What the words pass to orbweave, however they start it; null where they do not. */
export function orbweaveWordsOf(words: string[]): string[] | null {
  if (words[0] === "npm")
    return words[1] === "start" && words.includes("--") ? words.slice(words.indexOf("--") + 1) : null;
  const at = words.indexOf("orbweave");
  return at < 0 || ["cd", "git"].includes(words[0]) ? null : words.slice(at + 1);
}

/** A word with a `*` and no space is left for the shell to expand. */
const quoted = (word: string) => (/^[\w*./=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

export const lineOf = (parts: Part[]): string =>
  parts.map(({ words, operator }) => [...words.map(quoted), operator].join(" ")).join(" ");
