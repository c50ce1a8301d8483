export type Vector = readonly [x: number, y: number, z: number];

export const DEGREES_PER_RADIAN = 180 / Math.PI;

export const dot = (p: Vector, q: Vector): number => p[0] * q[0] + p[1] * q[1] + p[2] * q[2];
export const norm = (p: Vector): number => Math.sqrt(dot(p, p));
export const minus = (p: Vector, q: Vector): Vector => [p[0] - q[0], p[1] - q[1], p[2] - q[2]];
export const scaled = (p: Vector, factor: number): Vector => [p[0] * factor, p[1] * factor, p[2] * factor];
export const unit = (p: Vector): Vector => scaled(p, 1 / norm(p));

export function cross(p: Vector, q: Vector): Vector {
  return [p[1] * q[2] - p[2] * q[1], p[2] * q[0] - p[0] * q[2], p[0] * q[1] - p[1] * q[0]];
}

/** Between two unit vectors. */
export function angleDeg(p: Vector, q: Vector): number {
  return Math.acos(Math.max(-1, Math.min(1, dot(p, q)))) * DEGREES_PER_RADIAN;
}
