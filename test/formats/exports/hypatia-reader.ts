// Reads a run's folder by the rules of Hypatia's main_satnet (commit 0ac531c), and throws where it would abort.
import assert from "node:assert/strict";

type Read = (path: string) => string;

function rowsOf(text: string, separator: string, cells: number): string[][] {
  assert(text === "" || text.endsWith("\n"));
  const rows = text
    .split("\n")
    .slice(0, -1)
    .map((line) => line.split(separator));
  for (const row of rows) assert.equal(row.length, cells, `"${row.join(separator)}" has too few or too many cells`);
  return rows;
}

function whole(text: string, min = 0): number {
  assert(/^-?\d+$/.test(text) && Number(text) >= min, `"${text}" is not a whole number from ${min}`);
  return Number(text);
}

function readConfiguration(read: Read) {
  const unread = new Map(rowsOf(read("config_ns3.properties"), "=", 2) as [string, string][]);
  const take = (key: string): string => {
    const value = unread.get(key);
    assert(value !== undefined && unread.delete(key), `${key} is missing`);
    return value;
  };
  const isOn = (key: string) => unread.has(key) && take(key) === "true";
  for (const key of ["simulation_seed", "isl_max_queue_size_pkts", "gsl_max_queue_size_pkts"]) whole(take(key));
  for (const kind of ["isl", "gsl"]) assert(Number(take(`${kind}_data_rate_megabit_per_s`)) > 0);
  assert.match(take("tcp_socket_type"), /^Tcp[A-Z]/);
  if (take("enable_isl_utilization_tracking") === "true") whole(take("isl_utilization_tracking_interval_ns"));
  const configuration = {
    endNs: whole(take("simulation_end_time_ns"), 1),
    intervalNs: whole(take("dynamic_state_update_interval_ns"), 1),
    net: take("satellite_network_dir"),
    routes: take("satellite_network_routes_dir"),
    pings:
      isOn("enable_pingmesh_scheduler") && whole(take("pingmesh_interval_ns"), 1) && take("pingmesh_endpoint_pairs"),
    bursts: isOn("enable_udp_burst_scheduler") && take("udp_burst_schedule_filename"),
  };
  assert.deepEqual([...unread.keys()], [], "A key that nothing reads is fatal");
  return configuration;
}

export function readHypatiaRun(read: Read) {
  const { endNs, intervalNs, net, routes, pings, bursts } = readConfiguration(read);
  const [header, ...tles] = read(`${net}/tles.txt`).split("\n").slice(0, -1);
  const satellites = rowsOf(`${header}\n`, " ", 2)[0].reduce((product, factor) => product * whole(factor), 1);
  assert.equal(tles.length, 3 * satellites);
  const stations = rowsOf(read(`${net}/ground_stations.txt`), ",", 8);
  for (const [id, row] of stations.entries()) assert.equal(whole(row[0]), id);
  const nodes = satellites + stations.length;
  const station = (text: string) => {
    assert(whole(text, satellites) < nodes);
    return Number(text);
  };

  // By node and interface, the far end's node and interface; null for one to the ground.
  const ports: ([number, number] | null)[][] = Array.from({ length: nodes }, () => []);
  for (const [a, b] of rowsOf(read(`${net}/isls.txt`), " ", 2).map((row) => row.map((cell) => whole(cell)))) {
    assert(a < b && b < satellites && !ports[a].some((far) => far[0] === b));
    ports[a].push([b, ports[b].length]);
    ports[b].push([a, ports[a].length - 1]);
  }
  const groundInterfaces = rowsOf(read(`${net}/gsl_interfaces_info.txt`), ",", 3);
  assert.deepEqual(
    groundInterfaces.map(([node]) => whole(node)),
    [...ports.keys()],
  );
  for (const [node, count] of groundInterfaces) ports[node].push(...Array(whole(count, 1)).fill(null));

  let lastStartNs = 0;
  const flows = rowsOf(bursts ? read(bursts) : "", ",", 8).map(([id, from, to, mbps, startNs, durationNs], line) => {
    assert(whole(id) === line && from !== to && Number(mbps) > 0 && whole(startNs, lastStartNs) < endNs);
    lastStartNs = Number(startNs);
    return { from: station(from), to: station(to), mbps: Number(mbps), endNs: lastStartNs + whole(durationNs) };
  });
  if (pings) for (const pair of /^set\((.*)\)$/.exec(pings)[1].split(",")) pair.split("->").forEach(station);

  /** For each interval, the next node by `node,destination`, or -1 for a drop. */
  const intervals: { startS: number; endS: number; next: Map<string, number>; changes: number }[] = [];
  for (let timeNs = 0; timeNs < endNs; timeNs += intervalNs) {
    const bandwidths = rowsOf(read(`${routes}/gsl_if_bandwidth_${timeNs}.txt`), ",", 3);
    for (const [node, port, factor] of bandwidths)
      assert(ports[whole(node)][whole(port)] === null && Number(factor) > 0);
    assert.equal(bandwidths.length, timeNs === 0 ? nodes : 0);
    const next = new Map(intervals.at(-1)?.next);
    const entries = rowsOf(read(`${routes}/fstate_${timeNs}.txt`), ",", 5).map((row) =>
      row.map((cell) => whole(cell, -1)),
    );
    for (const [node, destination, far, port, farPort] of entries) {
      if (far === -1) assert.deepEqual([port, farPort], [-1, -1]);
      else if (ports[node][port] === null)
        assert(ports[far][farPort] === null && node < satellites !== far < satellites);
      else assert.deepEqual(ports[node][port], [far, farPort]);
      next.set(`${node},${station(`${destination}`)}`, far);
    }
    assert.equal(next.size, (nodes - 1) * stations.length, "An unset entry aborts the run");
    intervals.push({ startS: timeNs / 1e9, endS: (timeNs + intervalNs) / 1e9, next, changes: entries.length });
  }
  return { satellites, tles, stations, flows, intervals };
}

/** The satellites that a packet passes between two stations' nodes; null where it is dropped. */
export function follow(next: Map<string, number>, from: number, to: number): number[] | null {
  const passed: number[] = [];
  for (let node = next.get(`${from},${to}`); node !== to; node = next.get(`${node},${to}`)) {
    if (node === -1) return null;
    assert(!passed.includes(node), "The route loops");
    passed.push(node);
  }
  return passed;
}
