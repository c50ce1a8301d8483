import { type ExportJob, oneState } from "../job.js";
import { jsonList } from "../json-list.js";
import { groundTrack } from "./ground-track.js";
import { pointKm, stateGraph } from "./property-graph.js";

function* features(job: ExportJob): Generator<object> {
  const state = oneState(job);
  const { snapshot, satellites, links } = stateGraph(job, state);
  for (const { longitude, latitude, ...properties } of satellites) {
    const geometry = { type: "Point", coordinates: [longitude, latitude] };
    yield { type: "Feature", geometry, properties: { kind: "satellite", state, ...properties } };
  }
  for (const properties of links) {
    const lines = groundTrack(pointKm(snapshot, properties.a), pointKm(snapshot, properties.b));
    const geometry =
      lines.length > 1
        ? { type: "MultiLineString", coordinates: lines }
        : { type: "LineString", coordinates: lines[0] };
    yield { type: "Feature", geometry, properties: { kind: "link", state, ...properties } };
  }
}

export function geojsonFile(job: ExportJob): Iterable<string> {
  return jsonList('{"type":"FeatureCollection","features":', features(job), "}");
}
