import { alpha5ToNumber } from "satellite.js";

/** Digits or Alpha-5 (`A0000` is 100000) as one decimal spelling, so that a satellite has one id in every format. */
export function parseCatalogueNumber(text: string): string | null {
  const written = text.trim().toUpperCase();
  if (/^\d{1,15}(\.0+)?$/.test(written)) return String(Number(written));
  return /^[A-HJ-NP-Z]\d{4}$/.test(written) ? String(alpha5ToNumber(written)) : null;
}
