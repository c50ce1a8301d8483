import { EARTH_RADIUS_KM } from "./earth.js";
import { DEGREES_PER_RADIAN, type Vector } from "./vector.js";

/** WGS 84. */
const FLATTENING = 1 / 298.257223563;
const ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

export function geocentricToEcefKm(latitudeDeg: number, longitudeDeg: number, radiusKm: number): Vector {
  const latitudeRad = latitudeDeg / DEGREES_PER_RADIAN;
  const longitudeRad = longitudeDeg / DEGREES_PER_RADIAN;
  const fromAxisKm = radiusKm * Math.cos(latitudeRad);
  return [fromAxisKm * Math.cos(longitudeRad), fromAxisKm * Math.sin(longitudeRad), radiusKm * Math.sin(latitudeRad)];
}

/** The model's Earth is a sphere, but other tools measure latitude and altitude against the ellipsoid. */
export function geodeticToEcefKm(latitudeDeg: number, longitudeDeg: number, altitudeKm: number): Vector {
  const sin = Math.sin(latitudeDeg / DEGREES_PER_RADIAN);
  const normalKm = EARTH_RADIUS_KM / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
  const [x, y, z] = geocentricToEcefKm(latitudeDeg, longitudeDeg, normalKm + altitudeKm);
  return [x, y, z - ECCENTRICITY_SQUARED * normalKm * sin];
}
