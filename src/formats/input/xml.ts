import { createRequire } from "node:module";
import type * as FastXml from "fast-xml-parser";
import { InputError } from "../../model/errors.js";
import { MAX_NESTING } from "./nesting.js";

/** A parsed document takes some twenty times its size in memory. */
const MAX_XML_CHARACTERS = 64 * 2 ** 20;

/** An element's text, or its children by their names in upper case. */
export type XmlNode = string | { [name: string]: XmlNode[] };

/** Whether the text is XML with such an element near its top, in any namespace. */
export function opensXmlElement(text: string, name: string): boolean {
  return /^\s*</.test(text) && new RegExp(`<(\\w+:)?${name}[\\s>]`, "i").test(text.slice(0, 10_000));
}

/**
 * Attributes are dropped, except on the elements that `keepAttributesOf` names in upper case. There an attribute
 * becomes a child such as "@name", and the element's own text becomes the child "#text".
 */
export function parseXml(text: string, source: string, keepAttributesOf: readonly string[] = []): XmlNode {
  if (text.length > MAX_XML_CHARACTERS) throw new InputError(`${source}: XML may be at most 64 MB. Split the file.`);
  if (/<!DOCTYPE/i.test(text)) throw new InputError(`${source}: XML with a DOCTYPE is not read. Remove it.`);
  // Loaded here, so that no other input waits for it.
  const { XMLParser, XMLValidator }: typeof FastXml = createRequire(import.meta.url)("fast-xml-parser");
  const broken = (where: string, message: string) =>
    new InputError(
      `${where}: the XML is broken (${message.replace(/\s+/g, " ").slice(0, 200)}). If it was cut short, download it again.`,
    );
  const verdict = XMLValidator.validate(text.trimStart());
  if (verdict !== true) throw broken(`${source}, line ${verdict.err.line}`, verdict.err.msg);
  try {
    return new XMLParser({
      parseTagValue: false,
      removeNSPrefix: true,
      ignoreAttributes:
        keepAttributesOf.length === 0 || ((_, path) => !keepAttributesOf.includes(lastNameOf(String(path)))),
      attributeNamePrefix: "@",
      ignorePiTags: true,
      htmlEntities: true,
      maxNestedTags: MAX_NESTING,
      isArray: () => true,
      transformTagName: (name) => name.toUpperCase(),
    }).parse(text);
  } catch (error) {
    const { message } = error as Error;
    throw /nested/i.test(message)
      ? new InputError(`${source}: elements are nested over ${MAX_NESTING} deep.`)
      : broken(source, message);
  }
}

/** The parser gives an element's path as names joined by dots, and the last may still have its namespace prefix. */
const lastNameOf = (path: string): string => path.split(/[.:]/).at(-1)?.toUpperCase() ?? "";

function childrenOf(node: XmlNode): [string, XmlNode][] {
  if (typeof node === "string") return [];
  return Object.entries(node).flatMap(([name, nodes]) => [nodes].flat().map((one): [string, XmlNode] => [name, one]));
}

/** The elements with any of these names, at any depth. */
export function elementsNamed(node: XmlNode, ...wanted: string[]): XmlNode[] {
  return childrenOf(node).flatMap(([name, child]) =>
    wanted.includes(name) ? [child] : elementsNamed(child, ...wanted),
  );
}

/** The name and text of every element, at any depth, that holds only text. */
export function leavesOf(node: XmlNode): [string, string][] {
  return childrenOf(node).flatMap(([name, child]) => (typeof child === "string" ? [[name, child]] : leavesOf(child)));
}
