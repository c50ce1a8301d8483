export const EXIT_FAILED = 1;
export const EXIT_BAD_INPUT = 2;

/** A Redis URL typed in the wrong place may be quoted back, and must then lose its password. */
export const withoutPasswords = (text: string): string => text.replace(/\b(rediss?:\/+)\S*@/gi, "$1");

/** Names come from users' files, and must not be able to drive the terminal. */
const printable = (text: string) => withoutPasswords(text).replace(/[^\P{Cc}\n\t]/gu, "?");

/** A result, on standard output. */
export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

/** Progress, a warning or an error, on standard error. */
export function tell(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

/** Prints as fast as the reader takes it, and stops when the reader goes away. */
export async function printStream(chunks: Iterable<string>): Promise<void> {
  for (const chunk of chunks) {
    if (await new Promise((resolve) => process.stdout.write(chunk, resolve))) return;
  }
}
