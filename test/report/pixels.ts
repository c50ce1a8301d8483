import type { Page } from "playwright-core";

/** How many pixels of a canvas are near a colour. */
export function pixelsNear(page: Page, view: string, colour: string): Promise<number> {
  const rgb = [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
  return page.locator(`.${view} canvas`).evaluate((canvas: HTMLCanvasElement, wanted) => {
    const context = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
    context.drawImage(canvas, 0, 0);
    const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
    let count = 0;
    for (let at = 0; at < data.length; at += 4)
      if (wanted.every((value, k) => Math.abs(data[at + k] - value) < 12)) count++;
    return count;
  }, rgb);
}
