import { dirname } from "node:path";
import { expect, test } from "vitest";
import { decodeText, readText } from "../../../src/formats/input/text.js";
import { inputFiles } from "../../support/input-files.js";

const TEXT = "name\nØrsted – 1\n";

test.each<[string, Uint8Array]>([
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${TEXT}`)],
  ["UTF-16 LE", Buffer.from(`\uFEFF${TEXT}`, "utf16le")],
  ["UTF-16 BE", Buffer.from(`\uFEFF${TEXT}`, "utf16le").swap16()],
  ["UTF-16 without a mark", Buffer.from(TEXT, "utf16le")],
  ["Windows-1252", Buffer.from(TEXT.replace("–", "\x96"), "latin1")],
  ["CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
  ["CR CR LF", Buffer.from(TEXT.replaceAll("\n", "\r\r\n"))],
  ["CR", Buffer.from(TEXT.replaceAll("\n", "\r"))],
])("%s gives the same text", (_, bytes) => {
  expect(decodeText(bytes, "a.csv")).toBe(TEXT);
});

test("a file that cannot be read is refused with the cause", async () => {
  const path = inputFiles({ "a.zip": Buffer.from("PK\x03\x04\0\0 and so on") });
  await expect(readText(path)).rejects.toThrow(/a\.zip: this is not a text file/);
  await expect(readText(path, 4)).rejects.toThrow(/over the limit/);
  await expect(readText(`${path}x`)).rejects.toThrow(/no such file/);
  await expect(readText(dirname(path))).rejects.toThrow(/is a folder/);
});

test("a file of too many lines is refused", () => {
  expect(() => decodeText(Buffer.alloc(20_000_001, "\n"), "blank")).toThrow(/limit of 20000000 lines/);
});
