// Installs the locked dependencies unless they are there already. Uses nothing but Node and npm.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

/**
 * This may run inside another npm command, whose settings it would inherit, such as --global. No dependency needs an
 * install script, and our own `prepare` would only come back here.
 */
const FLAGS =
  "--prefix . --global=false --location=project --dry-run=false --include=dev --ignore-scripts --no-save --no-audit --no-fund";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

function checkNode() {
  const least = readJson("package.json").engines.node.replace(">=", "");
  if (process.versions.node.localeCompare(least, "en", { numeric: true }) >= 0) return;
  console.error(`orbweave needs Node ${least} or newer, and this is ${process.versions.node}. See https://nodejs.org.`);
  process.exit(1);
}

function isInstalled() {
  // npm writes this record last, so an install that was cut short does not count.
  const record = "node_modules/.package-lock.json";
  if (!existsSync(record)) return false;
  const installed = readJson(record).packages;
  return Object.entries(readJson("package-lock.json").packages).every(
    ([path, locked]) => path === "" || locked.optional || installed[path]?.version === locked.version,
  );
}

checkNode();
if (!isInstalled()) {
  console.error("Installing dependencies...");
  // npm's output goes to standard error, which leaves standard output to the command that follows.
  const { status } = spawnSync(`npm install ${FLAGS}`, {
    shell: true,
    stdio: ["ignore", 2, 2],
  });
  if (status !== 0) {
    console.error("The dependencies could not be installed. Check that the npm registry is reachable, then try again.");
    process.exit(1);
  }
}
