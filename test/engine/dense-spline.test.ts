// With every node in its stencil, each local spline is the global one, and so is their blend. That is solved here from
// its saddle-point equations, sharing nothing with the engine, and compared between the nodes, where nothing is forced.
import { fit } from 'scatterfit';
import { halton, multiIndices, sample } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { maxError } from '../support/norms.js';
import { scatter, wave } from './cases.js';
import { distance, tuples } from './oracle.js';

const KERNELS = [
  { kernel: 'linear', least: 0, phi: (r: number) => -r },
  { kernel: 'thin-plate', least: 1, phi: (r: number) => (r === 0 ? 0 : r * r * Math.log(r)) },
  { kernel: 'cubic', least: 1, phi: (r: number) => r ** 3 },
  { kernel: 'quintic', least: 2, phi: (r: number) => -(r ** 5) },
];

/** Gauss–Jordan elimination with row pivoting. Each row ends with its right side. */
function solve(rows: number[][]): number[] {
  for (let k = 0; k < rows.length; k++) {
    const pivot = rows.reduce((best, row, i) => (i > k && Math.abs(row[k]) > Math.abs(rows[best][k]) ? i : best), k);
    [rows[k], rows[pivot]] = [rows[pivot], rows[k]];
    for (const [i, row] of rows.entries()) {
      if (i !== k) rows[i] = row.map((entry, j) => entry - (row[k] / rows[k][k]) * rows[k][j]);
    }
  }
  return rows.map((row, k) => row.at(-1) / row[k]);
}

/** Σ λ φ(|x − node| / unit) + a polynomial, from (A + σI)λ + Pc = f and Pᵀλ = 0. */
function denseSpline(nodes: number[][], values: Float64Array, { phi, degree, smoothing, unit }) {
  const exponents = multiIndices(nodes[0].length, degree);
  const monomials = (x: number[]) => exponents.map((powers) => powers.reduce((p, n, axis) => p * x[axis] ** n, 1));
  const basis = (x: number[]) => [...nodes.map((node) => phi(distance(x, node) / unit)), ...monomials(x)];
  const weights = solve([
    ...nodes.map((node, i) => [...basis(node).with(i, smoothing), values[i]]),
    ...exponents.map((_, term) => [...nodes.map((node) => monomials(node)[term]), ...exponents.map(() => 0), 0]),
  ]);
  return (x: number[]) => basis(x).reduce((sum, value, j) => sum + value * weights[j], 0);
}

describe.each(KERNELS)('the $kernel kernel with all neighbours', ({ kernel, least, phi }) => {
  const cases = [1, 2, 3].flatMap((dimension) => [least, least + 1].map((degree) => ({ dimension, degree })));

  function setUp(dimension: number, options) {
    const samples = sample(wave(dimension), halton([12, 25, 36][dimension - 1], dimension));
    const nodes = tuples(samples.points, dimension);
    const all = { method: 'rbf', kernel, fitNeighbors: nodes.length - 1, support: 'global', power: 2 };
    const queries = tuples(scatter(40, dimension), dimension);
    return { nodes, values: samples.values, queries, surface: fit(samples, { ...all, ...options }) };
  }

  test.each(cases)('is the dense spline of degree $degree in $dimension-D, slopes too', ({ dimension, degree }) => {
    const { nodes, values, queries, surface } = setUp(dimension, { degree });
    const spline = denseSpline(nodes, values, { phi, degree, smoothing: 0, unit: 1 });
    expect(maxError(surface.evaluate(queries), queries.map(spline))).toBeLessThan(1e-10);
    const step = 1e-6;
    const slope = (x: number[], axis: number) =>
      (spline(x.with(axis, x[axis] + step)) - spline(x.with(axis, x[axis] - step))) / (2 * step);
    const slopes = queries.flatMap((x) => x.map((_, axis) => slope(x, axis)));
    expect(maxError(surface.gradient(queries), slopes)).toBeLessThan(1e-6);
  });

  // Smoothing is in units of each node's own radius, so the local splines differ, and the weights are needed too.
  test.each(cases)('blends dense smoothing splines of degree $degree in $dimension-D', ({ dimension, degree }) => {
    const smoothing = 0.03;
    const { nodes, values, queries, surface } = setUp(dimension, { degree, smoothing });
    const radius = (node: number[]) => Math.sqrt(1.1) * Math.max(...nodes.map((other) => distance(node, other)));
    const splines = nodes.map((node) => denseSpline(nodes, values, { phi, degree, smoothing, unit: radius(node) }));
    const blend = (x: number[]) => {
      const weights = nodes.map((node) => distance(x, node) ** -2);
      return weights.reduce((sum, w, i) => sum + w * splines[i](x), 0) / weights.reduce((sum, w) => sum + w);
    };
    expect(maxError(surface.evaluate(queries), queries.map(blend))).toBeLessThan(1e-10);
    const atNodes = nodes.map((node, i) => splines[i](node));
    expect(maxError(surface.evaluate(nodes), atNodes)).toBeLessThan(1e-10);
    expect(maxError(atNodes, values)).toBeGreaterThan(1e-4);
  });
});
