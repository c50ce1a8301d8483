import type { SiteNames } from "../../traffic/sites/names.js";
import { suggest } from "../input/suggest.js";
import { quote } from "../input/text.js";

const MAX_CHOICES = 20;

/**
 * The index of the one site meant, or else a sentence that says why there is none. Part of a name is enough only
 * where `partly` says so: a person sees what was found, and a file's reader does not.
 */
export function findSite(names: SiteNames, written: string, partly: boolean): number | string {
  const exact = names.exactly(written);
  const found = exact.length > 0 ? exact : names.holding(written);
  if (found.length === 1 && (partly || exact.length === 1)) return found[0];
  if (found.length > 1) {
    const choices = found.slice(0, MAX_CHOICES).map((site) => {
      const { name, latitudeDeg, longitudeDeg } = names.sites[site];
      return `\n  ${quote(name)} at ${latitudeDeg}, ${longitudeDeg}`;
    });
    const more = found.length > MAX_CHOICES ? `\n  and ${found.length - MAX_CHOICES} more` : "";
    return `${quote(written)} could be ${found.length} sites. Write one of:${choices.join("")}${more}`;
  }
  const short = names.sites.map(({ name }) => name.split(",")[0]);
  const near = found.length === 1 ? short[found[0]] : suggest(written, short);
  const remedy = near ? `Did you mean ${quote(near)}?` : "Check the name, or give a list of sites that has it.";
  return `none of the ${names.sites.length} sites is called ${quote(written)}. ${remedy}`;
}
