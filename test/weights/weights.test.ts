import { type FitOptions, fit, fitGrid, type SparseMatrix, type Surface } from 'scatterfit';
import { franke, halton, randomPoints } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { evenAxis, unevenAxis } from '../gridded/support.js';
import { expectError } from '../support/errors.js';
import { maxError, relativeError } from '../support/norms.js';

function rowsOf({ indptr, indices, data }: SparseMatrix): [number, number][][] {
  const row = (i: number) => Array.from(indices.subarray(indptr[i], indptr[i + 1]), (j, k) => [j, data[indptr[i] + k]]);
  return Array.from(indptr.subarray(1), (_, i) => row(i));
}

function multiply(matrix: SparseMatrix, values: ArrayLike<number>): number[] {
  return rowsOf(matrix).map((row) => row.reduce((sum, [column, weight]) => sum + weight * values[column], 0));
}

/** The weights are well formed, and give the surface's values for its own data and for other data. */
function expectWeights(surface: Surface, values: Float64Array, points: ArrayLike<number>): void {
  const matrix = surface.weights(points);
  expect([matrix.indptr[0], matrix.indptr.at(-1), matrix.indices.length]).toEqual([
    0,
    matrix.data.length,
    matrix.data.length,
  ]);
  expect(rowsOf(matrix).every((row) => row.every(([column], k) => k === 0 || column > row[k - 1][0]))).toBe(true);
  const other = values.map((value) => Math.cos(50 * value));
  expect(relativeError(multiply(matrix, values), surface.evaluate(points))).toBeLessThan(1e-10);
  expect(relativeError(multiply(matrix, other), surface.withValues(other).evaluate(points))).toBeLessThan(1e-10);
}

/** Noise at Halton points, in which rows 3 and 7 are at one place, as are 10, 11 and 12, and rows 5 and 11 are gaps. */
function untidy(count: number, dimension: number): { points: Float64Array; values: Float64Array } {
  const [points, values] = [halton(count, dimension), randomPoints(count, 1, 2)];
  for (const [row, twin] of [
    [7, 3],
    [11, 10],
    [12, 10],
  ])
    points.copyWithin(row * dimension, twin * dimension, (twin + 1) * dimension);
  values[5] = values[11] = Number.NaN;
  return { points, values };
}

const SCATTERED: [number, FitOptions][] = [
  [2, { method: 'shepard' }],
  [2, { method: 'shepard', support: 'global', power: 1 }],
  [2, { method: 'shepard', support: 'nearest' }],
  [2, { method: 'lshep' }],
  [2, { method: 'qshep' }],
  [2, { method: 'qshep', outside: 'blend', duplicates: 'first' }],
  [2, { method: 'cshep', scale: [1, 5] }],
  [2, { method: 'least-squares', degree: 5 }],
  [2, { method: 'least-squares', smoothing: 0.3 }],
  [1, { method: 'least-squares', support: 'global' }],
  [2, { method: 'leja' }],
  [2, { method: 'taylor', estimate: 'leja' }],
  [2, { method: 'multinode' }],
  [1, { method: 'linear' }],
  [2, { method: 'linear' }],
  [2, { method: 'natural-neighbor' }],
  [3, { method: 'multinode', degree: 1, support: 'local' }],
  [2, { method: 'rbf' }],
  [2, { method: 'rbf', kernel: 'linear', smoothing: 0.05, outside: 'blend' }],
  [1, { method: 'rbf', kernel: 'cubic', outside: 'blend' }],
  [3, { method: 'qshep' }],
  [2, { method: 'leja' }],
  [2, { method: 'taylor', estimate: 'leja' }],
  [2, { method: 'multinode' }],
  [3, { method: 'multinode', degree: 1, support: 'local' }],
  [1, { method: 'lagrange', degree: 3 }],
  [1, { method: 'hermite' }],
  [2, { method: 'taylor' }],
  [3, { method: 'taylor', degree: 3, estimate: 'cubic' }],
  [2, { method: 'bernoulli', degree: 3, estimate: 'quadratic' }],
  [2, { method: 'bernoulli', degree: 1 }],
  [2, { method: 'hermite' }],
  [2, { method: 'lidstone' }],
  [2, { method: 'complementary-lidstone' }],
  [2, { method: 'birkhoff' }],
  [2, { method: 'birkhoff', scheme: 'triangle' }],
  [2, { method: 'birkhoff', scheme: 'taylor' }],
  [2, { method: 'triangular' }],
  [2, { method: 'triangular', degree: 2, triangles: 'delaunay', support: 'local' }],
  [5, { method: 'rbf', outside: 'blend' }],
];

