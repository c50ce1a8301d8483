export const WORK = {
  enoughBetweenSatellites: { base: 1.45e8, perSatellite: 2.5e4, maxSatellites: 4000 },
};
