import { fit, lejaPoints } from 'scatterfit';
import { franke, halton, randomPoints, sample } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { expectError } from '../support/errors.js';
import { maxError, rmsError } from '../support/norms.js';
import { randomPolynomial } from '../support/polynomial.js';
import { lattice } from './measures.js';

const inner = (dimension: number) => randomPoints(200, dimension, 7).map((x) => 0.15 + 0.7 * x);

describe.each([
  ['leja', 'local'],
  ['leja', 'global'],
  ['multinode', 'global'],
  ['multinode', 'local'],
] as const)('%s with %s support', (method, support) => {
  test.each([
    [1, 3],
    [2, 1],
    [2, 2],
    [2, 6],
    [3, 1],
    [3, 3],
    [5, 2],
  ])('in %i-D reproduces polynomials of degree %i and their slopes', (dimension, degree) => {
    const f = randomPolynomial(dimension, degree);
    const surface = fit(sample(f, halton(300, dimension)), { method, support, degree });
    const [at, order] = [inner(dimension), Array.from({ length: dimension }, (_, axis) => Number(axis === 0))];
    expect(maxError(surface.evaluate(at), f.evaluate(at))).toBeLessThan(1e-11);
    expect(maxError(surface.derivative(at, order), f.derivative(at, order))).toBeLessThan(1e-8);
  });

  test('interpolates, and withValues equals a new fit', () => {
    const samples = sample(franke, halton(300));
    const surface = fit(samples, { method, support });
    expect(maxError(surface.evaluate(samples.points), samples.values)).toBeLessThan(1e-13);
    const values = samples.values.map(Math.exp);
    const again = fit({ ...samples, values }, surface.report.options);
    expect(surface.withValues(values).evaluate(inner(2))).toEqual(again.evaluate(inner(2)));
  });

  test('converges at one order above its degree', () => {
    const error = (count) =>
      rmsError(
        fit(sample(franke, halton(count)), { method, support, degree: 3 }).evaluate(inner(2)),
        franke.evaluate(inner(2)),
      );
    expect(Math.log2(error(1000) / error(16000)) / 2).toBeGreaterThan(3.5);
  });

  test('is exact on a lattice', () => {
    const f = randomPolynomial(2, 4);
    const surface = fit(sample(f, lattice(40, 9)), { method, support, degree: 4 });
    expect(maxError(surface.evaluate(inner(2)), f.evaluate(inner(2)))).toBeLessThan(1e-11);
  });

  test('lowers its default degree to what the data determines, and refuses a given one', () => {
    const rows = sample(franke, lattice(30, 2));
    expect(fit(rows, { method, support }).report.options).toMatchObject({ degree: 1 });
    expectError(() => fit(rows, { method, support, degree: 2 }), 'DEGENERATE_GEOMETRY', /60 .* needs 6 .* degree to 1/);
    expectError(
      () => fit(sample(franke, halton(5)), { method, support, degree: 2 }),
      'INSUFFICIENT_DATA',
      /5 .* needs 6/,
    );
    expect(fit({ points: [[1, 2]], values: [7] }, { method, support }).at([0, 0])).toBe(7);
  });

  test('works on the sphere', () => {
    const points = halton(3000).map((x, k) => (k % 2 ? (Math.asin(2 * x - 1) * 180) / Math.PI : 360 * x));
    const height = (latitude: number) => Math.sin((latitude * Math.PI) / 180);
    const values = Array.from({ length: 3000 }, (_, k) => height(points[2 * k + 1]));
    const surface = fit({ points, values }, { method, support, degree: 4, coordinates: 'lonlat' });
    expect(maxError(surface.evaluate([0, 90, 180, 30, -5, -60]), [90, 30, -60].map(height))).toBeLessThan(1e-5);
  });
});

test('leja lowers the degree, and warns, only where no ball supports it', () => {
  // On the sphere a ball ends 60° away, so the points on the equator see only each other.
  const cap = halton(200).map((x, k) => (k % 2 ? 70 + 15 * x : 360 * x));
  const points = [...cap, 0, 0, 10, 0, 20, 0];
  const values = Array.from({ length: 203 }, (_, k) => Math.cos(k));
  const surface = fit({ points, values }, { method: 'leja', degree: 2, coordinates: 'lonlat' });
  expect(surface.report.warnings).toEqual([expect.stringMatching(/At 3 points the degree is below 2/)]);
  expect(maxError(surface.evaluate(points), values)).toBeLessThan(1e-12);
});

test('the tetrahedral method equals its formula', () => {
  const points = Array.from({ length: 8 }, (_, k) => [...randomPoints(1, 3, k + 1)]);
  const values = points.map(([x, y, z]) => Math.exp(x) * y + z * z);
  const minus = (a, b) => a.map((x, k) => x - b[k]);
  const determinant = ([a, b, c]) =>
    a.reduce((sum, x, k) => sum + x * (b[(k + 1) % 3] * c[(k + 2) % 3] - b[(k + 2) % 3] * c[(k + 1) % 3]), 0);
  const volume = ([first, ...others]) => determinant(others.map((corner) => minus(corner, first)) as never);
  const query = [0.4, 0.5, 0.6];
  let [sum, total] = [0, 0];
  for (const center of points) {
    const set = [...lejaPoints(points, { center, degree: 1 })];
    const corners = set.map((row) => points[row]);
    const weight = corners.reduce((product, corner) => product / Math.hypot(...minus(corner, query)) ** 2, 1);
    sum +=
      weight *
      set.reduce((plane, row, k) => plane + (values[row] * volume(corners.with(k, query))) / volume(corners), 0);
    total += weight;
  }
  expect(fit({ points, values }, { method: 'multinode', degree: 1 }).at(query)).toBeCloseTo(sum / total, 12);
});

describe("estimate: 'leja'", () => {
  test.each([
    ['taylor', 1, 6],
    ['taylor', 2, 4],
    ['taylor', 3, 2],
    ['bernoulli', 2, 5],
    ['lidstone', 2, 5],
  ] as const)('keeps %s in %i-D exact on degree %i from values alone', (method, dimension, degree) => {
    const f = randomPolynomial(dimension, degree);
    const surface = fit(sample(f, halton(300, dimension)), { method, degree, estimate: 'leja' });
    expect(maxError(surface.evaluate(inner(dimension)), f.evaluate(inner(dimension)))).toBeLessThan(1e-10);
  });

  test('is as good as exact derivatives on dense, smooth data', () => {
    const error = (derivatives, estimate?) => {
      const surface = fit(sample(franke, halton(16000), { derivatives }), { method: 'taylor', degree: 2, estimate });
      return rmsError(surface.evaluate(inner(2)), franke.evaluate(inner(2)));
    };
    expect(error(0, 'leja') / error(2)).toBeCloseTo(1, 1);
  });

  test('is the default above order 3, and refuses points that do not determine the order', () => {
    const options = { method: 'taylor', degree: 4 } as const;
    expect(fit(sample(franke, halton(100)), options).report.options).toMatchObject({ estimate: 'leja' });
    expectError(() => fit(sample(franke, lattice(30, 4)), options), 'INSUFFICIENT_DATA', /only degree 3/);
  });
});
