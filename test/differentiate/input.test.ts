import { differentiate, lejaPoints } from 'scatterfit';
import { franke, halton, randomPoints, sample } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { computeDerivatives, prepareDerivatives } from '../../ts/differentiate/job.js';
import { expectError } from '../support/errors.js';
import { maxError, relativeError } from '../support/norms.js';
import { randomPolynomial } from '../support/polynomial.js';
import { errors, lattice, multiply } from './measures.js';

const samples = sample(franke, halton(500));
const curve = (point: (t: number) => number[], count = 200) =>
  Array.from({ length: count }, (_, k) => point(k / count));
const LINES: [string, number[][]][] = [
  ['a level line', curve((t) => [t, 0.3])],
  ['a slanted line', curve((t) => [t, 0.1 + 0.7 * t])],
  ['a slanted line in map coordinates', curve((t) => [5e5 + t, 6e6 + 0.7 * t])],
];

describe('with a fixed degree', () => {
  test('too few points in a ball name the first such point, and what was found and is needed', () => {
    const options = { at: [0.5, 0.5, 0, 0, 1, 1], order: 1, degree: 4, radius: 0.13 };
    const found = Array.from({ length: 500 }, (_, k) => Math.hypot(...samples.points.subarray(2 * k, 2 * k + 2)));
    const count = found.filter((distance) => distance <= 0.13).length;
    const message = new RegExp(`Found ${count} distinct .* point 1 of at, \\[0, 0\\].* needs 15`);
    expectError(() => differentiate(samples, options), 'INSUFFICIENT_DATA', message);
    expectError(
      () => differentiate(sample(franke, halton(9)), { order: 1, degree: 3 }),
      'INSUFFICIENT_DATA',
      /9 .* 10/,
    );
    expectError(() => lejaPoints(halton(9), { center: [0, 0], degree: 3 }), 'INSUFFICIENT_DATA', /9 .* 10/);
  });

  test.each(LINES)('%s is refused', (_, points) => {
    const data = { points, values: points.map(([x]) => Math.sin(x)) };
    expectError(() => differentiate(data, { order: 1, degree: 2 }), 'DEGENERATE_GEOMETRY', /needs 6 .* only degree 0/);
    expectError(() => lejaPoints(points, { center: points[9], degree: 1 }), 'DEGENERATE_GEOMETRY', /Found 200/);
  });

  test.each([3, 8, 14])('a tilted lattice of %i rows determines one degree less', (rows) => {
    const points = lattice(rows + 4, rows).map((x, k, all) => 0.8 * x + 0.6 * (k % 2 ? all[k - 1] : -all[k + 1]));
    const attempt = (degree) => () => lejaPoints(points, { center: [0.1, 0.7], degree });
    expect(attempt(rows - 1)()).toHaveLength((rows * (rows + 1)) / 2);
    expectError(attempt(rows), 'DEGENERATE_GEOMETRY', new RegExp(`only degree ${rows - 1}`));
  });

  test.each([
    ['a lattice', lattice(20)],
    ['survey tracks', lattice(400, 8)],
    ['wavering tracks', lattice(400, 8).map((x, k) => x + 1e-7 * Math.sin(k))],
  ])('the ball widens on %s until it determines the polynomial', (_, points) => {
    const f = randomPolynomial(2, 5);
    const at = [0, 0, 0.5, 3 / 7, 0.31, 0.77, 1, 0.5];
    expect(
      Math.max(...errors(differentiate(sample(f, points), { at, order: 1, degree: 5 }), f, at, [0, 1])),
    ).toBeLessThan(1e-11);
  });

  test('a point far outside the data is refused, unless a radius reaches the data', () => {
    const options = { at: [0.5, 0.5, 40, 7], order: 1, degree: 1 };
    expectError(() => differentiate(samples, options), 'INSUFFICIENT_DATA', /0 points near point 1 .* needs 3/);
    expect(differentiate(samples, { ...options, radius: 50 }).errorEstimate([1, 0])[1]).toBe(Infinity);
  });
});

