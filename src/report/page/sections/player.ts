import { formatted, utc } from "../../../metrics/format.js";
import { chartedIn } from "../../../metrics/select.js";
import { shownValue, suffixOf } from "../../../metrics/tables.js";
import { button, el } from "../dom.js";
import { stateTitle } from "../shown-state.js";
import type { Section, Viewer } from "../viewer.js";

/** A plan plays in about this long, within limits on how fast the eye can follow. */
const PLAY_MS = 30_000;
const STEP_RANGE_MS = [120, 700];

function playButton(viewer: Viewer): HTMLButtonElement {
  const { length } = viewer.data.frames;
  const stepMs = Math.max(STEP_RANGE_MS[0], Math.min(STEP_RANGE_MS[1], PLAY_MS / length));
  let timer: number | undefined;
  const advance = () => {
    viewer.choose({ frame: (viewer.choices.frame + 1) % length });
    timer = window.setTimeout(advance, stepMs);
  };
  const toggle = () => {
    const wasPlaying = element.classList.toggle("playing") === false;
    element.textContent = wasPlaying ? "Play" : "Pause";
    if (wasPlaying) window.clearTimeout(timer);
    else advance();
  };
  const element = button("Play", toggle, { class: "play", "aria-keyshortcuts": "Space" });
  element.disabled = length === 1;
  return element;
}

/** Keys work anywhere on the page, except where the focused control has its own use for them. */
function listenToKeys(viewer: Viewer, play: HTMLButtonElement): void {
  document.addEventListener("keydown", (event) => {
    const within = (selector: string) => event.target instanceof Element && event.target.matches(selector);
    if (event.altKey || event.ctrlKey || event.metaKey || event.shiftKey || within("input[type=text]")) return;
    if (within("select") && event.key !== "Escape") return;
    if (event.key === " " && !within("button, summary")) play.click();
    else if (event.key === "ArrowRight") viewer.step(1);
    else if (event.key === "ArrowLeft") viewer.step(-1);
    else if (event.key === "Escape") viewer.pick(null);
    else return;
    event.preventDefault();
  });
}

export const player: Section = (viewer) => {
  const { frames, problem } = viewer.data;
  const play = playButton(viewer);
  const slider = el("input", { type: "range", min: "0", max: String(frames.length - 1), "aria-label": "State" });
  const when = el("span", { class: "when" });
  const stats = el("span", { class: "stats" });
  slider.addEventListener("input", () => viewer.choose({ frame: slider.valueAsNumber }));
  slider.disabled = play.disabled;
  listenToKeys(viewer, play);

  viewer.watch(() => {
    const { wiring, frame } = viewer.shownState;
    const { state } = frame;
    const metrics = frame.metrics[wiring];
    const { unreachable_pairs: cutOff, links_added: added } = metrics;
    const [{ measures }] = chartedIn([viewer.data.summary.plan]);
    const time = utc(problem.constellation.startMs + 1000 * (state + 0.5) * problem.span.stateS);
    slider.valueAsNumber = viewer.choices.frame;
    slider.setAttribute("aria-valuetext", `State ${state}, ${time}`);
    when.replaceChildren(el("b", {}, stateTitle(viewer.shownState)), ` · ${time}`);
    stats.textContent = [
      ...measures.slice(0, 2).flatMap((measure) => {
        const value = shownValue(measure, metrics);
        return value === null ? [] : `${measure.label.toLowerCase()} ${formatted(value)}${suffixOf(measure)}`;
      }),
      cutOff ? `${formatted(cutOff)} pairs cut off` : `${formatted(added ?? 0)} new`,
    ].join(" · ");
  });
  return el("div", { id: "player", class: "dark" }, play, slider, el("p", {}, when, stats));
};
