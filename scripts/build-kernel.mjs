// The kernel is embedded as text, so that routing needs no file access and works wherever its module loads.
import { readdirSync, statSync, writeFileSync } from "node:fs";

const OUTPUT = "src/routing/kernel-binary.generated.ts";
const FLAGS = "-O3 --noAssert --enable simd --enable nontrapping-f2i --runtime stub --outFile kernel.wasm".split(" ");

export async function buildKernel() {
  const changedMs = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const sources = [
    "scripts/build-kernel.mjs",
    ...readdirSync("kernel", { recursive: true }).map((name) => `kernel/${name}`),
  ];
  if (sources.every((path) => changedMs(path) < changedMs(OUTPUT))) return;

  const { default: asc } = await import("assemblyscript/asc");
  const { error, stderr } = await asc.main(["kernel/index.ts", ...FLAGS], {
    writeFile: (_name, binary) =>
      writeFileSync(OUTPUT, `export const KERNEL_BASE64: string = "${Buffer.from(binary).toString("base64")}";\n`),
  });
  if (error) throw new Error(`The kernel did not compile:\n${stderr}`);
}
