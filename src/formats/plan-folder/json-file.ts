import type { z } from "zod";
import { InputError } from "../../model/errors.js";
import { readText } from "../input/text.js";

export async function readJson(path: string): Promise<unknown> {
  const text = await readText(path);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(
      `${path}: this is not valid JSON (${(error as Error).message}). Undo the edit, or plan again.`,
    );
  }
}

export function validated<T>(schema: z.ZodType<T>, value: unknown, path: string): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const field = issue.path.length > 0 ? `, ${issue.path.join(".")}` : "";
  throw new InputError(`${path}${field}: ${issue.message.replace(/\.$/, "")}. Undo the edit, or plan again.`);
}
