// Retakes the README's picture from a plan folder: npm run docs:picture -- DIR
import { join, resolve } from "node:path";
import { drawn, launchChromium, openOffline, stateAskedFor } from "./browser.js";

const PICTURE = "docs/report.png";

const [dir] = process.argv.slice(2);
if (!dir) {
  console.error("Name a plan folder: npm run docs:picture -- DIR");
  process.exit(2);
}
const browser = await launchChromium();
try {
  const { page, problems } = await openOffline(browser, resolve(process.env.INIT_CWD ?? ".", join(dir, "report.html")));
  await drawn(page, 0);
  // The first state has no new links to show, so the picture is of the middle one.
  const slider = page.getByRole("slider");
  await slider.fill(String(Math.ceil(Number(await slider.getAttribute("max")) / 2)));
  await slider.blur();
  await drawn(page, await stateAskedFor(page));
  if (problems.length > 0) throw new Error(problems.join("\n"));
  const box = await page.locator("#inspector").boundingBox();
  const clip = { x: 0, y: 0, width: 1440, height: (box?.y ?? 0) + (box?.height ?? 0) + 20 };
  await page.screenshot({ path: PICTURE, fullPage: true, clip });
  console.log(`Wrote ${PICTURE}.`);
} finally {
  await browser.close();
}
