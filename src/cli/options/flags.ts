const IRREGULAR: Record<string, string> = {
  failIds: "fail-id",
  demandMap: "grid",
  shares: "lose",
  offeredGbps: "offered-gbps",
};

/** The flag that sets an option of the library: its name without the unit, in lower case with hyphens. */
export function flagOf(name: string): string {
  const words = name.replace(/(S|Km|Deg|Gbps|Percent)$/, "").replace(/[A-Z]/g, "-$&");
  return `--${IRREGULAR[name] ?? words.toLowerCase()}`;
}
