// The library's surface is promised for ever. To add to it, run `npx vitest run test/library/surface.test.ts --update`.
// A line of surface.txt that goes or narrows breaks somebody's program.
import { join, relative } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import * as library from "../../src/index.js";
import { blocksOf, isProgram, PAGES, ROOT, readPage } from "../docs/pages.js";

const ENTRY = join(ROOT, "dist/index.d.ts");
const EXAMPLES = new Map(
  PAGES.flatMap((page) =>
    blocksOf(readPage(page))
      .filter(isProgram)
      .map(({ line, text }) => [join(ROOT, `${page}-${line}.mts`), text]),
  ),
);

const options = { strict: true, module: ts.ModuleKind.NodeNext, types: [], skipDefaultLibCheck: true, noEmit: true };
const host = ts.createCompilerHost(options);
host.readFile = (path) => EXAMPLES.get(path) ?? ts.sys.readFile(path);
const program = ts.createProgram([ENTRY, ...EXAMPLES.keys()], options, host);
const checker = program.getTypeChecker();

const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(ENTRY)));
const nameOf = (symbol: ts.Symbol) => (exported.find((one) => checker.getAliasedSymbol(one) === symbol) ?? symbol).name;

const isOurs = (symbol?: ts.Symbol) =>
  symbol?.declarations?.some((node) => !program.isSourceFileDefaultLibrary(node.getSourceFile()));
const IN_FULL = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias;

/** The compiler orders a union's words as it happened to meet them, so they are sorted. */
function spelt(type: ts.Type): string {
  if (type.isClassOrInterface()) return nameOf(type.symbol);
  const text = checker.typeToString(type, undefined, IN_FULL);
  return text.replace(/"[^"]*"( \| "[^"]*")+/g, (words) => words.split(" | ").sort().join(" | "));
}

/** A line for each member of each of our named types that can be reached from this one. */
function collect(type: ts.Type, lines: Set<string>, seen: Set<ts.Type>): void {
  if (seen.has(type)) return;
  seen.add(type);
  const inner = [
    ...(type.isUnionOrIntersection() ? type.types : []),
    ...(type.aliasTypeArguments ?? []),
    ...(type.objectFlags & ts.ObjectFlags.Reference ? checker.getTypeArguments(type) : []),
    ...type
      .getCallSignatures()
      .flatMap((call) => [call.getReturnType(), ...call.parameters.map(checker.getTypeOfSymbol)]),
    ...checker.getIndexInfosOfType(type).map((index) => index.type),
  ];
  if (isOurs(type.aliasSymbol)) lines.add(`${type.aliasSymbol.name} = ${spelt(type)}`);
  for (const member of isOurs(type.symbol) ? type.getProperties().filter(isOurs) : []) {
    const value = checker.getTypeOfSymbol(member);
    const optional = member.flags & ts.SymbolFlags.Optional ? "?" : "";
    if (type.isClassOrInterface()) lines.add(`${nameOf(type.symbol)}.${member.name}${optional}: ${spelt(value)}`);
    inner.push(value);
  }
  for (const one of inner) collect(one, lines, seen);
}

test("the exported names and every type that they reach are as listed", async () => {
  const [lines, seen] = [new Set<string>(), new Set<ts.Type>()];
  const values: string[] = [];
  const names = exported.map((alias) => {
    const symbol = checker.getAliasedSymbol(alias);
    const isFunction = symbol.flags & ts.SymbolFlags.Function;
    const type = isFunction ? checker.getTypeOfSymbol(symbol) : checker.getDeclaredTypeOfSymbol(symbol);
    collect(type, lines, seen);
    if (!(symbol.flags & ts.SymbolFlags.Value)) return `export type ${alias.name}`;
    values.push(alias.name);
    return isFunction ? `export function ${alias.name}: ${spelt(type)}` : `export class ${alias.name}`;
  });
  expect(Object.keys(library).sort()).toEqual(values.sort());
  await expect(`${[...names.sort(), "", ...[...lines].sort()].join("\n")}\n`).toMatchFileSnapshot("surface.txt");
  for (const name of values) expect(readPage("docs/library.md")).toContain(`\`${name}`);
});

test("the declarations and the docs' examples type-check, with no other package's types", () => {
  const faults = ts.getPreEmitDiagnostics(program);
  expect(ts.formatDiagnostics(faults, host)).toBe("");
  const files = program.getSourceFiles().filter((file) => !program.isSourceFileDefaultLibrary(file));
  expect(files.map(({ fileName }) => relative(ROOT, fileName)).filter((path) => path.includes("node_modules"))).toEqual(
    [],
  );
  expect(EXAMPLES.size).toBeGreaterThan(2);
});
