import { statSync } from "node:fs";
import { join } from "node:path";
import { drawn, launchChromium, openOffline, stateAskedFor } from "../scripts/browser.js";
import type { Benchmark } from "./harness/bench.js";
import { printTable, printText, yesNo } from "./harness/markdown.js";
import { defaultPlan } from "./harness/reuse.js";
import { scenarioKeys } from "./harness/scenarios.js";

/**
 * The size of a plan's report, and the time from opening it in a new tab, with no network, until it has drawn the
 * globe and the map and then the next state too. The browser's own start is not counted.
 */
export async function benchReport(planDir: string): Promise<{ bytes: number; usableS: number; stepped: boolean }> {
  const file = join(planDir, "report.html");
  const bytes = statSync(file).size;
  const browser = await launchChromium();
  try {
    const { page, problems } = await openOffline(browser, file);
    await drawn(page, 0);
    await page.keyboard.press("ArrowRight");
    const next = await stateAskedFor(page);
    await drawn(page, next);
    const usableS = (await page.evaluate<number>("performance.now()")) / 1000;
    if ((await page.locator(".viewport").count()) < 2) problems.push("the globe was not drawn");
    if (problems.length > 0) throw new Error(`${file}: ${problems.join("; ")}`);
    return { bytes, usableS, stepped: next > 0 };
  } finally {
    await browser.close();
  }
}

export const report: Benchmark = async (bench) => {
  for (const name of ["starlink-550", "starlink-real"]) {
    const { dir, scenario } = await defaultPlan(bench, name, bench.states(scenarioKeys(bench, name).time.states));
    const { bytes, usableS, stepped } = await benchReport(dir);
    printText(`The report of \`${name}\`, ${scenario.states} states, in headless Chromium with no network.`);
    printTable(
      ["Size, MB", "Open and step once, s", "Reached a later state"],
      [[bytes / 1e6, usableS, yesNo(stepped)]],
    );
  }
};
