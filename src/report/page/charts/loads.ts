import * as Plot from "@observablehq/plot";
import { counted, formatted } from "../../../metrics/format.js";
import { largest } from "../../../metrics/summarise.js";
import { SERIES_LABELS } from "../../../metrics/tables.js";
import { INK, SERIES_STYLES } from "../../palette.js";
import { Chart, DASHES, fromZero, wholeTicks } from "../chart.js";
import { stateTitle } from "../shown-state.js";

import type { Viewer } from "../viewer.js";
import { LOAD_CLASSES, loadPerClass } from "../views/colours.js";

export function loadsChart(viewer: Viewer): Chart {
  // One axis for all but the outlying states, so that playing shows the loads move and not the scale.
  const usualTop = (LOAD_CLASSES.length + 1) * loadPerClass(viewer.data);
  return new Chart("Link loads", () => {
    const { wiring, frame, links, loads } = viewer.shownState;
    const peak = largest(loads);
    const median = loads.toSorted()[loads.length >> 1] ?? 0;
    const top = Math.max(peak, usualTop);
    const length = loads.length > 200 ? 32 : 16;
    const bins = Array.from({ length }, (_, at) => ({ x1: (top * at) / length, x2: (top * (at + 1)) / length, y: 0 }));
    for (const load of loads) bins[Math.min(length - 1, Math.floor((length * load) / top))].y++;
    const all = counted(loads.length, "link");
    const idle = loads.filter((load) => load === 0).length;
    const usual =
      median > 0
        ? `half of the ${all} carry ${formatted(median)} or less`
        : `${formatted(idle)} of the ${all} carry nothing`;
    return {
      caption: `${stateTitle(viewer.shownState)}: ${usual}, and the busiest ${formatted(peak)}.`,
      keys: [{ label: "Busiest link", colour: INK, shape: "dashed" }],
      rows: Array.from(loads, (load, link) => ({
        Series: SERIES_LABELS[wiring],
        State: frame.state,
        "Satellite a": viewer.places.nameOf(links[2 * link]),
        "Satellite b": viewer.places.nameOf(links[2 * link + 1]),
        [viewer.data.words.loadKey]: load,
      })),
      plot: {
        x: { label: viewer.data.words.loadKey, domain: [0, top] },
        y: { label: "Links", domain: fromZero(largest(bins.map(({ y }) => y))), tickFormat: wholeTicks },
        marks: [
          Plot.rectY(bins, { x1: "x1", x2: "x2", y: "y", fill: SERIES_STYLES[wiring].colour, insetLeft: 1 }),
          Plot.ruleX([peak], { stroke: INK, strokeDasharray: DASHES.dashed }),
        ],
      },
    };
  });
}
