export const EXPORT_FORMATS = [
  "hypatia",
  "sns3",
  "ion",
  "hdtn",
  "czml",
  "graphml",
  "geojson",
  "tle",
  "omm",
  "routes",
  "positions",
  "schedule",
] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** An option that the format has no use for is refused. */
export interface ExportOptions {
  format: ExportFormat;
  /** The file to write; for `hypatia` and `sns3`, the folder. */
  out: string;
  /** Replaces what an export would otherwise refuse to overwrite. */
  force?: boolean;
  /** Only this state, counted from 0. */
  state?: number;
  /** For `positions` and `czml`: the time between positions. */
  stepS?: number;
  /** For `ion` and `hdtn`: every link's rate, in place of the plan's capacities. */
  rateGbps?: number;
  /** For `hypatia`: the ground stations, as `cities:N`, `cities-gdp:N` or a file's path. */
  sites?: string;
  /** For `hypatia`: how high a satellite must be for a ground station to reach it. */
  minElevationDeg?: number;
  /** Aborting leaves `out` as it was. */
  signal?: AbortSignal;
  /** Called as the folders of `hypatia` and `sns3`, or the destinations of `routes`, are finished. */
  onProgress?: (fractionDone: number) => void;
}

export interface ExportResult {
  format: ExportFormat;
  /** The path of every file written. */
  files: string[];
  /** Where the export says less than the plan, or rests on an assumption. */
  warnings: string[];
}
