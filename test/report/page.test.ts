import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { XMLValidator } from "fast-xml-parser";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { drawn, launchChromium, type Opened, openOffline } from "../../scripts/browser.js";
import { findChromium } from "../../scripts/chromium.mjs";
import { readRecord } from "../../src/formats/plan-folder/read.js";
import { report as drawReport } from "../../src/index.js";
import { Instance } from "../../src/links/instance.js";
import { formatted } from "../../src/metrics/format.js";
import { gridLinksIn } from "../../src/planning/baselines.js";
import type { PlanRecord } from "../../src/planning/plan-record.js";
import { BLIND_COLOUR, LOAD_CLASSES, NEW_COLOUR } from "../../src/report/page/views/colours.js";
import { SEA_COLOUR } from "../../src/report/page/views/ground.js";
import { graphOf, pathsTo } from "../../src/routing/graph.js";
import { scorePlain } from "../../src/routing/satellites/plain.js";
import { linkLengthM, snapshotOf } from "../../src/routing/snapshot.js";
import { walker } from "../support/cli.js";
import { pixelsNear } from "./pixels.js";
import { edit, over, Plans } from "./plans.js";

const MARKUP = "</script><img src=x onerror=alert(1)><!--";
const SLOW = { timeout: 30_000 };
const plans = new Plans();
const msOf = (km: number) => `${(km / 299.792458).toFixed(2)} ms`;

