import { Sandbox } from "../support/cli.js";

export const GATEWAYS = [
  "name,latitude,longitude,rate_gbps,min_elevation_deg",
  "Lagos,6.5,3.4,,",
  "Quito,-0.2,-78.5,30,5",
  "Perth,-32,115.9,,",
].join("\n");

/** Three rows of 60° by four columns of 90°. */
export const RASTER = "ncols 4\nnrows 3\nxllcorner -180\nyllcorner -90\ndx 90\ndy 60\n0 1 2 0\n3 -9999 4 5\n0 0 0 6\n";

const shells = [{ planes: 4, per_plane: 6, phasing: 1, inclination_deg: 55, altitude_km: 5000 }];
const DEMAND = { users: "users.asc", gateways: "gateways.csv", offered_gbps: 2000, min_elevation_deg: 20 };

/** A folder with s.json, a small scenario with users and gateways, and the files that it names. */
export function deliveryBox(demand: object = {}, rest: object = {}): Sandbox {
  const box = new Sandbox();
  box.write("gateways.csv", GATEWAYS);
  box.write("users.asc", RASTER);
  const time = { state_s: 120, states: 3 };
  box.write("s.json", JSON.stringify({ constellation: { shells }, time, demand: { ...DEMAND, ...demand }, ...rest }));
  return box;
}