describe('weights times the values is the surface', () => {
  test.each(SCATTERED)('in %i dimensions with %j, at nodes, between them and far outside', (dimension, options) => {
    const samples = untidy(dimension === 1 ? 40 : 300, dimension);
    const spread = [1, 2, 30].flatMap((width) =>
      Array.from(randomPoints(40, dimension, width), (x) => 0.5 + width * (x - 0.5)),
    );
    expectWeights(fit(samples, options), samples.values, [...samples.points.subarray(0, 15 * dimension), ...spread]);
  });

  test.each(['qshep', 'rbf'] as const)('with %s on the sphere', (method) => {
    const { points, values } = untidy(200, 2);
    const surface = fit(
      { points: points.map((x, k) => (k % 2 ? 90 * x : 130 + 100 * x)), values },
      { method, coordinates: 'lonlat', outside: 'blend' },
    );
    expectWeights(
      surface,
      values,
      randomPoints(200).map((x, k) => (k % 2 ? 180 * x - 90 : 360 * x)),
    );
  });

  test("with Coman's scheme, whose consecutive points must be in general position", () => {
    const samples = { points: randomPoints(60), values: randomPoints(60, 1, 2) };
    expectWeights(fit(samples, { method: 'birkhoff', scheme: 'coman' }), samples.values, halton(50));
  });

  test('where stencils on survey lines are widened and damped', () => {
    const points = Array.from({ length: 600 }, (_, k) => [(k % 200) / 200, Math.floor(k / 200) / 2]);
    const values = randomPoints(600, 1);
    expectWeights(fit({ points, values }, { method: 'cshep' }), values, halton(100));
  });

  test.each([
    { method: 'multiquadric' },
    { method: 'multiquadric-lidstone' },
    { method: 'multiquadric-lidstone', degree: 5, shape: 0.01 },
    { method: 'bernoulli' },
  ] as const)('on a table with %j', (options) => {
    for (const axes of [[unevenAxis(80).reverse()], [evenAxis(50), unevenAxis(40).reverse()]]) {
      const values = randomPoints(
        axes.reduce((count, axis) => count * axis.length, 1),
        1,
      );
      expectWeights(
        fitGrid({ axes, values }, options),
        values,
        halton(40, axes.length).map((x) => 1.1 * x - 0.05),
      );
    }
  });
});

test("global Shepard weights are Shepard's formula", () => {
  const surface = fit({ points: [0, 1, 3], values: [5, 6, 7] }, { method: 'shepard', support: 'global' });
  expect(maxError(surface.weights([2]).data, [1 / 9, 4 / 9, 4 / 9])).toBeLessThan(1e-15);
});

test('rows at one place share their weight, and a row with no value has none', () => {
  const samples = untidy(100, 2);
  const weights = (duplicates) =>
    rowsOf(fit(samples, { method: 'qshep', duplicates }).weights(samples.points.subarray(20, 22)));
  expect(weights('mean')).toEqual([
    [
      [10, 0.5],
      [12, 0.5],
    ],
  ]);
  expect(weights('first')).toEqual([[[10, 1]]]);
  const { indices } = fit(samples, { method: 'qshep' }).weights(halton(300));
  expect([...samples.values.keys()].filter((row) => !indices.includes(row))).toEqual([5, 11]);
});

