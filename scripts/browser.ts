// Opens pages as a reader with no network would, for the tests, the benchmark and the README's picture.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { findChromium, INSTALL_ADVICE } from "./chromium.mjs";

export interface Opened {
  page: Page;
  /** Errors that the page threw or logged, and requests that it tried. */
  problems: string[];
}

export function launchChromium(...flags: string[]): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(INSTALL_ADVICE);
  // The flag lets WebGL run on the processor where there is no graphics card.
  return chromium.launch({ executablePath, args: ["--enable-unsafe-swiftshader", ...flags] });
}

export async function openOffline(
  browser: Browser,
  file: string,
  options: BrowserContextOptions = {},
): Promise<Opened> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, ...options, offline: true });
  const url = pathToFileURL(resolve(file)).href;
  const problems: string[] = [];
  page.on("pageerror", (error) => problems.push(String(error)));
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("request", (request) => request.url() !== url && problems.push(`requested ${request.url()}`));
  await page.goto(url);
  return { page, problems };
}

/** Waits until every view of a report shows the state, and the browser has painted it. */
export async function drawn(page: Page, state: number): Promise<void> {
  await page.locator(`.viewport[data-state="${state}"]:visible`).first().waitFor();
  await page.locator(`.viewport:not([data-state="${state}"]):visible`).first().waitFor({ state: "detached" });
  await page.evaluate("new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))");
}

/** The state that the slider stands at, which in a thinned report is not its position. */
export async function stateAskedFor(page: Page): Promise<number> {
  await page.evaluate("new Promise(requestAnimationFrame)");
  return Number(/\d+/.exec((await page.locator("[type=range]").getAttribute("aria-valuetext")) ?? ""));
}