describe('with an automatic degree', () => {
  test.each(LINES)('%s determines no gradient', (_, points) => {
    const d = differentiate({ points, values: points.map(([x]) => Math.sin(x)) }, { at: [points[70]], order: 1 });
    const answers = [
      d.get([0, 1]),
      d.errorEstimate([0, 1]),
      d.stability([0, 1]),
      d.errorBound([0, 1], { lipschitz: 0 }),
    ];
    expect([d.degree[0], ...answers.map(([answer]) => answer)]).toEqual([0, Number.NaN, Infinity, Infinity, Infinity]);
    expect([...d.stencil([0, 1]).data]).toEqual([Number.NaN]);
  });

  test('a circle hides the slope across it, and the estimate says so', () => {
    const points = curve((t) => [Math.cos(2 * Math.PI * t), Math.sin(2 * Math.PI * t)]);
    const d = differentiate({ points, values: points.map(([x, y]) => x * x + y * y) }, { at: [1, 0], order: 1 });
    expect(d.errorEstimate([1, 0])[0]).toBeGreaterThanOrEqual(2);
  });

  test('a few points give the orders that they determine', () => {
    const f = randomPolynomial(2, 1);
    const d = differentiate(sample(f, halton(4)), { at: [0.5, 0.5], order: 2 });
    expect(errors(d, f, [0.5, 0.5], [1, 0])[0]).toBeLessThan(1e-14);
    expect([d.degree[0], d.get([1, 1])[0], d.errorEstimate([1, 1])[0]]).toEqual([1, Number.NaN, Infinity]);
    expect(differentiate({ points: [[1, 2]], values: [5] }, { order: 1 }).get([0, 0])[0]).toBe(5);
  });

  test.each([{}, { radius: 0.2 }])('with %j, a point far outside does not disturb the others', (ball) => {
    const d = differentiate(samples, { at: [0.4, 0.5, 40, 7, 1e140, 0], order: 1, ...ball });
    const alone = differentiate(samples, { at: [0.4, 0.5], order: 1, ...ball });
    expect([...d.get([1, 0])]).toEqual([alone.get([1, 0])[0], Number.NaN, Number.NaN]);
    expect([...d.errorEstimate([1, 0])]).toEqual([alone.errorEstimate([1, 0])[0], Infinity, Infinity]);
    expect(multiply(d.stencil([1, 0]), samples.values).map(Number.isNaN as never)).toEqual(Float64Array.of(0, 1, 1));
  });
});

