/** A column's name without case, spaces or punctuation, so that `Mean Motion` finds `MEAN_MOTION`. */
export const columnKey = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");

/** What a column may stand for, and how headers spell it. */
export interface Role<Unit = number> {
  /** The first is for messages. Where a header has several, the earliest here is read. */
  names: readonly string[];
  /** The units that messages offer. */
  units: readonly string[];
  /** Undefined unless the header's key is the key of this name with a known unit. */
  unitOf(key: string, nameKey: string): Unit | undefined;
}

/** A column as its header spells it, and the unit that the header states. */
export interface Column<Unit = number> {
  name: string;
  unit: Unit;
}

/** Factors to kilometres. A header without a unit is in km: override `""` where it is not. */
export const KM_PER_UNIT = {
  "": 1,
  km: 1,
  m: 0.001,
  ft: 0.0003048,
  kilometers: 1,
  kilometres: 1,
  meters: 0.001,
  metres: 0.001,
  feet: 0.0003048,
};

/** A name followed by a unit, as in `Alt (m)` or `altitude_km`. The unit `""` is that of a name alone. */
export function role(names: readonly string[], units: Record<string, number> = { "": 1 }): Role {
  const byKey = new Map(Object.entries(units).map(([word, unit]) => [columnKey(word), unit]));
  return {
    names,
    units: Object.keys(units).filter(Boolean).slice(0, 3),
    unitOf: (key, nameKey) => (key.startsWith(nameKey) ? byKey.get(key.slice(nameKey.length)) : undefined),
  };
}

export function findColumn<Unit>(header: readonly string[], { names, unitOf }: Role<Unit>): Column<Unit> | undefined {
  const keys = header.map(columnKey);
  for (const nameKey of names.map(columnKey)) {
    for (const [index, key] of keys.entries()) {
      const unit = unitOf(key, nameKey);
      if (unit !== undefined) return { name: header[index], unit };
    }
  }
  return undefined;
}

/** A column that starts with one of the role's names as a whole word, whatever follows, such as `Alt (miles)`. */
export function findNamesake(header: readonly string[], { names }: Role<unknown>): string | undefined {
  const keys = names.map(columnKey).filter((key) => key.length > 1);
  return header.find((cell) => keys.includes(columnKey(cell.trim().split(/[ _([]/, 1)[0])));
}
