import { DEFAULT_GBPS, DEFAULT_USERS } from "../../model/gateways.js";

/**
 * Each key of a scenario, for editors and the reference. `init` writes the first sentence beside the key.
 * A name that starts with `*.` is for that key wherever it stands.
 */
export const DESCRIPTIONS: Record<string, string> = {
  $schema: "Where an editor finds this schema. orbweave ignores it.",
  name: "The plan's label. The default is the file's name.",

  constellation: "The satellites: give either shells or elements.",
  "constellation.shells": "Walker shells, which form one network.",
  "constellation.shells.planes": "The number of orbital planes.",
  "constellation.shells.per_plane": "The number of satellites in each plane.",
  "constellation.shells.phasing": "Walker's F, from 0 to planes - 1. It is not an angle.",
  "constellation.shells.inclination_deg": "The planes' inclination, in degrees.",
  "constellation.shells.altitude_km": "The height above the surface, in km. Give this or period_s.",
  "constellation.shells.period_s": "One orbit, in seconds. With altitude_km it must agree within 2 km, and decides.",
  "constellation.shells.pattern": "delta spreads the planes over 360 degrees, and star over 180.",
  "constellation.shells.node_arc_deg": "The arc that the planes share evenly, in degrees, in place of the pattern's.",
  "constellation.shells.first_node_deg": "The right ascension of the first plane's ascending node, in degrees.",
  "constellation.elements": "The path of an orbit file or a folder, or a list of them, relative to this file.",
  "constellation.select": "Which satellites of the orbit files to plan. One must pass every test given.",
  "constellation.select.name": "Part of a name in any case, or a pattern with * for all of it; or a list of them.",
  "constellation.select.altitude_km":
    "The least and the most mean semi-major axis less 6378.137, in km, both included.",
  "constellation.select.inclination_deg": "The least and the most inclination, in degrees, both included.",
  "constellation.grouping": "The shells of the orbit files, in place of those that would be found.",
  "constellation.grouping.name": "Only satellites with such a name are in this shell.",
  "constellation.grouping.altitude_km": "Only satellites between these mean altitudes, in km, are in this shell.",
  "constellation.grouping.inclination_deg":
    "Only satellites between these inclinations, in degrees, are in this shell.",
  "constellation.grouping.planes": "The number of planes, or a list with each plane's ids, names or patterns.",
  "constellation.frame": "The frame of tables of x, y and z that name none. Without it, it is inferred.",
  "constellation.surface": "What tables of latitude and altitude are measured on. Without it, it is inferred.",
  "constellation.j2": "Whether shells drift as the Earth's oblateness makes them.",

  time: "The span of the plan. Links change only between states.",
  "time.start": "When the plan begins, in UTC unless it has an offset. By default 2026-01-01, or the newest epoch.",
  "time.state_s": "The length of a state, in seconds.",
  "time.states": "The number of states, or system-period for the time after which the constellation repeats.",

  links: "The rules that every link keeps.",
  "links.terminals": "The number of links that one satellite can hold.",
  "links.intra_plane": "fixed keeps both neighbours in the plane wherever usable, and free plans every link.",
  "links.grazing_altitude_km": "No link passes lower than this, in km.",
  "links.max_range_km": "The longest link, in km; null for no limit.",
  "links.visibility": "continuous checks the whole of a state, and endpoints only its start and end.",
  "links.between_shells": "Whether a link may join two shells.",
  "links.setup_s": "A new link carries nothing for this many seconds.",
  "links.redundant": "Whether the network must stay connected after the loss of any one satellite or link.",
  "links.capacity_gbps": `Every link's capacity, in Gbit/s. With one, utilisation is minimised in place of load. With gateways it is ${DEFAULT_GBPS.link} by default.`,
  "links.full_rate_km": "Beyond this length in km, a link's capacity falls with the square of its length.",
  "links.pinned": "Links that must be held.",
  "links.capped": "Links with a lower capacity.",
  "links.capped.capacity_gbps": "This link's capacity, in Gbit/s.",

  terminals: "Limits of the terminals: a profile's name, a group, or a list of groups. Without it they have none.",
  "terminals.shell": "The shell that this group is for, from 0. With neither this nor satellites, it is for all.",
  "terminals.satellites": "The satellites that this group is for, each as an index or as { id: 44713 }.",
  "terminals.profile": "A built-in set of assumed limits, which the group's other keys replace.",
  "terminals.count": "The terminals on each satellite, at most links.terminals. By default, one for each cone.",
  "terminals.pointing": "A cone for each terminal, within which it can point.",
  "terminals.pointing.azimuth_deg": "The cone's axis, in degrees: 0 is forward and 90 right, seen from above.",
  "terminals.pointing.elevation_deg": "The cone's axis, in degrees above level. The next of n satellites is at -180/n.",
  "terminals.pointing.half_angle_deg": "The angle from the cone's axis to its edge, in degrees.",
  "terminals.min_range_km": "The shortest link, in km.",
  "terminals.max_range_km": "The longest link, in km. links.max_range_km applies as well.",
  "terminals.max_tracking_deg_s": "The fastest that a terminal can turn in the orbital frame, in degrees a second.",
  "terminals.sun_exclusion_deg": "A terminal cannot point within this many degrees of the Sun.",
  "terminals.cross_plane_latitude_deg":
    "Nearer the poles, links stay within a plane. A satellite in none has no links.",
  "terminals.rate_gbps": "The capacity of each terminal, in Gbit/s.",

  demand: "The traffic to plan for. A demand map's name alone stands for { grid: NAME }.",
  "demand.grid": "The demand map: gdp, gdp-fine, uniform, or the path of a CSV file of levels.",
  "demand.distance": "What a pair's demand falls with: the great-circle distance, or the route's length.",
  "demand.gbps_per_load": "With capacities: the Gbit/s that one unit of load stands for.",
  "demand.sites": "Plan for places on the ground: metros:N, cities:N, cities-gdp:N, or the path of a file of sites.",
  "demand.traffic": "With sites: gravity (the default), or the path of a file with a pair list or a matrix.",
  "demand.min_elevation_deg":
    "How high a satellite must be for a place to reach it, in degrees. 25 by default. Without sites or gateways it serves routes, reports and exports.",
  "demand.gateways":
    "Plan for traffic from these gateways to users: metros:N, cities:N, cities-gdp:N, or a file of sites.",
  "demand.gateway_count": "With gateways: use only this many, from the top of their list.",
  "demand.users": `With gateways: metros:N, cities:N, cities-gdp:N, a file of sites or a raster. ${DEFAULT_USERS} by default.`,
  "demand.offered_gbps": `With gateways: what all users ask for together, in Gbit/s. ${DEFAULT_GBPS.offered} by default.`,
  "demand.user_link_gbps": `The most that one satellite sends to its users, in Gbit/s. ${DEFAULT_GBPS.userLink} by default.`,
  "demand.feeder_link_gbps": `The most that one satellite takes from all gateways, in Gbit/s. ${DEFAULT_GBPS.feederLink} by default.`,
  "demand.gateway_gbps": `The most that one gateway sends, in Gbit/s, unless its row has a rate. ${DEFAULT_GBPS.gateway} by default.`,

  outages: "Satellites, terminals, links and gateways that are out of service.",
  "outages.satellite": "The satellite that is out, as an index or as { id: 44713 }.",
  "outages.gateway": "The gateway that is out, by its name.",
  "outages.terminal": "With satellite: only this terminal of it is out, counted from 0.",

  "*.link": "The link's two satellites, each as an index or as { id: 44713 }.",
  "*.id": "A satellite's catalogue number.",
  "*.from_s": "When it begins, in seconds from the plan's start.",
  "*.until_s": "When it ends, in seconds from the plan's start; null for the plan's end.",
};

export function describeKey(path: string): string | undefined {
  return DESCRIPTIONS[path] ?? DESCRIPTIONS[path.replace(/.*\./, "*.")];
}
