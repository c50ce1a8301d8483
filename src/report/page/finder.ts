import type { Satellite } from "../../orbits/constellation.js";
import { el } from "./dom.js";
import type { Viewer } from "./viewer.js";

const MAX_SUGGESTIONS = 12;

/** Names repeat in real catalogues, so the index is part of the label. */
const labelOf = ({ name, id }: Satellite, index: number): string => `${name || id} #${index}`;

/** The satellites that a text may mean: by whole name or id, else by "#index", else by part of a label. */
export function findSatellites(satellites: Satellite[], typed: string): number[] {
  const text = typed.trim().toLowerCase();
  const where = (fits: (satellite: Satellite, index: number) => boolean) =>
    [...satellites.keys()].filter((index) => fits(satellites[index], index));
  const exact = where(({ name, id }) => name.toLowerCase() === text || id.toLowerCase() === text);
  if (exact.length > 0) return exact;
  const index = Number(/#(\d+)$/.exec(text)?.[1]);
  return index < satellites.length ? [index] : where((one, at) => labelOf(one, at).toLowerCase().includes(text));
}

/** A field that selects one end by name, for those who cannot, or would rather not, hit a dot. */
export function finder(viewer: Viewer, end: 0 | 1): HTMLElement {
  const { satellites } = viewer.data.problem.constellation;
  const chosen = () => viewer.choices.selected.filter((place) => !viewer.places.isSite(place));
  const list = el("datalist", { id: `satellites-${end}` });
  const input = el("input", {
    type: "text",
    list: list.id,
    placeholder: "satellite, id or #index",
    autocomplete: "off",
  });
  input.addEventListener("input", () => {
    input.setCustomValidity("");
    const found = findSatellites(satellites, input.value).slice(0, MAX_SUGGESTIONS);
    list.replaceChildren(...found.map((index) => el("option", { value: labelOf(satellites[index], index) })));
  });
  input.addEventListener("change", () => {
    const isEmpty = input.value.trim() === "";
    const found = isEmpty ? [] : findSatellites(satellites, input.value);
    if (isEmpty || found.length === 1) {
      viewer.choose({ selected: [...new Set(chosen().toSpliced(end, 1, ...found))] });
      return;
    }
    input.setCustomValidity(found.length ? `${found.length} satellites match. Pick one.` : "No satellite matches.");
    input.reportValidity();
  });

  let shown: number[] | undefined;
  viewer.watch(() => {
    // Playing must not wipe what is being typed.
    if (viewer.choices.selected === shown) return;
    shown = viewer.choices.selected;
    const index = chosen().at(end);
    if (index === undefined && document.activeElement === input) return;
    input.value = index === undefined ? "" : labelOf(satellites[index], index);
    input.setCustomValidity("");
  });
  return el("label", {}, end === 0 ? "From" : "To", input, list);
}
