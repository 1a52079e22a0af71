import { fit } from 'scatterfit';
import { franke, halton, sample, seededRandom } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { expectError } from '../support/errors.js';
import { maxError, rmsError } from '../support/norms.js';
import { sharedSamples, sharedTest } from '../support/shared.js';
import { cube, gridPoints, METHODS, scatter, wave } from './cases.js';
import { tuples } from './oracle.js';

const SQUARE = gridPoints([31, 31], cube(2));

/** How far `results` go beyond the range of `values`, in units of that range. NaN if any result is NaN. */
function overshoot(results: Float64Array, values: ArrayLike<number>): number {
  const [low, high] = [Math.min, Math.max].map((extreme) => Array.from(values).reduce((a, b) => extreme(a, b)));
  return results.reduce((worst, value) => Math.max(worst, low - value, value - high), 0) / (high - low);
}

function along(count: number, curve: (t: number) => number[]): number[][] {
  return Array.from({ length: count }, (_, i) => curve(i / (count - 1)));
}

const LAYOUTS = {
  'two points': along(2, (t) => [0.2 + 0.5 * t, 0.3 + 0.4 * t]),
  'three points': [0.1, 0.2, 0.9, 0.3, 0.4, 0.8],
  'a horizontal line': along(60, (t) => [t, 0.5]),
  'a slanted line': along(60, (t) => [t, 0.1 + 0.7 * t]),
  'a line with a jitter of 1e-9': along(60, (t) => [t, 0.1 + 0.7 * t + 1e-9 * Math.sin(1e4 * t)]),
  'a line and one point beside it': [...along(60, (t) => [t, 0.2]), [0.5, 0.9]],
  'a circle': along(81, (t) => [0.5 + 0.4 * Math.cos(6.2 * t), 0.5 + 0.4 * Math.sin(6.2 * t)]),
  'a lattice': gridPoints([11, 11], cube(2)),
  'a lattice of two rows': gridPoints([40, 2], cube(2)),
  'survey lines, 100 times denser along than across': gridPoints([401, 5], cube(2)),
  'pairs of points 1e-12 apart': [...halton(80), ...halton(80).map((x) => x + 1e-12)],
  'a cluster of size 1e-8 among spread points': [...halton(60), ...scatter(60, 2).map((x) => 0.3 + 1e-8 * x)],
};