test.each([
  ['smooth', (points: Float64Array) => franke.evaluate(points)],
  ['noisy', () => randomPoints(300, 1)],
])('with no options and %s data, the weights are those of the method that was chosen', (_, valuesAt) => {
  const points = halton(300);
  const values = valuesAt(points);
  const surface = fit({ points, values });
  const queries = randomPoints(200).map((x) => 2 * x - 0.5);
  expect(relativeError(multiply(surface.weights(queries), values), surface.evaluate(queries))).toBeLessThan(1e-10);
  expect(surface.weights(queries)).toEqual(fit({ points, values }, surface.report.options).weights(queries));
});

test('derivatives that are all gaps are as if they had not been given', () => {
  const samples = untidy(100, 2);
  const derivatives = [{ order: [0, 1], values: samples.values.map(() => Number.NaN) }];
  for (const method of ['taylor', 'birkhoff', 'triangular'] as const) {
    expectWeights(fit({ ...samples, derivatives }, { method }), samples.values, halton(150));
  }
});

test('local weights are sparse', () => {
  const { data } = fit(untidy(3000, 2), { method: 'qshep' }).weights(randomPoints(500));
  expect(data.length / 500).toBeLessThan(100);
});

test.each([{ outside: 'nan' }, { mask: { hull: true } }] as const)(
  'with %j the product is NaN where the surface is',
  (options) => {
    const samples = untidy(100, 2);
    const surface = fit(samples, { method: 'qshep', ...options });
    expect(multiply(surface.weights([0.5, 0.5, 9, 9]), samples.values)).toEqual([
      expect.closeTo(surface.at([0.5, 0.5]), 12),
      Number.NaN,
    ]);
  },
);

test('no points give a matrix with no rows', () => {
  const empty = { indptr: Uint32Array.of(0), indices: new Uint32Array(), data: new Float64Array() };
  expect(fit(untidy(20, 2), { method: 'qshep' }).weights([])).toEqual(empty);
});

describe('weights are refused', () => {
  const samples = untidy(50, 2);

  test('with bounds, unless both ends are open', () => {
    const bounded = (low: number) => fit(samples, { method: 'qshep', bounds: [low, Infinity] }).weights([0.5, 0.5]);
    expectError(() => bounded(0), 'UNSUPPORTED', /bounds.*non-linear/);
    expect(bounded(-Infinity).indptr).toHaveLength(2);
  });

  test('for a surface that depends on given derivatives', () => {
    const surface = fitGrid({ axes: [[0, 1]], values: [0, 1], derivatives: [{ order: [2], values: [1, 1] }] });
    expectError(() => surface.weights([0.5]), 'UNSUPPORTED', /derivatives/);
    const scattered = fit(
      { ...samples, derivatives: [{ order: [1, 0], values: samples.values }] },
      { method: 'taylor' },
    );
    expectError(() => scattered.weights([0.5, 0.5]), 'UNSUPPORTED', /derivatives/);
  });

  test('past the limit on work of global least squares', () => {
    const surface = fit(untidy(1100, 1), { method: 'least-squares', support: 'global' });
    expectError(() => surface.weights([0.5]), 'LIMIT_EXCEEDED', /support: 'local'/);
  });

  test('past the limit on entries, and the surface lives on', () => {
    const surface = fit(untidy(10_000, 2), { method: 'shepard', support: 'global' });
    expectError(() => surface.weights(halton(10_000)), 'LIMIT_EXCEEDED', /fewer points/);
    expect(surface.weights([0.4, 0.4]).data).toHaveLength(9998);
  });

  test('at bad points, and after dispose', () => {
    const surface = fit(samples, { method: 'qshep' });
    expectError(() => surface.weights([0.5, Number.NaN]), 'INVALID_DATA');
    surface.dispose();
    expectError(() => surface.weights([0.5, 0.5]), 'DISPOSED');
  });
});
