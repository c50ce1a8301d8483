// Bundles the report's page with its libraries, so that writing a report needs none of them installed.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { feature } from "topojson-client";

const BUNDLE = "dist/report/bundle";
const ATLAS = "node_modules/world-atlas";

function noticeOf(folder) {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} has no licence file, so it cannot be bundled.`);
  return `${name} ${version}\n\n${readFileSync(`${folder}/${file}`, "utf8").replaceAll("\r", "").trim()}\n`;
}

/** The coastlines as a module, to a hundredth of a degree, for the page and the figures alike. */
export function buildLand() {
  const atlas = JSON.parse(readFileSync(`${ATLAS}/land-110m.json`, "utf8"));
  const { geometry } = feature(atlas, atlas.objects.land).features[0];
  const json = JSON.stringify(geometry, (_, value) => (typeof value === "number" ? Number(value.toFixed(2)) : value));
  writeFileSync(
    "src/report/land.generated.ts",
    `/* ${noticeOf(ATLAS)}*/\nexport const LAND: { type: "MultiPolygon"; coordinates: number[][][][] } = JSON.parse('${json}');\n`,
  );
}

export async function buildPage() {
  const { metafile } = await build({
    entryPoints: { page: "src/report/page/main.ts", styles: "src/report/page/styles/page.css" },
    outdir: BUNDLE,
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2023",
    // satellite.js loads these only for its bulk propagator, which nothing here calls.
    external: ["#wasm-single-thread", "#wasm-multi-thread"],
    // Each library's whole licence goes into the page instead.
    legalComments: "none",
    metafile: true,
    logLevel: "warning",
  });
  if (/<!--|<\/script/i.test(readFileSync(`${BUNDLE}/page.js`, "utf8"))) {
    throw new Error("The page's script holds markup that would end it early inside an HTML file.");
  }
  const folders = Object.entries(metafile.outputs[`${BUNDLE}/page.js`].inputs).flatMap(
    ([path, { bytesInOutput }]) => (bytesInOutput > 0 && /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0]) || [],
  );
  const notices = [".", ATLAS, ...new Set(folders)].map(noticeOf).sort();
  writeFileSync(`${BUNDLE}/licences.txt`, notices.join(`\n${"-".repeat(40)}\n\n`));
}
