export const EXPORT_FORMATS = ["positions", "schedule"] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** An option that the format has no use for is refused. */
export interface ExportOptions {
  format: ExportFormat;
  /** The file to write, or the folder for a format of several files. */
  out: string;
  /** Replaces what is at `out`. */
  force?: boolean;
  /** The time between positions. */
  stepS?: number;
  /** Aborting leaves `out` as it was. */
  signal?: AbortSignal;
}

export interface ExportResult {
  format: ExportFormat;
  /** The path of every file written. */
  files: string[];
  /** Where the export says less than the plan, or rests on an assumption. */
  warnings: string[];
}
