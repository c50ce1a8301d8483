// The names that OMM, and tables of classical elements, give to each element.
import { DEGREES_PER_UNIT } from "../input/angle.js";
import { findColumn, KM_PER_UNIT, role } from "../input/column.js";

const names = (list: string) => list.split(" ");
const angle = (list: string) => role(names(list), DEGREES_PER_UNIT);

export const NAME = role(
  names(
    "object_name name satellite_name sat_name satellite sat tle0 tle_line0 line0 object_id satellite_id sat_id id index",
  ),
);
export const NUMBER = role(names("norad_cat_id norad_id norad catalog_number catalogue_number catnr satnum"));

export const MEAN_MOTION = role(names("mean_motion n"), {
  "": 1,
  rev_per_day: 1,
  revs_per_day: 1,
  revday: 1,
  revsday: 1,
});
export const AXIS = role(names("semi_major_axis sma semi_major a"), KM_PER_UNIT);
export const ALTITUDE = role(names("altitude alt height"), KM_PER_UNIT);
export const PERIOD = role(["period"], { s: 1, min: 60, sec: 1, minutes: 60, seconds: 1 });

export const ECCENTRICITY = role(names("eccentricity ecc ecco e"));
export const INCLINATION = angle("inclination incl inc i");
export const NODE = angle(
  "raan ra_of_asc_node ascending_node right_ascension right_ascension_of_ascending_node " +
    "right_ascension_of_the_ascending_node longitude_of_ascending_node node",
);
export const PERIGEE = angle(
  "arg_of_pericenter arg_of_perigee arg_perigee argument_of_perigee argument_of_periapsis arg_of_periapsis " +
    "arg_periapsis argument_perigee arg_peri argp aop omega w",
);
export const MEAN_ANOMALY = angle("mean_anomaly mean_anom ma m m0");
export const TRUE_ANOMALY = angle("true_anomaly true_anom ta nu");
export const PAST_NODE = angle("argument_of_latitude arg_of_latitude arg_latitude arg_lat aol u");
export const BSTAR = role(names("bstar drag_term"));

export const SIZES = [MEAN_MOTION, AXIS, ALTITUDE, PERIOD];
export const ANOMALIES = [MEAN_ANOMALY, TRUE_ANOMALY, PAST_NODE];

/** One element may be missing, so that the header is told which. */
export function isElementHeader(cells: readonly string[]): boolean {
  const groups = [SIZES, [INCLINATION], [NODE], ANOMALIES];
  return groups.filter((roles) => roles.some((one) => findColumn(cells, one))).length >= groups.length - 1;
}

/** What CCSDS, CelesTrak and Space-Track add to an OMM, and SGP4 has no use for. */
export const STANDARD_KEYS = new RegExp(
  `^(${names(
    "ccsdsommvers comment classification(type)? creationdate originator messageid objectid refframeepoch " +
      "elementsetno revatepoch meanmotiond?dot gm mass (solarrad|drag)(area|coeff) covrefframe c[xyz](dot)?[xyz](dot)? " +
      "userdefined.* semimajoraxis period (apo|peri)apsis objecttype rcssize countrycode (launch|decay)date site file " +
      "gpid tleline[012] datasource rms",
  ).join("|")})$`,
);
