// Ready sets of terminals. Little is published, so every value is an assumption unless its comment says otherwise.

const cone = (azimuth_deg: number, half_angle_deg: number) => ({ azimuth_deg, elevation_deg: -15, half_angle_deg });

/** Forward, right, back and left, tilted down because a neighbour at the same altitude is below the level. */
const fourWays = (alongDeg: number, acrossDeg: number) => [
  cone(0, alongDeg),
  cone(90, acrossDeg),
  cone(180, alongDeg),
  cone(270, acrossDeg),
];

const LASER = { min_range_km: 100, max_range_km: 5500, max_tracking_deg_s: 1, sun_exclusion_deg: 3, rate_gbps: 100 };

export const PROFILES = {
  /** No product in particular. */
  "laser-4": { ...LASER, pointing: fourWays(75, 85) },
  /** Three terminals at 100 Gbit/s are as reported for Starlink. */
  "laser-3": { ...LASER, count: 3 },
  /** Four radio terminals are as reported for Iridium. */
  "radio-4": { pointing: fourWays(30, 75), cross_plane_latitude_deg: 68 },
};

export const PROFILE_NAMES = Object.keys(PROFILES) as [keyof typeof PROFILES, ...(keyof typeof PROFILES)[]];
