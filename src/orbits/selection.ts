/** Which satellites to plan. A satellite must pass every test that is given; ranges include their ends. */
export interface Selection {
  /** Any one must match, in any case: as part of the name or, if it has a `*`, as a pattern for all of it. */
  names?: string[];
  altitudeKm?: [number, number];
  inclinationDeg?: [number, number];
}

/** Why the selection leaves a satellite out, or null if it takes it. */
export function whyNotSelected(
  { names, altitudeKm, inclinationDeg }: Selection,
  satellite: { name: string; altitudeKm: number; inclinationDeg: number },
): string | null {
  const outside = (value: number, [min, max]: [number, number]) => value < min || value > max;
  if (names && !names.some((pattern) => matchesName(satellite.name.toUpperCase(), pattern.toUpperCase()))) {
    return `its name does not match ${names.join(" or ")}`;
  }
  if (altitudeKm && outside(satellite.altitudeKm, altitudeKm)) {
    return `its altitude of ${satellite.altitudeKm.toFixed(1)} km is outside ${altitudeKm.join(" to ")} km`;
  }
  if (inclinationDeg && outside(satellite.inclinationDeg, inclinationDeg)) {
    return `its inclination of ${satellite.inclinationDeg}° is outside ${inclinationDeg.join("° to ")}°`;
  }
  return null;
}

/** Not a regular expression, which could backtrack for ever on a pattern with many stars. */
export function matchesName(name: string, pattern: string): boolean {
  const [first, ...middle] = pattern.split("*");
  const last = middle.pop();
  if (last === undefined) return name.includes(first);
  let at = first.length;
  for (const part of middle) {
    const found = name.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return name.startsWith(first) && name.slice(at).endsWith(last);
}
