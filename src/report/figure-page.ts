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
  /** For tables that may be long. */
  figuresFirst?: boolean;
}

function figureHtml({ file, title, caption, svg }: Figure): string {
  const link = `<a href="${escaped(file)}">${escaped(file)}</a>`;
  return `<figure class="card"><figcaption>${tag("h3", title)}<p class="caption">${escaped(caption)} ${link}</p></figcaption>${svg}</figure>`;
}

/** A page of tables and figures, which needs neither a script nor the files beside it. */
export function figurePageHtml(page: FigurePage): string {
  const { title, facts, headline, cautions, tables, figures } = page;
  const header = [
    `<div class="title">${tag("h1", title)}${tag("p", facts.join(" · "))}</div>`,
    tag("p", headline, "headline"),
    ...cautions.map((text) => tag("p", text, "caution")),
  ];
  const gallery = `${tag("h2", "Figures")}<div class="gallery">${figures.map(figureHtml).join("\n")}</div>`;
  const parts = figures.length === 0 ? [tables] : page.figuresFirst ? [gallery, tables] : [tables, gallery];
  return htmlDocument(
    title,
    `<main><header>${header.join("")}</header>\n${parts.join("\n")}</main>\n<footer>${madeBy()}</footer>`,
  );
}

export const svgFiles = (figures: Figure[]): Record<string, string> =>
  Object.fromEntries(figures.map(({ file, svg }) => [file, svg]));
