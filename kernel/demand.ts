import { blocks, chances, LANES, owns, places, ROW, satellites, targets } from "./memory";

export let byRoute: bool = false;
let earthRadiusKm: f32 = 0;
let leastGroundKm: f32 = 0;

export function setByRoute(route: bool): void {
  byRoute = route;
}

export function setDemand(route: bool, radiusKm: f32, leastKm: f32): void {
  byRoute = route;
  earthRadiusKm = radiusKm;
  leastGroundKm = leastKm;
}

function squaredLength(x: v128, y: v128, z: v128): v128 {
  return f32x4.add(f32x4.add(f32x4.mul(x, x), f32x4.mul(y, y)), f32x4.mul(z, z));
}

function horner(sum: v128, z: v128, coefficient: f32): v128 {
  return f32x4.add(f32x4.mul(sum, z), f32x4.splat(coefficient));
}

/** asin(√z) for z up to ½, by a Chebyshev fit that is good to 2e-8. */
function asinOfRoot(z: v128): v128 {
  let sum = horner(f32x4.splat(0.109673983), z, -0.090086217);
  sum = horner(horner(horner(sum, z, 0.075539754), z, 0.016731389), z, 0.046480849);
  sum = horner(horner(horner(sum, z, 0.074881144), z, 0.166669547), z, 0.999999989);
  return f32x4.mul(sum, f32x4.sqrt(z));
}

/** Ground distances from a place to four lanes' destinations. Far ones are measured from the antipode. */
export function groundKm(place: usize, target: usize): v128 {
  const x = v128.load32_splat(place);
  const y = v128.load32_splat(place, 4);
  const z = v128.load32_splat(place, 8);
  const toX = v128.load(target);
  const toY = v128.load(target, ROW);
  const toZ = v128.load(target, 2 * ROW);
  const direct = squaredLength(f32x4.sub(x, toX), f32x4.sub(y, toY), f32x4.sub(z, toZ));
  const opposite = squaredLength(f32x4.add(x, toX), f32x4.add(y, toY), f32x4.add(z, toZ));
  const half = asinOfRoot(f32x4.mul(f32x4.pmin(direct, opposite), f32x4.splat(0.25)));
  const halfAngle = v128.bitselect(f32x4.sub(f32x4.splat(Mathf.PI / 2), half), half, f32x4.lt(opposite, direct));
  return f32x4.pmax(f32x4.mul(halfAngle, f32x4.splat(2 * earthRadiusKm)), f32x4.splat(leastGroundKm));
}

/**
 * Fills `owns` for a block. A pair's demand is divided by the sum of its two ends' chances of being sampled: a half
 * each way in a full scoring, and an unbiased estimate of the loads in a sampled one.
 */
export function findDemand(block: i32): void {
  for (let lane = 0; lane < LANES; lane++) {
    const destination = load<i32>(blocks + (block * LANES + lane) * 4);
    const known = max(destination, 0);
    for (let field = 0; field < 4; field++) {
      store<f32>(targets + field * ROW + lane * 4, load<f32>(places + known * 16 + field * 4));
    }
    store<f32>(targets + lane * 4, destination < 0 ? 1 : load<f32>(chances + known * 4), 4 * ROW);
  }
  for (let satellite = 0; satellite < satellites; satellite++) {
    const place = places + satellite * 16;
    const level = v128.load32_splat(place, 12);
    const chance = v128.load32_splat(chances + satellite * 4);
    for (let quarter: u32 = 0; quarter < ROW; quarter += 16) {
      const target = targets + quarter;
      let divisor = f32x4.add(chance, v128.load(target, 4 * ROW));
      if (!byRoute) divisor = f32x4.mul(divisor, groundKm(place, target));
      v128.store(owns + satellite * ROW + quarter, f32x4.div(f32x4.mul(level, v128.load(target, 3 * ROW)), divisor));
    }
  }
}
