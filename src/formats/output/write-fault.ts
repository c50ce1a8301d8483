import { InputError, PlanError } from "../../model/errors.js";

const BAD_PATHS: Record<string, string> = {
  EACCES: "permission was denied",
  EPERM: "permission was denied",
  EROFS: "the disk is read-only",
  ENOTDIR: "part of the path is a file",
  EEXIST: "part of the path is a file",
  EISDIR: "it is a folder",
  ENOENT: "the path does not exist",
  ENAMETOOLONG: "the name is too long",
};

/** Puts the system's refusal to write `path` in plain words. Any other error is returned as it is. */
export function explainWriteFault(error: unknown, path: string, remedy?: string): unknown {
  const code = (error instanceof Error && (error as NodeJS.ErrnoException).code) || "";
  const usual = code === "EROFS" ? "Choose a path on another disk." : "Choose another path.";
  if (code in BAD_PATHS) return new InputError(`Cannot write ${path}: ${BAD_PATHS[code]}. ${remedy ?? usual}`);
  if (code === "ENOSPC" || code === "EDQUOT") {
    return new PlanError(`Cannot write ${path}: the disk is full. Free some space, or choose another path.`);
  }
  return error;
}
