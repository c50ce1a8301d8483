import type { Site } from "../../model/demand.js";

const WHOLE_NUMBER = /^\d+$/;

/** A name without case, accents or punctuation, so that `sao paulo` finds `São-Paulo`. */
function plain(name: string): string {
  const letters = name.normalize("NFKD").replace(/[\u0300-\u036f'’‘]/g, "");
  return (
    letters
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}]+/gu, " ")
      .trim() || name
  );
}

/** Numbers the sites that share a name, in their order: `Gorakhpur, IN #1`, `Gorakhpur, IN #2`. */
export function withDistinctNames(sites: readonly Site[]): Site[] {
  const keys = sites.map(({ name }) => plain(name));
  const counts = new Map<string, number>();
  const numbers = keys.map((key) => counts.set(key, (counts.get(key) ?? 0) + 1).get(key));
  return sites.map((site, at) =>
    counts.get(keys[at]) === 1 ? site : { ...site, name: `${site.name} #${numbers[at]}` },
  );
}

/** Finds sites by what people call them. */
export class SiteNames {
  private readonly whole: string[];
  private readonly short: string[];

  constructor(readonly sites: readonly Omit<Site, "weight">[]) {
    this.whole = sites.map(({ name }) => plain(name));
    this.short = sites.map(({ name }) => plain(name.replace(/(,| #).*/, "")));
  }

  /** The sites of this name, with or without what follows its comma; failing that, the site at this index. */
  exactly(written: string): number[] {
    const key = plain(written);
    // Where sites are named by numbers, one that names none is a slip and not an index.
    const isIndex = WHOLE_NUMBER.test(written) && !this.short.some((name) => WHOLE_NUMBER.test(name));
    const index = isIndex && Number(written) < this.sites.length ? [Number(written)] : [];
    const found = [this.whole, this.short].map((names) => names.flatMap((name, site) => (name === key ? [site] : [])));
    return found.find((sites) => sites.length > 0) ?? index;
  }

  /** The sites whose names hold these words. */
  holding(written: string): number[] {
    const words = ` ${plain(written)} `;
    return this.whole.flatMap((name, site) => (` ${name} `.includes(words) ? [site] : []));
  }
}
