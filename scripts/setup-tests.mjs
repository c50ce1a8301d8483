// Installs what the tests need beyond npm. With --all, as in .ci/run, a suite that would be skipped is a failure.
import { INSTALL_ADVICE, installChromium } from "./chromium.mjs";

if (!installChromium()) {
  console.error(INSTALL_ADVICE);
  if (process.argv.includes("--all")) process.exit(1);
  console.error("Until then, the tests that open the report are skipped.");
}