describe.each([{ degree: 4 }, {}])('with %j', (choice) => {
  const options = { at: randomPoints(30, 2, 4), order: 2, ...choice };
  const expected = differentiate(samples, options);

  test('duplicates are averaged, gaps are left out, and the stencil refers to the input rows', () => {
    const points = [0.5, 0.5, ...samples.points, ...samples.points];
    const values = [null, ...samples.values.map((value) => value + 1), ...samples.values.map((value) => value - 1)];
    const d = differentiate({ points, values }, options);
    expect(relativeError(d.get([1, 0]), expected.get([1, 0]))).toBeLessThan(1e-9);
    expect(
      relativeError(
        multiply(
          d.stencil([1, 0]),
          values.map((value) => value ?? Number.NaN),
        ),
        d.get([1, 0]),
      ),
    ).toBeLessThan(1e-9);
    expectError(() => differentiate({ points, values }, { ...options, duplicates: 'error' }), 'DUPLICATE_POINTS');
  });

  test('the order of the rows does not matter', () => {
    const points = Array.from(samples.values, (_, k) => samples.points.subarray(2 * k, 2 * k + 2)).reverse();
    expect(differentiate({ points, values: samples.values.toReversed() }, options).get([1, 1])).toEqual(
      expected.get([1, 1]),
    );
  });

  test.each([
    [1e-9, 0, 1e140],
    [1e9, 0, 1e-200],
    [1000, 5e6, 1],
  ])('lengths of %d about %d and values of %d change only the units', (length, origin, size) => {
    const move = (x: number) => origin + length * x;
    const data = { points: samples.points.map(move), values: samples.values.map((value) => size * value) };
    const d = differentiate(data, { ...options, at: options.at.map(move) });
    const restore = (numbers: Float64Array) => numbers.map((number) => (number / size) * length * length);
    expect(relativeError(restore(d.get([2, 0])), expected.get([2, 0]))).toBeLessThan(1e-6);
    expect(relativeError(restore(d.errorEstimate([2, 0])), expected.errorEstimate([2, 0]))).toBeLessThan(1e-4);
  });

  test('scale makes axes in different units alike', () => {
    const stretch = (x: number, k: number) => (k % 2 ? 1e6 * x : x);
    const data = { ...samples, points: samples.points.map(stretch) };
    const d = differentiate(data, { ...options, at: options.at.map(stretch), scale: [1, 1e6] });
    expect(
      relativeError(
        d.get([1, 1]).map((value) => 1e6 * value),
        expected.get([1, 1]),
      ),
    ).toBeLessThan(1e-8);
    expect(maxError(d.radius, expected.radius)).toBeLessThan(1e-12);
  });

  test('on the sphere, derivatives are per metre, east and north, across the date line', () => {
    const [radius, radians] = [6371008.8, Math.PI / 180];
    const points = Array.from(samples.values, (_, k) => [
      ((355 + 10 * samples.points[2 * k]) % 360) - 180,
      55 + 10 * samples.points[2 * k + 1],
    ]);
    const values = points.map(
      ([lon, lat]) => Math.sin(lat * radians) + Math.cos(lat * radians) * Math.sin(lon * radians),
    );
    const d = differentiate(
      { points, values },
      { ...choice, at: [180, 60], order: 1, coordinates: 'lonlat', radius: 3e5 },
    );
    expect(maxError([d.get([1, 0])[0] * radius, d.get([0, 1])[0] * radius], [-1, 0.5])).toBeLessThan(1e-7);
    expect(d.radius[0]).toBeGreaterThan(1e5);
    expect(d.radius[0]).toBeLessThanOrEqual(3e5);
  });

  test('a batch computed in parts is identical to the whole', () => {
    const job = structuredClone(prepareDerivatives(samples, { ...options, at: undefined }));
    const parts = [computeDerivatives(job, 0, 137), computeDerivatives(job, 137, 500)];
    for (const [name, whole] of Object.entries(computeDerivatives(job))) {
      expect([...parts[0][name], ...parts[1][name]]).toEqual([...whole]);
    }
  });

  test("later changes to the caller's arrays do not reach the result", () => {
    const [data, at] = [structuredClone(samples), options.at.slice()];
    const d = differentiate(data, { ...options, at });
    for (const array of [data.points, data.values, at, d.degree, d.radius, d.stability([1, 0])]) array.fill(0);
    expect(d.stability([1, 0])).toEqual(expected.stability([1, 0]));
    expect(d.errorEstimate([1, 0])).toEqual(expected.errorEstimate([1, 0]));
  });

  test('no points give empty results', () => {
    const d = differentiate(samples, { ...options, at: [] });
    expect([d.get([1, 0]), d.errorEstimate([1, 0]), d.lebesgueConstant()].map(({ length }) => length)).toEqual([
      0, 0, 0,
    ]);
    expect([...d.stencil([1, 0]).indptr]).toEqual([0]);
  });
});

test.each([
  [{}, 'INVALID_OPTION', /order must be/],
  [{ order: 3, degree: 2 }, 'INVALID_OPTION', /at least the order, 3/],
  [{ order: 1, radius: 1, neighbors: 9 }, 'INVALID_OPTION', /Remove one/],
  [{ order: 1, noise: -1 }, 'INVALID_OPTION', /noise/],
  [{ order: 1, neighbours: 9 }, 'INVALID_OPTION', /Did you mean 'neighbors'/],
  [{ order: 1, degree: 60 }, 'LIMIT_EXCEEDED', /Lower the degree/],
  [{ order: 1, at: [0, Number.NaN] }, 'INVALID_DATA', /point 0 in at/],
  [{ order: 1, at: [[0, 0, 0]] }, 'INVALID_DIMENSION', /2 coordinates/],
] as const)('the options %j are refused', (options, code, message) => {
  expectError(() => differentiate(samples, options as never), code, message);
});

test('a result refuses what it was not asked for', () => {
  const d = differentiate(samples, { at: [0.5, 0.5], order: 1 });
  expectError(() => d.get([1, 1]), 'INVALID_OPTION', /total order at most 1/);
  expectError(() => d.stencil([1]), 'INVALID_OPTION', /each of the 2 axes/);
  expectError(() => d.errorBound([1, 0], {} as never), 'INVALID_OPTION', /lipschitz/);
});
