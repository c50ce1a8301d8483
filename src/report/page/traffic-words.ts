import type { TrafficKind } from "../../model/problem.js";
import type { ReportData } from "../plan/data.js";

/** What the page calls its places on the ground, their mark, and what a link carries. */
const WORDS: Record<TrafficKind, { place: string; mark: string; cross: string; load: string }> = {
  satellites: { place: "city", mark: "City", cross: "No satellite in view", load: "Link load" },
  sites: { place: "site", mark: "Site, sized by demand", cross: "No satellite in view", load: "Load from sites" },
  delivery: { place: "gateway", mark: "Gateway", cross: "Out, or no satellite in view", load: "Gbit/s on a link" },
};

export const wordsOf = ({ traffic }: ReportData) => WORDS[traffic];
