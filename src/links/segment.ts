/** Distance from the Earth's centre to the lowest point of the segment between the triples at `a` and `b`. */
export function lowestRadiusKm(positionsKm: Float64Array, a: number, b: number): number {
  const x = positionsKm[3 * a];
  const y = positionsKm[3 * a + 1];
  const z = positionsKm[3 * a + 2];
  const dx = positionsKm[3 * b] - x;
  const dy = positionsKm[3 * b + 1] - y;
  const dz = positionsKm[3 * b + 2] - z;
  const lengthKm2 = dx * dx + dy * dy + dz * dz;
  const towardKm2 = -(x * dx + y * dy + z * dz);
  const share = towardKm2 <= 0 ? 0 : towardKm2 >= lengthKm2 ? 1 : towardKm2 / lengthKm2;
  const lowX = x + share * dx;
  const lowY = y + share * dy;
  const lowZ = z + share * dz;
  return Math.sqrt(lowX * lowX + lowY * lowY + lowZ * lowZ);
}
