import { distance } from "fastest-levenshtein";

/** The known word that `written` most likely meant: a slip of a few letters, or the same word with another ending. */
export function suggest(written: string, known: readonly string[]): string | null {
  const plain = (word: string) => word.toLowerCase().replace(/[^a-z0-9_]/g, "");
  const stem = (word: string) => plain(word).replace(/_[a-z]+$/, "");
  const word = plain(written).slice(0, 64);
  const [nearest] = known
    .map((candidate) => ({ candidate, edits: distance(word, plain(candidate)) }))
    .sort((a, b) => a.edits - b.edits);
  if (nearest && nearest.edits <= Math.ceil(word.length / 3)) return nearest.candidate;
  if (word.length < 3) return null;
  return known.find((candidate) => plain(candidate).startsWith(word) || stem(candidate) === stem(word)) ?? null;
}
