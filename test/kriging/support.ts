import { seededRandom } from 'scatterfit/testing';

export type Point = number[];
export type Kernel = (a: Point, b: Point) => number;

export function normals(seed: number): () => number {
  const random = seededRandom(seed);
  return () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

export function uniform(count: number, dimension = 2, seed = 1): Point[] {
  const random = seededRandom(seed);
  return Array.from({ length: count }, () => Array.from({ length: dimension }, random));
}

/** The distance in ranges, of which the first is along an azimuth in degrees. */
export function lag([a, b]: Point[], [along, across]: number[], azimuth: number): number {
  const [x, y, angle] = [a[0] - b[0], a[1] - b[1], (azimuth * Math.PI) / 180];
  const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
  return Math.hypot((x * sin + y * cos) / along, (x * cos - y * sin) / across);
}

/** A draw of the Gaussian field with this covariance, by Cholesky's factor. */
export function simulate(points: Point[], kernel: Kernel, nugget: number, seed: number): number[] {
  const white = points.map(normals(seed));
  const lower: Float64Array[] = [];
  return points.map((point, i) => {
    const row = new Float64Array(i + 1);
    lower.push(row);
    for (let j = 0; j <= i; j++) {
      let rest = kernel(point, points[j]) + (i === j ? nugget : 0);
      for (let k = 0; k < j; k++) rest -= row[k] * lower[j][k];
      row[j] = i === j ? Math.sqrt(rest) : rest / lower[j][j];
    }
    return row.reduce((sum, entry, j) => sum + entry * white[j], 0);
  });
}

/** Gaussian elimination with partial pivoting. */
function solve(matrix: number[][], right: number[]): number[] {
  const rows = matrix.map((row, i) => [...row, right[i]]);
  for (let k = 0; k < rows.length; k++) {
    const pivot = rows.reduce((best, row, i) => (i > k && Math.abs(row[k]) > Math.abs(rows[best][k]) ? i : best), k);
    [rows[k], rows[pivot]] = [rows[pivot], rows[k]];
    for (const row of rows.filter((_, i) => i !== k)) {
      const factor = row[k] / rows[k][k];
      for (let j = k; j < row.length; j++) row[j] -= factor * rows[k][j];
    }
  }
  return rows.map((row, k) => row[rows.length] / row[k]);
}

/** Universal kriging from the textbook's bordered system: the value, and the variance of its error without noise. */
export function krigeDensely(
  { points, values }: { points: Point[]; values: number[] },
  kernel: Kernel,
  noise: (row: number) => number,
  trend: (point: Point) => number[],
  query: Point,
): [number, number] {
  const terms = points.map(trend);
  const matrix = [
    ...points.map((a, i) => [...points.map((b, j) => kernel(a, b) + (i === j ? noise(i) : 0)), ...terms[i]]),
    ...terms[0].map((_, k) => [...terms.map((row) => row[k]), ...terms[0].map(() => 0)]),
  ];
  const right = [...points.map((point) => kernel(point, query)), ...trend(query)];
  const weights = solve(matrix, right);
  const inner = (list: number[]) => list.reduce((sum, entry, i) => sum + entry * weights[i], 0);
  return [inner(values), kernel(query, query) - inner(right)];
}

export const mean = (list: ArrayLike<number>): number => Array.from(list).reduce((a, b) => a + b) / list.length;

export const coverage = ({ low, high }: { low: Float64Array; high: Float64Array }, truth: ArrayLike<number>): number =>
  mean(Array.from(truth, (value, i) => Number(low[i] <= value && value <= high[i])));
