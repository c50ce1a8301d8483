import type { PointPx } from "./view.js";

export interface Gestures {
  drag(byPx: PointPx): void;
  /** About the view's centre where no point is given. */
  zoom(factor: number, aboutPx?: PointPx): void;
  click(atPx: PointPx): void;
  /** Null when the pointer leaves. */
  hover(atPx: PointPx | null): void;
}

export const ZOOM_STEP = 1.6;
/** A hand that moves less than this meant to click. */
const STEADY_PX = 5;
const KEY_STEPS_PX: Record<string, PointPx> = {
  ArrowLeft: [40, 0],
  ArrowRight: [-40, 0],
  ArrowUp: [0, 40],
  ArrowDown: [0, -40],
};

export function listenToGestures(canvas: HTMLCanvasElement, on: Gestures): void {
  const at = ({ offsetX, offsetY }: MouseEvent): PointPx => [offsetX, offsetY];
  let held: { lastPx: PointPx; dragged: boolean } | null = null;

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button !== 0 || !event.isPrimary) return;
    canvas.setPointerCapture(event.pointerId);
    held = { lastPx: at(event), dragged: false };
  });
  canvas.addEventListener("pointermove", (event) => {
    if (!held || !event.isPrimary) return on.hover(at(event));
    const byPx: PointPx = [event.offsetX - held.lastPx[0], event.offsetY - held.lastPx[1]];
    if (!held.dragged && Math.hypot(...byPx) < STEADY_PX) return;
    held = { lastPx: at(event), dragged: true };
    on.drag(byPx);
  });
  canvas.addEventListener("pointerup", (event) => {
    if (held && !held.dragged) on.click(at(event));
  });
  canvas.addEventListener("lostpointercapture", () => {
    held = null;
  });
  canvas.addEventListener("pointerleave", () => on.hover(null));
  // The bare wheel is left to scroll the page. A pinch on a touchpad comes as the wheel with Ctrl.
  canvas.addEventListener(
    "wheel",
    (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      on.zoom(ZOOM_STEP ** Math.max(-1, Math.min(1, -event.deltaY / 50)), at(event));
    },
    { passive: false },
  );
  canvas.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.shiftKey && event.key in KEY_STEPS_PX) on.drag(KEY_STEPS_PX[event.key]);
    else if (event.key === "+" || event.key === "=") on.zoom(ZOOM_STEP);
    else if (event.key === "-") on.zoom(1 / ZOOM_STEP);
    else return;
    event.preventDefault();
  });
}
