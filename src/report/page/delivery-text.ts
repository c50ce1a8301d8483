// What the page says of the flow from gateways to users. Each text is empty for a plan of other traffic.
import { covers } from "../../links/outages.js";
import { counted, formatted } from "../../metrics/format.js";
import type { Viewer } from "./viewer.js";

export const isGatewayOut = ({ data, shownState }: Viewer, gateway: number): boolean =>
  data.sites.list[gateway].outages?.some((outage) => covers(outage, shownState.frame.state)) ?? false;

export function stateFlowText({ shownState: { frame, loads, wiring } }: Viewer): string {
  if (!frame.flow) return "";
  const { fullLinks, unmetGbps } = frame.flow;
  const [delivered, asked] = ["delivered_gbps", "asked_gbps"].map((key) => formatted(frame.metrics[wiring][key] ?? 0));
  return (
    `State ${frame.state} delivers ${delivered} of the ${asked} Gbit/s asked. Full: ${formatted(fullLinks.length)} of ` +
    `${counted(loads.length, "link")}. Demand goes unmet under ${counted(Object.keys(unmetGbps).length, "satellite")}.`
  );
}

/** Ends the line on a selected satellite or gateway. */
export function placeFlowText(viewer: Viewer, place: number): string {
  const { places, data, shownState } = viewer;
  const { flow } = shownState.frame;
  if (!flow) return "";
  if (!places.isSite(place)) {
    return flow.unmetGbps[place] ? `; its users lack ${formatted(flow.unmetGbps[place])} Gbit/s` : "";
  }
  const gateway = places.siteAt(place);
  if (isGatewayOut(viewer, gateway)) return "; it is out of service in this state";
  return `; it sends ${formatted(flow.gatewayGbps[gateway])} of its ${formatted(data.sites.list[gateway].rateGbps ?? 0)} Gbit/s`;
}
