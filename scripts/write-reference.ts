// Rewrites docs/reference.md: npm run docs:reference
import { writeFileSync } from "node:fs";
import { referenceMarkdown } from "./reference.js";

writeFileSync(new URL("../docs/reference.md", import.meta.url), referenceMarkdown());
console.log("Wrote docs/reference.md.");
