import { statSync } from "node:fs";
import { join } from "node:path";
import { drawn, launchChromium, openOffline, stateAskedFor } from "../scripts/browser.js";

/**
 * The size of a plan's report, and the time from opening it in a new tab, with no network, until it has drawn the
 * globe and the map and then the next state too. The browser's own start is not counted.
 */
export async function benchReport(planDir: string): Promise<{ bytes: number; usableS: number }> {
  const file = join(planDir, "report.html");
  const bytes = statSync(file).size;
  const browser = await launchChromium();
  try {
    const { page, problems } = await openOffline(browser, file);
    await drawn(page, 0);
    await page.keyboard.press("ArrowRight");
    await drawn(page, await stateAskedFor(page));
    const usableS = (await page.evaluate<number>("performance.now()")) / 1000;
    if ((await page.locator(".viewport").count()) < 2) problems.push("the globe was not drawn");
    if (problems.length > 0) throw new Error(`${file}: ${problems.join("; ")}`);
    return { bytes, usableS };
  } finally {
    await browser.close();
  }
}
