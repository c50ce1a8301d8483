import { el } from "./dom.js";

import type { Viewer } from "./viewer.js";

const BY_NAME = new Intl.Collator("en", { numeric: true });

/** A list that selects one end of a route between sites. */
export function sitePicker(viewer: Viewer, end: 0 | 1): HTMLElement {
  const { places, data } = viewer;
  const noun = data.words.place;
  const options = data.sites.list
    .map(({ name }, site) => ({ name, value: String(places.ofSite(site)) }))
    .sort((x, y) => BY_NAME.compare(x.name, y.name))
    .map(({ name, value }) => el("option", { value }, name));
  const word = end === 0 ? "From" : "To";
  const select = el(
    "select",
    { "aria-label": `${word} ${noun}` },
    el("option", { value: "" }, `a ${noun}`),
    ...options,
  );
  const chosen = () => viewer.choices.selected.filter((place) => places.isSite(place));
  select.addEventListener("change", () => {
    const picked = select.value === "" ? [] : [Number(select.value)];
    viewer.choose({ selected: [...new Set(chosen().toSpliced(end, 1, ...picked))] });
  });

  let shown: number[] | undefined;
  viewer.watch(() => {
    // Playing must not move a list that is open.
    if (viewer.choices.selected === shown) return;
    shown = viewer.choices.selected;
    select.value = String(chosen()[end] ?? "");
    select.disabled = chosen().length < end;
  });
  return el("label", {}, word, select);
}
