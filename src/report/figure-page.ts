import { htmlDocument, madeBy } from "./document.js";
import { escaped, tag } from "./markup.js";

export interface Figure {
  file: string;
  title: string;
  caption: string;
  svg: string;
}

export interface FigurePage {
  title: string;
  facts: string[];
  headline: string;
  cautions: string[];
  /** Markup. */
  tables: string;
  figures: Figure[];
}

function figureHtml({ file, title, caption, svg }: Figure): string {
  const link = `<a href="${escaped(file)}">${escaped(file)}</a>`;
  return `<figure class="card"><figcaption>${tag("h3", title)}<p class="caption">${escaped(caption)} ${link}</p></figcaption>${svg}</figure>`;
}

/** A page of tables and figures, which needs neither a script nor the files beside it. */
export function figurePageHtml({ title, facts, headline, cautions, tables, figures }: FigurePage): string {
  const header = [
    `<div class="title">${tag("h1", title)}${tag("p", facts.join(" · "))}</div>`,
    tag("p", headline, "headline"),
    ...cautions.map((text) => tag("p", text, "caution")),
  ];
  const gallery = `${tag("h2", "Figures")}<div class="gallery">${figures.map(figureHtml).join("\n")}</div>`;
  return htmlDocument(
    title,
    `<main><header>${header.join("")}</header>\n${tables}\n${gallery}</main>\n<footer>${madeBy()}</footer>`,
  );
}

export const svgFiles = (figures: Figure[]): Record<string, string> =>
  Object.fromEntries(figures.map(({ file, svg }) => [file, svg]));
