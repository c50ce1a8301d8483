import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Browser, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { drawn, launchChromium, type Opened, openOffline } from "../../scripts/browser.js";
import { findChromium } from "../../scripts/chromium.mjs";
import { traceRoute } from "../../src/analysis/route/site-route.js";
import { readPlan, readRecord } from "../../src/formats/plan-folder/read.js";
import { formatted } from "../../src/metrics/format.js";
import { reportHtml } from "../../src/report/document.js";
import { BLIND_COLOUR, GRID_ROUTE_COLOUR, SITE_COLOUR } from "../../src/report/page/views/colours.js";
import { gatherReport } from "../../src/report/plan/gather.js";
import { walker } from "../support/cli.js";
import { pixelsNear } from "./pixels.js";
import { Plans } from "./plans.js";

const MARKUP = "</script><img src=x onerror=alert(1)><!--";
const SITES = `name,lat,lon,weight\nQuito,0,-78,1\n${MARKUP},42,12,1\nPole,85,0,1\n`;
const plans = new Plans();

describe.skipIf(!findChromium())("the report of a plan with sites, in Chromium (skipped where it is missing)", () => {
  let browser: Browser;
  let opened: Opened;
  let page: Page;
  let made: Awaited<ReturnType<typeof plans.make>>;
  const textOf = (selector: string) => page.locator(selector).textContent();

  async function clickOnMap(latitudeDeg: number, longitudeDeg: number): Promise<void> {
    const { width, height } = await page.locator(".map").boundingBox();
    const position = { x: width * (0.5 + longitudeDeg / 360), y: height * (0.5 - latitudeDeg / 180) };
    await page.locator(".map canvas").click({ position });
    await drawn(page, 0);
  }

  beforeAll(async () => {
    writeFileSync(join(plans.dir, "sites.csv"), SITES);
    const demand = { sites: "sites.csv", min_elevation_deg: 15 };
    made = await plans.make("plan", walker({ planes: 6, per_plane: 8, altitude_km: 2000 }, { demand }));
    browser = await launchChromium();
    opened = await openOffline(browser, made.report, { viewport: { width: 1000, height: 900 } });
    page = opened.page;
    await drawn(page, 0);
  });
  afterEach(() => expect(opened.problems).toEqual([]));
  afterAll(() => browser?.close());

  test("the measures between sites lead, and both views mark the sites and the one with no satellite", async () => {
    const { plan, grid } = made.summary.ground;
    expect(await textOf(".headline")).toMatch(/Between the 3 sites/);
    expect(await textOf(".caution")).toContain("67% of the demand between sites");
    expect(await textOf("#summary .score >> nth=1")).toContain(
      `This plan${formatted(plan.mean_delay_ms)} msGrid${formatted(grid.mean_delay_ms)} ms`,
    );
    expect((await page.locator("#over-time h3").allTextContents()).join()).toMatch(
      /^Throughput,Mean delay,95th percentile delay,Demand not served/,
    );
    expect(await textOf("#blind")).toBe("No satellite in view: Pole.");
    for (const view of ["globe", "map"]) {
      for (const colour of [SITE_COLOUR, BLIND_COLOUR]) expect(await pixelsNear(page, view, colour)).toBeGreaterThan(3);
    }
  });

  test("the bounds between sites stand beside the plan and the grid, in the summary and over time", async () => {
    const { bound } = made.summary.metrics;
    expect(await textOf("#summary .score >> nth=0")).toContain(`Bound${formatted(bound.ground_throughput)}`);
    expect(await textOf("#summary .score >> nth=1")).toContain(`Bound${formatted(bound.ground_mean_delay_ms)} ms`);
    for (const at of [0, 1]) expect(await textOf(`#over-time .chart >> nth=${at}`)).toContain("Bound");
  });

  test("two clicks give the route that the command gives, loaded by the sites' demand, in every state", async () => {
    const plan = await readPlan(made.dir);
    const trace = traceRoute(plan, plan.problem.demand.sites.slice(0, 2), 15);
    await clickOnMap(0, -78);
    expect(await textOf("[role=status]")).toMatch(/^Quito: \d satellites? at 15° or more/);
    await clickOnMap(42, 12);
    let gridPixels = 0;
    for (const { state, plan: ours, grid } of trace.states) {
      await page.getByRole("slider").fill(String(state));
      await drawn(page, state);
      const [planMs, gridMs, fibreMs] = [ours.roundTripMs, grid.roundTripMs, trace.fibreRoundTripMs].map((ms) =>
        ms.toFixed(1),
      );
      expect(await textOf("#trip")).toContain(`This plan${planMs} msGrid${gridMs} msFibre${fibreMs} ms`);
      const names = ours.satellites.map((satellite) => plan.problem.constellation.satellites[satellite].name);
      expect(await page.locator("#inspector tbody th").allTextContents()).toEqual([...names, MARKUP]);
      // The pair has a third of the demand, and is the only one served.
      const loads = await page.locator("#inspector tbody td:nth-child(4)").allTextContents();
      expect(loads).toEqual(["", ...names.slice(1).map(() => "0.333"), ""]);
      gridPixels += await pixelsNear(page, "map", GRID_ROUTE_COLOUR);
    }
    expect(gridPixels).toBeGreaterThan(20);
    expect(await page.locator("img").count()).toBe(0);
  });

  test("a pair chosen from the lists says why it has no route", async () => {
    await page.getByLabel("From site").selectOption(MARKUP);
    await page.getByLabel("To site").selectOption("Pole");
    await expect
      .poll(() => textOf("[role=status]"), { timeout: 30_000 })
      .toContain(`${MARKUP} to Pole: no route in this state, as Pole has no satellite in service at 15° or more`);
    expect(await textOf("#trip")).toContain("This planno routeGridno route");
  });

  test("a front with objectives of its own has an axis for each", async () => {
    const record = await readRecord(made.dir);
    const [point] = record.fronts[0];
    record.fronts[0] = [
      [3, 40, 5],
      [1, 60, 7],
      [2, 45, 6],
    ].map(([mean_stretch, mean_delay_ms, mean_hops], at) => ({
      ...point,
      chosen: at === 2,
      objectives: { mean_stretch, mean_delay_ms, mean_hops },
    }));
    writeFileSync(made.report, reportHtml(await gatherReport(record)));
    await page.reload();
    const chart = page.locator("#spreads .chart").first();
    const rings = chart.locator("circle");
    await rings.first().waitFor();
    expect(await chart.textContent()).toMatch(/Mean stretch.*Mean delay, ms.*Mean hops/s);
    const xs = await rings.evaluateAll((all) => all.map((ring) => Number(ring.getAttribute("cx"))));
    const shares = xs.map((x) => (x - Math.min(...xs)) / (Math.max(...xs) - Math.min(...xs)));
    expect(shares).toEqual([0, 1, 1, 1, 0, 0, 0.5, 0.25, 0.5].map((share) => expect.closeTo(share)));
  });
});