describe.skipIf(!findChromium())("the report, in Chromium with no network (skipped where Chromium is missing)", () => {
  let browser: Browser;
  let opened: Opened;
  let page: Page;
  let record: PlanRecord;
  let report: string;
  const status = () => page.getByRole("status").textContent();
  const linksIn = (state: number) =>
    Int32Array.from(
      record.runs.flatMap(({ a, b, firstState, lastState }) =>
        firstState <= state && state <= lastState ? [a, b] : [],
      ),
    );

  async function saved(name: string, format: "SVG" | "CSV"): Promise<string> {
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      page.getByLabel(`Save ${name} as ${format}`).dispatchEvent("click"),
    ]);
    return readFileSync(await file.path(), "utf8");
  }

  async function goTo(state: number): Promise<void> {
    await page.getByRole("slider").fill(String(state));
    await drawn(page, state);
  }

  /** On a satellite, or halfway to another. */
  async function clickOnMap(satellite: number, state: number, other = satellite): Promise<void> {
    const { positionsEcefKm } = snapshotOf(record.problem, state);
    const [x, y, z] = [0, 1, 2].map(
      (axis) => positionsEcefKm[3 * satellite + axis] + positionsEcefKm[3 * other + axis],
    );
    const { width, height } = await page.locator(".map").boundingBox();
    const position = {
      x: width * (0.5 + Math.atan2(y, x) / 2 / Math.PI),
      y: height * (0.5 - Math.asin(z / Math.hypot(x, y, z)) / Math.PI),
    };
    await page.locator(".map canvas").click({ position });
    await drawn(page, state);
  }

  beforeAll(async () => {
    const outages = [{ satellite: 19, from_s: 900 }];
    const made = await plans.make("plan", walker({}, { name: MARKUP, ...over(4), outages }));
    edit(join(made.dir, "satellites.csv"), (text) => text.replace("S0-P0-1,", `${MARKUP},`));
    [report, record] = [await drawReport(made.dir), await readRecord(made.dir)];
    browser = await launchChromium();
    opened = await openOffline(browser, report, { viewport: { width: 1000, height: 900 } });
    page = opened.page;
    await drawn(page, 0);
  });
  afterEach(() => expect(opened.problems).toEqual([]));
  afterAll(() => browser?.close());

  test("the globe and the map draw the ground and the loads, and mark new links after the first state", async () => {
    for (const state of [0, 1]) {
      await goTo(state);
      for (const view of ["globe", "map"]) {
        expect(await pixelsNear(page, view, SEA_COLOUR)).toBeGreaterThan(2000);
        const counts = await Promise.all(LOAD_CLASSES.map(({ colour }) => pixelsNear(page, view, colour)));
        expect(counts.filter((count) => count > 10).length).toBeGreaterThan(1);
        expect((await pixelsNear(page, view, NEW_COLOUR)) > 0).toBe(state > 0);
      }
    }
    expect(await page.locator(".plot svg").count()).toBe(8);
  });

  test("the keyboard steps, plays and pauses, and the charts follow", async () => {
    await goTo(0);
    await page.getByRole("slider").blur();
    await page.keyboard.press("ArrowRight");
    await drawn(page, 1);
    expect(await page.locator("#spreads").textContent()).toContain(
      `State 1: half of the ${record.states[1].plan.links} links`,
    );
    await page.keyboard.press("ArrowLeft");
    await drawn(page, 0);
    await page.keyboard.press("Space");
    await page.locator(".map[data-state='2']").waitFor();
    await page.keyboard.press("Space");
    expect(await page.locator(".play").textContent()).toBe("Play");
  });

  test("one click shows a satellite's links, and a second the route, with the library's delay in every state", async () => {
    await goTo(1);
    await clickOnMap(1, 1);
    expect(await page.locator("#inspector tbody tr").count()).toBe(linksIn(1).filter((end) => end === 1).length);
    await clickOnMap(13, 1);
    for (const state of [1, 2]) {
      await goTo(state);
      const { distancesM } = pathsTo(graphOf(snapshotOf(record.problem, state), linksIn(state)), 13);
      expect(await status()).toContain(`${MARKUP} to S0-P2-3: ${msOf(distancesM[1] / 1000)} one way`);
    }
  });

  test("names with markup show as text", async () => {
    await page.getByLabel("From", { exact: true }).fill("#1");
    await page.keyboard.press("Enter");
    await expect.poll(() => page.locator(".map .pin").allTextContents(), SLOW).toContain(MARKUP);
    expect(await page.locator("h1").textContent()).toBe(MARKUP);
    expect(await page.title()).toContain(MARKUP);
    expect(await page.locator("img").count()).toBe(0);
  });

  test("the slowest route is the one in states.csv, and the globe turns to a satellite that can then be clicked", async () => {
    await goTo(2);
    await page.getByRole("button", { name: "Slowest route" }).click();
    await expect.poll(status, SLOW).toContain(msOf(record.states[2].plan.max_path_km));
    await page.keyboard.press("Escape");
    await page.getByLabel("From", { exact: true }).fill("s0-p1-2");
    await page.keyboard.press("Enter");
    await drawn(page, 2);
    const pin = await page.locator(".globe .pin").boundingBox();
    await page.getByRole("button", { name: "Clear" }).click();
    await page.mouse.click(pin.x + pin.width / 2, pin.y + pin.height / 2);
    await expect.poll(status, SLOW).toMatch(/^S0-P1-2: \d links/);
  });

  test("an outage that never ends reaches the page", async () => {
    await page.getByLabel("From", { exact: true }).fill("#19");
    await page.keyboard.press("Enter");
    await goTo(3);
    expect(await status()).toBe("S0-P3-4 is out of service in this state");
  });

  test("a plan without sites shows the largest cities only once one is picked", async () => {
    await page.getByRole("button", { name: "Clear" }).click();
    await goTo(0);
    expect(await page.getByLabel("From city").locator("option").count()).toBe(101);
    expect(await pixelsNear(page, "map", BLIND_COLOUR)).toBe(0);
    await page.getByLabel("From city").selectOption("London, GB");
    await expect.poll(status, SLOW).toMatch(/^London, GB/);
    expect(await pixelsNear(page, "map", BLIND_COLOUR)).toBeGreaterThan(0);
  });

  test("a link can be clicked, in the plan and in the grid, which can take its place", async () => {
    await page.getByRole("button", { name: "Clear" }).click();
    const grid = gridLinksIn(new Instance(record.problem), 0);
    const snapshot = snapshotOf(record.problem, 0);
    for (const [name, links] of Object.entries({ Grid: grid, "This plan": linksIn(0) })) {
      await page.getByRole("button", { name, exact: true }).click();
      await clickOnMap(0, 0, 1);
      const [km, load] = [linkLengthM(snapshot, 0, 1) / 1000, scorePlain(snapshot, links).loads[0]].map(formatted);
      expect(await status()).toBe(
        `The link from S0-P0-0 to ${MARKUP}: ${km} km, load ${load}, lasts at least 20 minutes`,
      );
    }
  });

  test("the page follows a dark theme, and its charts are still saved for paper, with their data", async () => {
    const light = await saved("Peak load over time", "SVG");
    await page.emulateMedia({ colorScheme: "dark" });
    expect(await page.evaluate("getComputedStyle(document.documentElement).backgroundColor")).toBe("rgb(13, 19, 31)");
    expect(await saved("Peak load over time", "SVG")).toBe(light);
    expect(XMLValidator.validate(light)).toBe(true);
    for (const text of ["This plan", "Grid", "Peak load", "Time in minutes"])
      expect(light).toContain(`>${text}</text>`);
    expect(await page.locator(":is(.chart, .score):not(:has(.save))").count()).toBe(0);

    const rows = parse(await saved("Worst delay over time", "CSV"), { columns: true, cast: true });
    expect(rows.map((row) => row["Grid: Worst delay, ms"])).toEqual(
      record.states.map(({ grid }) => expect.closeTo(grid.max_path_km / 299.792458, 3)),
    );
    const loads = parse(await saved("Link loads", "CSV"), { columns: true });
    expect(loads).toHaveLength(record.states[0].plan.links);
    expect(loads[0]["Satellite b"]).toBe(MARKUP);
  });

  test("without WebGL, in a narrow window, the map works and nothing overflows", async () => {
    const plain = await launchChromium("--disable-3d-apis");
    try {
      const narrow = await openOffline(plain, report, { viewport: { width: 340, height: 700 } });
      await drawn(narrow.page, 0);
      await narrow.page.getByRole("button", { name: "Slowest route" }).click();
      await narrow.page.keyboard.press("ArrowRight");
      await drawn(narrow.page, 1);
      expect(await narrow.page.locator(".globe").count()).toBe(0);
      expect(await narrow.page.locator("#explorer").textContent()).toContain("needs WebGL");
      expect(await pixelsNear(narrow.page, "map", SEA_COLOUR)).toBeGreaterThan(2000);
      expect(await narrow.page.evaluate("document.documentElement.scrollWidth")).toBe(340);
      expect(narrow.problems).toEqual([]);
    } finally {
      await plain.close();
    }
  });
});
