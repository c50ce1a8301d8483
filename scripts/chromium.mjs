// Finds the browser that the report's tests drive.
import { installLine, onPath } from "./apt.mjs";

export const INSTALL_ADVICE =
  `Chromium is missing. On Debian, run: ${installLine("chromium")}\n` +
  "Elsewhere, set CHROMIUM to the path of Chromium or Chrome.";

/** @returns {string | undefined} */
export function findChromium() {
  return process.env.CHROMIUM || onPath("chromium", "google-chrome", "chromium-browser");
}
