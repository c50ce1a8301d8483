import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const PAGES = ["README.md", ...readdirSync(`${ROOT}/docs`).map((name) => `docs/${name}`)].filter((path) =>
  path.endsWith(".md"),
);
export const readPage = (page: string): string => readFileSync(`${ROOT}/${page}`, "utf8");

/** A fenced block, with what the comments just above it say. */
export interface Block {
  language: string;
  line: number;
  text: string;
  /** From `<!-- not run: REASON -->`. */
  notRun?: string;
  /** From `<!-- file: NAME -->`: the page's later examples find the block under that name. */
  file?: string;
}

export function blocksOf(markdown: string): Block[] {
  return [...markdown.matchAll(/^((?: *<!--.*-->\n+)*)( *)```(\S*).*\n([\s\S]*?)^\2```$/gm)].map((match) => {
    const [, comments, indent, language, text] = match;
    return {
      language,
      line: markdown.slice(0, match.index + comments.length).split("\n").length,
      text: text.replace(new RegExp(`^${indent}`, "gm"), ""),
      notRun: /<!-- not run: (\S.*?) -->/.exec(comments)?.[1],
      file: /<!-- file: (\S+) -->/.exec(comments)?.[1],
    };
  });
}

/** Every line of a shell block, and the lines after a `$` prompt in any other. */
export function shellLinesOf({ language, text }: Block): string[] {
  const lines = text.replace(/\\\n/g, " ").split("\n");
  if (["sh", "bash", "shell"].includes(language)) return lines.filter((line) => !/^\s*(#|$)/.test(line));
  return lines.filter((line) => line.startsWith("$ ")).map((line) => line.slice(2));
}

export const isScenario = ({ language, text }: Block): boolean =>
  /^ya?ml$/.test(language) || (language === "json" && text.includes('"constellation"'));

export const isProgram = ({ language }: Block): boolean => ["js", "ts", "javascript", "typescript"].includes(language);
