import { Matrix, QrDecomposition, SingularValueDecomposition } from "ml-matrix";

/** What is left over at some values of the unknowns; null where they make no sense. */
export type Residuals = (values: number[]) => number[] | null;

const MAX_ROUNDS = 20;
const MAX_HALVINGS = 8;

const inner = (x: number[], y: number[]): number => x.reduce((sum, value, at) => sum + value * y[at], 0);
const less = (x: number[], y: number[], times = 1): number[] => x.map((value, at) => value - times * y[at]);
export const rootMeanSquare = (x: number[] | null): number => (x ? Math.sqrt(inner(x, x) / x.length) : Infinity);

/**
 * The multiple of each column that brings their sum nearest to the target. A column of zeros gets 0.
 * There must be at least as many rows as columns.
 */
export function linearLeastSquares(columns: number[][], target: number[]): number[] {
  const matrix = new Matrix(columns).transpose();
  const qr = new QrDecomposition(matrix);
  // QR is the faster method, but it refuses columns that are zero or that depend on the others.
  const solver = qr.isFullRank() ? qr : new SingularValueDecomposition(matrix);
  return solver.solve(Matrix.columnVector(target)).to1DArray();
}

/**
 * Gauss-Newton from a first guess, with slopes taken over `nudges`. It stops once the residuals, or what a round
 * takes off them, are under `enough`, and never gives back values worse than the guess.
 */
export function leastSquares(residualsOf: Residuals, guess: number[], nudges: number[], enough: number): number[] {
  let values = guess;
  let residuals = residualsOf(guess);
  for (let round = 0; round < MAX_ROUNDS && residuals && rootMeanSquare(residuals) > enough; round++) {
    const from = values;
    const before = residuals;
    const slopes = nudges.map((nudge, at) => less(residualsOf(from.with(at, from[at] + nudge)) ?? before, before));
    const step = linearLeastSquares(slopes, before).map((share, at) => share * nudges[at]);
    for (let halvings = 0; halvings <= MAX_HALVINGS && values === from; halvings++) {
      const tried = less(from, step, 0.5 ** halvings);
      const found = residualsOf(tried);
      if (rootMeanSquare(found) < rootMeanSquare(before)) {
        values = tried;
        residuals = found;
      }
    }
    if (rootMeanSquare(before) - rootMeanSquare(residuals) < enough) break;
  }
  return values;
}