describe.each(METHODS)('$name', ({ options, degree }) => {
  test.each([1, 2, 3, degree > 3 ? 5 : 10])('makes a constant of one point in %i dimensions', (dimension) => {
    const surface = fit({ points: new Array(dimension).fill(0.5), values: [7] }, options);
    const queries = [...new Array(dimension).fill(0.5), ...scatter(5, dimension).map((x) => 100 * x)];
    expect(maxError(surface.evaluate(queries), new Array(6).fill(7))).toBeLessThan(1e-14);
    expect(maxError(surface.gradient(queries), new Array(queries.length).fill(0))).toBeLessThan(1e-14);
  });

  test.each(Object.keys(LAYOUTS))('interpolates on %s, and stays near the values around it', (layout) => {
    const samples = sample(wave(2), LAYOUTS[layout]);
    const surface = fit(samples, options);
    expect(maxError(surface.evaluate(samples.points), samples.values)).toBeLessThan(1e-10);
    expect(overshoot(surface.evaluate(SQUARE), samples.values)).toBeLessThan(2);
    expect(overshoot(surface.grid({ size: [31, 31], extent: cube(2) }).values, samples.values)).toBeLessThan(2);
    expect(surface.gradient(SQUARE).every(Number.isFinite)).toBe(true);
  });

  test.each(Object.keys(LAYOUTS).slice(2))('treats %s alike in metres and in kilometres', (layout) => {
    const { points, values } = sample(wave(2), LAYOUTS[layout]);
    // A power of two, so that the change of units rounds nothing.
    const larger = (x: number) => 1024 * x;
    const scaled = fit({ points: points.map(larger), values }, options).evaluate(SQUARE.map(larger));
    expect(maxError(scaled, fit({ points, values }, options).evaluate(SQUARE))).toBeLessThan(1e-9);
  });

  test('does not depend on the order of the rows of a lattice, where distances tie', () => {
    const nodes = tuples(LAYOUTS['a lattice'], 2);
    const [forward, backward] = [nodes, nodes.toReversed()].map((points) =>
      fit(sample(franke, points), options).grid({ size: [41, 41], extent: cube(2, -0.5, 1.5) }),
    );
    expect(maxError(forward.values, backward.values)).toBeLessThan(1e-11);
  });

  test('gives the given values on a grid that coincides with a lattice of nodes', () => {
    const samples = sample(franke, LAYOUTS['a lattice']);
    expect(maxError(fit(samples, options).grid({ size: [11, 11] }).values, samples.values)).toBeLessThan(1e-13);
  });

  test('follows a linear trend along a line of points', () => {
    const line = (t: number) => [t, 0.1 + 0.7 * t];
    const surface = fit({ points: along(60, line), values: along(60, (t) => [t]).flat() }, options);
    const error = maxError(surface.evaluate(along(200, line)), along(200, (t) => [t]).flat());
    // Constants are off by about the spacing; a polynomial must do far better although it is not determined.
    expect(error).toBeLessThan(degree === 0 ? 0.05 : 1e-3);
  });

  test("gives a node's value at the smallest distances from it", () => {
    const surface = fit({ points: [0, 0, ...halton(50)], values: [3, ...franke.evaluate(halton(50))] }, options);
    for (const gap of [-0, 5e-324, 1e-200, 1e-160, 1e-100, 1e-60, 1e-20]) {
      expect(surface.at([gap, 0]), `at ${gap}`).toBeCloseTo(3, 12);
      expect(surface.grid({ size: [3, 3], extent: cube(2, gap, 1) }).values[0], `grid at ${gap}`).toBeCloseTo(3, 12);
      expect(surface.gradient([gap, 0]).every(Number.isFinite), `gradient at ${gap}`).toBe(true);
      expect(surface.derivative([gap, 0], [2, 0]).every(Number.isFinite), `curvature at ${gap}`).toBe(true);
    }
  });

  test('stays bounded however far from the data', () => {
    const samples = sample(franke, halton(100));
    const far = [2, 10, 1e3, 1e9, 1e100, -1e150].flatMap((r) => [r, 0.5, -r, r]);
    expect(overshoot(fit(samples, options).evaluate(far), samples.values)).toBeLessThan(2);
  });

  test.each([1e-200, 1e150])('works with coordinates of size %d', (scale) => {
    const { points, values } = sample(franke, halton(100));
    const resize = (x: number) => x * scale;
    const scaled = fit({ points: points.map(resize), values }, options).evaluate(scatter(50, 2).map(resize));
    expect(maxError(scaled, fit({ points, values }, options).evaluate(scatter(50, 2)))).toBeLessThan(1e-9);
  });

  test('drops and counts null and NaN values, and never reads them as zero', () => {
    const values = new Array(50).fill(5).with(3, null).with(20, Number.NaN);
    const surface = fit({ points: halton(50), values }, options);
    expect(surface.report).toMatchObject({ dimension: 2, count: 48, dropped: 2, merged: 0 });
    expect(maxError(surface.evaluate([...SQUARE, ...halton(50)]), new Array(961 + 50).fill(5))).toBeLessThan(1e-12);
  });

  test('merges repeated points into their mean, or the first', () => {
    const { points, values } = sample(franke, halton(60));
    const twice = { points: [...points, ...points], values: [...values, ...values.map((value) => value + 2)] };
    const once = fit({ points, values }, options).evaluate(SQUARE);
    const mean = fit(twice, options);
    expect(mean.report).toMatchObject({ count: 60, merged: 60 });
    expect(
      maxError(
        mean.evaluate(SQUARE),
        once.map((value) => value + 1),
      ),
    ).toBeLessThan(1e-10);
    expect(maxError(fit(twice, { ...options, duplicates: 'first' }).evaluate(SQUARE), once)).toBeLessThan(1e-10);
  });

  test('is finite on seeded jumbles of repeated, tied and aligned points, in every dimension', () => {
    const random = seededRandom(11);
    const whole = (limit: number) => Math.floor(random() * limit);
    for (let trial = 0; trial < 60; trial++) {
      const [dimension, count, levels] = [1 + whole(degree > 2 ? 3 : 10), 1 + whole(70), 1 + whole(5)];
      const flatAxis = whole(2 * dimension);
      const points = Array.from({ length: count * dimension }, (_, k) =>
        k % dimension === flatAxis ? 0 : whole(levels),
      );
      const surface = fit({ points, values: Array.from({ length: count }, random) }, options);
      const queries = [...points, ...scatter(10, dimension).map((x) => 6 * x - 1)];
      const results = [...surface.evaluate(queries), ...surface.gradient(queries)];
      expect(results.every(Number.isFinite), `trial ${trial}`).toBe(true);
    }
  });
});

