import { fit, type Surface } from 'scatterfit';
import { franke, halton, sample, seededRandom } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { METHODS } from '../../ts/option-rules.js';
import { expectError } from '../support/errors.js';
import { maxError } from '../support/norms.js';
import { ALL_METHODS, takes } from './awkward-methods.js';
import { cube, gridPoints, scatter, wave } from './cases.js';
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

/** The layouts that do not span the plane, by the kinds of `refuses`. */
const KINDS = {
  'two points': 'few',
  'a horizontal line': 'line',
  'a slanted line': 'line',
  'a line with a jitter of 1e-9': 'line',
};

const LAYOUTS_1D = {
  'two points': [0.2, 0.7],
  'even steps': gridPoints([21], cube(1)),
  'a wide gap': along(40, (t) => [t < 0.5 ? 0.3 * t : 0.7 + 0.3 * t]).flat(),
  'steps that double': along(30, (t) => [2 ** (-29 * t)]).flat(),
  'pairs of points 1e-12 apart': [...halton(20, 1), ...halton(20, 1).map((x) => x + 1e-12)],
};

/** Faults that are still to be mended. */
const isFaulty = ({ name }, layout: string) =>
  (/leja|multinode|squares global/.test(name) && /jitter/.test(layout)) ||
  (/hermite|squares global/.test(name) && layout === '1-D pairs of points 1e-12 apart');

/** Rounding alone, for a method that may not overshoot. */
const ROUNDING = 1e-14;

function expectThroughValues(surface: Surface, { points, values }, { maySmooth = false }) {
  const isSmoothed = maySmooth && !surface.report.interpolates;
  expect(maxError(surface.evaluate(points), values)).toBeLessThan(isSmoothed ? 1e-3 : 1e-10);
}

test('every method is tried here', () => {
  expect(METHODS.filter((name) => !ALL_METHODS.some(({ options }) => options.method === name))).toEqual([]);
});

describe.each(ALL_METHODS)('$name', (method) => {
  const { options, degree, dimensions, refuses = {}, mayOvershoot = 2 } = method;

  test.each(dimensions ?? [1, 2, 3, degree > 3 ? 5 : 10])(
    'makes a constant of one point in %i-D, or says that it cannot',
    (dimension) => {
      const one = () => fit({ points: new Array(dimension).fill(0.5), values: [7] }, options);
      if (refuses.few) return void expectError(one, refuses.few);
      const queries = [...new Array(dimension).fill(0.5), ...scatter(5, dimension).map((x) => 100 * x)];
      expect(maxError(one().evaluate(queries), new Array(6).fill(7))).toBeLessThan(1e-14);
      expect(maxError(one().gradient(queries), new Array(queries.length).fill(0))).toBeLessThan(1e-14);
    },
  );

  test.each(takes(method, 1) ? Object.keys(LAYOUTS_1D).filter((layout) => !isFaulty(method, `1-D ${layout}`)) : [])(
    'in 1-D interpolates on %s, and stays near the values',
    (layout) => {
      const samples = sample(wave(1), LAYOUTS_1D[layout]);
      const [surface, queries] = [fit(samples, options), gridPoints([301], cube(1))];
      expectThroughValues(surface, samples, method);
      expect(overshoot(surface.evaluate(queries), samples.values)).toBeLessThan(mayOvershoot + ROUNDING);
      expect(surface.gradient(queries).every(Number.isFinite)).toBe(true);
    },
  );

  test('is finite on seeded jumbles of repeated, tied and aligned points, in every dimension', () => {
    const random = seededRandom(11);
    const whole = (limit: number) => Math.floor(random() * limit);
    let fitted = 0;
    for (let trial = 0; trial < 60; trial++) {
      const dimension = dimensions?.[whole(dimensions.length)] ?? 1 + whole(degree > 2 ? 3 : 10);
      const [count, levels] = [1 + whole(70), 1 + whole(5)];
      const flatAxis = whole(2 * dimension);
      const points = Array.from({ length: count * dimension }, (_, k) =>
        k % dimension === flatAxis ? 0 : whole(levels),
      );
      let surface: Surface;
      try {
        surface = fit({ points, values: Array.from({ length: count }, random) }, options);
      } catch (error) {
        expect(Object.values(refuses), `trial ${trial}: ${error.message}`).toContain(error.code);
        continue;
      }
      fitted++;
      const queries = [...points, ...scatter(10, dimension).map((x) => 6 * x - 1)];
      const results = [...surface.evaluate(queries), ...surface.gradient(queries)];
      expect(results.every(Number.isFinite), `trial ${trial}`).toBe(true);
    }
    expect(fitted).toBeGreaterThan(15);
  });
});

