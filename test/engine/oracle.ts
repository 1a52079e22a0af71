// s(x) = Σ wᵢ(x) Pᵢ(x) / Σ wᵢ(x), straight from the formulas: every distance is sorted, every node is visited, and
// nothing is shared with the engine. It assumes distinct points in general position.
import { multiIndices } from 'scatterfit/testing';

type Point = number[];

export interface Scheme {
  degree: number;
  power: number;
  /** Nodes inside each weight's radius. Without it the weights are global. */
  neighbors?: number;
  fitNeighbors?: number;
}

export function tuples(flat: ArrayLike<number>, dimension: number): Point[] {
  return Array.from({ length: flat.length / dimension }, (_, i) =>
    Array.from({ length: dimension }, (_, axis) => flat[i * dimension + axis]),
  );
}

export function distance(a: Point, b: Point): number {
  let sum = 0;
  for (let axis = 0; axis < a.length; axis++) sum += (a[axis] - b[axis]) ** 2;
  return Math.sqrt(sum);
}

/** Renka's radius for `count` neighbours: the next distance that is not tied with the last one inside. */
function radius(sorted: Float64Array, count: number): number {
  for (let j = count; j < sorted.length; j++) {
    if (1 - (sorted[j - 1] / sorted[j]) ** 2 >= 1e-5) return sorted[j];
  }
  return Math.sqrt(1.1) * sorted[sorted.length - 1];
}

function dot(a: number[], b: number[]): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

/** Least squares by modified Gram–Schmidt, with the right side carried as a last column. */
function leastSquares(columns: number[][], rightSide: number[]): number[] {
  const q = [...columns, rightSide];
  const r = columns.map((_, k) =>
    q.map((_, j) => {
      if (j <= k) return 0;
      const projection = dot(q[k], q[j]) / dot(q[k], q[k]);
      q[j] = q[j].map((value, i) => value - projection * q[k][i]);
      return projection;
    }),
  );
  const solution = columns.map(() => 0);
  for (let k = columns.length - 1; k >= 0; k--) solution[k] = r[k][columns.length] - dot(solution, r[k]);
  return solution;
}

/** The interpolant, as a function that gives NaN where no weight reaches. */
export function oracle(nodes: Point[], values: ArrayLike<number>, scheme: Scheme): (x: Point) => number {
  const exponents = multiIndices(nodes[0].length, scheme.degree).slice(1);
  const locals = nodes.map((node, i) => {
    const distances = Float64Array.from(nodes, (other) => distance(node, other));
    const sorted = distances.toSorted().subarray(1);
    const fitRadius = scheme.fitNeighbors ? radius(sorted, scheme.fitNeighbors) : 0;
    const near = [...nodes.keys()].filter((k) => k !== i && distances[k] < fitRadius);
    const rowWeight = (k: number) => 1 / distances[k] - 1 / fitRadius;
    const monomial = (x: Point, powers: number[]) =>
      powers.reduce((product, power, axis) => product * (x[axis] - node[axis]) ** power, 1);
    const coefficients = leastSquares(
      exponents.map((powers) => near.map((k) => rowWeight(k) * monomial(nodes[k], powers))),
      near.map((k) => rowWeight(k) * (values[k] - values[i])),
    );
    return {
      node,
      reach: scheme.neighbors ? radius(sorted, scheme.neighbors) : Number.POSITIVE_INFINITY,
      polynomial: (x: Point) => exponents.reduce((sum, p, k) => sum + coefficients[k] * monomial(x, p), values[i]),
    };
  });

  return (x) => {
    let numerator = 0;
    let denominator = 0;
    for (const { node, reach, polynomial } of locals) {
      const d = distance(x, node);
      if (d === 0) return polynomial(x);
      if (d >= reach) continue;
      const weight = (1 / d - 1 / reach) ** scheme.power;
      numerator += weight * polynomial(x);
      denominator += weight;
    }
    return numerator / denominator;
  };
}