describe('repeated points', () => {
  const options = { method: 'qshep' };

  test('a thousand rows at one place are one node, and −0 is the same place as 0', () => {
    const points = Array.from({ length: 1000 }, (_, i) => [i % 2 ? 0 : -0, 1]);
    const surface = fit({ points, values: [...points.keys()] }, options);
    expect(surface.report.count).toBe(1);
    expect(surface.at([3, 3])).toBeCloseTo(499.5, 10);
  });

  test('a row without a value is no duplicate', () => {
    const samples = { points: [0, 0, 0, 0, 1, 1], values: [null, 4, 2] };
    for (const duplicates of ['mean', 'first', 'error']) {
      expect(fit(samples, { ...options, duplicates }).at([0, 0])).toBe(4);
    }
  });

  test("duplicates: 'error' names the rows", () => {
    const points = tuples(halton(40), 2);
    const samples = sample(franke, points.with(31, points[17]));
    expectError(() => fit(samples, { ...options, duplicates: 'error' }), 'DUPLICATE_POINTS', /\b17\b.*\b31\b/);
  });
});

test("outside: 'nan' marks the same places in a grid as point by point, and changes no others", () => {
  const samples = sample(franke, halton(300));
  const request = { size: [45, 45], extent: cube(2, -1, 2) };
  const surface = fit(samples, { method: 'qshep', outside: 'nan' });
  const marked = [...surface.grid(request).values];
  const extended = fit(samples, { method: 'qshep' }).grid(request).values;
  expect(marked.map(Number.isNaN)).toEqual(
    [...surface.evaluate(gridPoints(request.size, request.extent))].map(Number.isNaN),
  );
  expect([marked[0], ...surface.gradient([-1, -1])]).toEqual([Number.NaN, Number.NaN, Number.NaN]);
  const inner = (_, k: number) => Math.abs((k % 45) - 22) < 7 && Math.abs(Math.floor(k / 45) - 22) < 7;
  expect(maxError(marked.filter(inner), extended.filter(inner))).toBeLessThan(1e-13);
});

sharedTest.each(['lshep', 'qshep', 'cshep'])(
  'on ship tracks, %s predicts held-out soundings better than their mean',
  (method) => {
    const { points, values } = sharedSamples('ship');
    const predicted = new Float64Array(values.length);
    for (let fold = 0; fold < 10; fold++) {
      const training = values.map((value, row) => (row % 10 === fold ? Number.NaN : value));
      const results = fit({ points, values: training }, { method }).evaluate(points);
      for (let row = fold; row < values.length; row += 10) predicted[row] = results[row];
    }
    const mean = values.reduce((a, b) => a + b) / values.length;
    expect(rmsError(predicted, values)).toBeLessThan(
      rmsError(
        values.map(() => mean),
        values,
      ),
    );
  },
);

test.each([{ method: 'lshep' }, { method: 'rbf' }])(
  'with $method, one stray point far away does not spoil the surface among the rest',
  (options) => {
    const { points, values } = sample(franke, scatter(5000, 2));
    const queries = scatter(5000, 2, 9);
    const error = (samples) => maxError(fit(samples, options).evaluate(queries), franke.evaluate(queries));
    expect(error({ points: [...points, 1e6, 0], values: [...values, 0] })).toBeLessThan(2 * error({ points, values }));
  },
);
