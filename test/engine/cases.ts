import { defineFunction, multiIndices, randomPoints, sample } from 'scatterfit/testing';

/** The engine's methods, with the degree of the polynomials that each reproduces. */
export const METHODS = [
  { name: 'global shepard', degree: 0, options: { method: 'shepard', support: 'global' } },
  { name: 'local shepard', degree: 0, options: { method: 'shepard' } },
  { name: 'nearest', degree: 0, options: { method: 'shepard', support: 'nearest' } },
  { name: 'lshep', degree: 1, options: { method: 'lshep' } },
  { name: 'qshep', degree: 2, options: { method: 'qshep' } },
  { name: 'cshep', degree: 3, options: { method: 'cshep' } },
  { name: 'least squares of degree 5', degree: 5, options: { method: 'least-squares', degree: 5 } },
  { name: 'rbf', degree: 1, options: { method: 'rbf', kernel: 'thin-plate', degree: 1 } },
] as const;

/** Each method in 1, 2, 3, 5 and 10 dimensions, where its polynomials have few enough terms for a quick test. */
export const CASES = METHODS.flatMap((method) =>
  [1, 2, 3, 5, 10]
    .filter((dimension) => multiIndices(dimension, method.degree).length <= 70)
    .map((dimension) => ({ ...method, dimension })),
);

/** sin(1 + 3x₁ + 3x₂/2 + 3x₃/3 + …): smooth, of size 1, and no polynomial. */
export function wave(dimension: number) {
  return defineFunction('wave', dimension, (point, order) => {
    let phase = 1;
    let amplitude = 1;
    for (let axis = 0; axis < dimension; axis++) {
      phase += (3 * point[axis]) / (axis + 1) + (order[axis] * Math.PI) / 2;
      amplitude *= (3 / (axis + 1)) ** order[axis];
    }
    return amplitude * Math.sin(phase);
  });
}

/** Random points of the unit cube on multiples of 2⁻³⁰, to which 1e6 can be added without rounding. */
export function scatter(count: number, dimension: number, seed = 1): Float64Array {
  return randomPoints(count, dimension, seed).map((x) => Math.round(x * 2 ** 30) / 2 ** 30);
}

export function waveSamples(dimension: number, count = dimension === 1 ? 40 : 300) {
  return sample(wave(dimension), scatter(count, dimension));
}

/** The sample positions of a grid, x fastest. */
export function gridPoints(size: number[], extent: number[][], registration = 'node'): Float64Array {
  const points: number[] = [];
  for (let k = 0; k < size.reduce((a, b) => a * b); k++) {
    let rest = k;
    for (const [axis, [low, high]] of extent.entries()) {
      const [i, n] = [rest % size[axis], size[axis]];
      points.push(low + (high - low) * (registration === 'cell' ? (i + 0.5) / n : i / (n - 1)));
      rest = Math.floor(rest / n);
    }
  }
  return Float64Array.from(points);
}

export function cube(dimension: number, low = 0, high = 1): [number, number][] {
  return Array.from({ length: dimension }, () => [low, high]);
}