describe.each(ALL_METHODS.filter((method) => takes(method, 2)))('$name in the plane', (method) => {
  const { options, degree, refuses = {}, mayOvershoot = 2, tiesByRow, lowersDegree } = method;
  const layouts = Object.keys(LAYOUTS).filter((layout) => !refuses[KINDS[layout]]);

  test.each(Object.keys(LAYOUTS).filter((layout) => !layouts.includes(layout)))('refuses %s', (layout) => {
    expectError(() => fit(sample(wave(2), LAYOUTS[layout]), options), refuses[KINDS[layout]]);
  });

  test.each(layouts.filter((layout) => !isFaulty(method, layout)))(
    'interpolates on %s, and stays near the values around it',
    (layout) => {
      const samples = sample(wave(2), LAYOUTS[layout]);
      const surface = fit(samples, options);
      expectThroughValues(surface, samples, method);
      expect(overshoot(surface.evaluate(SQUARE), samples.values)).toBeLessThan(mayOvershoot + ROUNDING);
      expect(overshoot(surface.grid({ size: [31, 31], extent: cube(2) }).values, samples.values)).toBeLessThan(
        mayOvershoot + ROUNDING,
      );
      expect(surface.gradient(SQUARE).every(Number.isFinite)).toBe(true);
    },
  );

  test.each(layouts.filter((layout) => !isFaulty(method, layout)))(
    'treats %s alike in metres and in kilometres',
    (layout) => {
      const { points, values } = sample(wave(2), LAYOUTS[layout]);
      // A power of two, so that the change of units rounds nothing.
      const larger = (x: number) => 1024 * x;
      const scaled = fit({ points: points.map(larger), values }, options).evaluate(SQUARE.map(larger));
      expect(maxError(scaled, fit({ points, values }, options).evaluate(SQUARE))).toBeLessThan(1e-9);
    },
  );

  if (!tiesByRow) {
    test('does not depend on the order of the rows of a lattice, where distances tie', () => {
      const nodes = tuples(LAYOUTS['a lattice'], 2);
      const [forward, backward] = [nodes, nodes.toReversed()].map((points) =>
        fit(sample(franke, points), options).grid({ size: [41, 41], extent: cube(2, -0.5, 1.5) }),
      );
      expect(maxError(forward.values, backward.values)).toBeLessThan(1e-11);
    });
  }

  test('gives the given values on a grid that coincides with a lattice of nodes', () => {
    const samples = sample(franke, LAYOUTS['a lattice']);
    expect(maxError(fit(samples, options).grid({ size: [11, 11] }).values, samples.values)).toBeLessThan(1e-13);
  });

  if (!refuses.line) {
    test('follows a linear trend along a line of points', () => {
      const line = (t: number) => [t, 0.1 + 0.7 * t];
      const surface = fit({ points: along(60, line), values: along(60, (t) => [t]).flat() }, options);
      const error = maxError(surface.evaluate(along(200, line)), along(200, (t) => [t]).flat());
      // Constants are off by about the spacing; a polynomial must do far better although it is not determined.
      expect(error).toBeLessThan(degree === 0 || lowersDegree ? 0.05 : 1e-3);
    });
  }

  test("gives a node's value at the smallest distances from it", () => {
    const surface = fit({ points: [0, 0, ...halton(50)], values: [3, ...franke.evaluate(halton(50))] }, options);
    for (const gap of [-0, 5e-324, 1e-200, 1e-160, 1e-100, 1e-60, 1e-20]) {
      expect(surface.at([gap, 0]), `at ${gap}`).toBeCloseTo(3, 12);
      expect(surface.grid({ size: [3, 3], extent: cube(2, gap, 1) }).values[0], `grid at ${gap}`).toBeCloseTo(3, 12);
      expect(surface.gradient([gap, 0]).every(Number.isFinite), `gradient at ${gap}`).toBe(true);
      expect(surface.derivative([gap, 0], [2, 0]).every(Number.isFinite), `curvature at ${gap}`).toBe(true);
    }
  });

  test('stays bounded however far from the data, or with global weights grows no faster than its degree', () => {
    const samples = sample(franke, halton(100));
    const surface = fit(samples, options);
    const growth = surface.report.options.support === 'global' ? degree : 0;
    for (const r of [2, 10, 1e3, 1e9, 1e100, -1e150]) {
      const limit = mayOvershoot * (2 * Math.abs(r)) ** growth + ROUNDING;
      expect(overshoot(surface.evaluate([r, 0.5, -r, r]), samples.values), `at ${r}`).toBeLessThan(limit);
    }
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
});
