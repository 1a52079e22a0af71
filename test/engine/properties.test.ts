import { fit } from 'scatterfit';
import { franke, halton, multiIndices, sample } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { maxError, relativeError, rmsError } from '../support/norms.js';
import { randomPolynomial } from '../support/polynomial.js';
import { CASES, cube, gridPoints, scatter, waveSamples } from './cases.js';
import { tuples } from './oracle.js';

/** The values and first two derivatives along the first and last axes. */
function someOrders(dimension: number): number[][] {
  return multiIndices(dimension, 2).filter((order) => order.slice(1, -1).every((n) => n === 0));
}

const total = (order: number[]) => order.reduce((a, b) => a + b);

/** The largest difference over the larger of 1 and the expected magnitude, since some derivatives vanish. */
function mixedError(actual: Float64Array, expected: Float64Array): number {
  return maxError(actual, expected) / Math.max(1, ...expected.map(Math.abs));
}

describe.each(CASES)('$name in $dimension dimensions', ({ options, degree, dimension }) => {
  const samples = waveSamples(dimension);
  const { points, values } = samples;
  // A margin around the data takes in places that no weight reaches.
  const queries = scatter(100, dimension, 2).map((x) => 1.25 * x - 0.125);
  const nearNodes = (gap: number) => points.map((x, k) => x + gap * Math.cos(k));

  test('takes the given values at the nodes', () => {
    expect(maxError(fit(samples, options).evaluate(points), values)).toBeLessThan(1e-13);
  });

  test(`reproduces polynomials of degree ${degree}, and not of the next`, () => {
    const error = (polynomial) => {
      const actual = fit(sample(polynomial, points), { ...options, outside: 'nan' }).evaluate(queries);
      const reached = (_, i) => !Number.isNaN(actual[i]);
      return relativeError(actual.filter(reached), polynomial.evaluate(queries).filter(reached));
    };
    expect(error(randomPolynomial(dimension, degree))).toBeLessThan(1e-10);
    expect(error(randomPolynomial(dimension, degree + 1))).toBeGreaterThan(1e-7);
  });

  test.each([0, 1e-13, 1e-9, 1e-5])("has that polynomial's derivatives at %d from a node", (gap) => {
    const polynomial = randomPolynomial(dimension, degree);
    const surface = fit(sample(polynomial, points), options);
    const near = nearNodes(gap);
    for (const order of someOrders(dimension)) {
      const error = mixedError(surface.derivative(near, order), polynomial.derivative(near, order));
      // Each derivative divides the data's rounding errors by the spacing, which is as small as 1e-4 here.
      expect(error, `order ${order}`).toBeLessThan([1e-13, 1e-9, 1e-6][total(order)]);
    }
  });

  test('has derivatives that are the slopes of its own values', () => {
    const surface = fit(samples, options);
    const step = 1e-7;
    for (const order of someOrders(dimension).slice(1)) {
      const axis = order.findIndex((n) => n > 0);
      const [after, before] = [step, -step].map((shift) =>
        surface.derivative(
          queries.map((x, k) => (k % dimension === axis ? x + shift : x)),
          order.with(axis, order[axis] - 1),
        ),
      );
      const slopes = after.map((value, i) => (value - before[i]) / (2 * step));
      expect(mixedError(surface.derivative(queries, order), slopes), `order ${order}`).toBeLessThan(1e-5);
    }
  });

  test('gives the same numbers through at, evaluate, gradient and derivative', () => {
    const surface = fit(samples, options);
    const asTuples = tuples(queries, dimension);
    const expected = surface.evaluate(queries);
    expect(surface.evaluate(asTuples)).toEqual(expected);
    expect(
      maxError(
        asTuples.map((point) => surface.at(point)),
        expected,
      ),
    ).toBeLessThan(1e-12);
    const gradient = surface.gradient(queries);
    for (const [axis, order] of multiIndices(dimension, 1).slice(1).entries()) {
      const component = gradient.filter((_, k) => k % dimension === axis);
      expect(mixedError(component, surface.derivative(queries, order))).toBeLessThan(1e-12);
    }
  });

  test.each(['node', 'cell'])('fills a %s-registered grid with what it gives point by point', (registration) => {
    const surface = fit(samples, options);
    const size = { 1: [201], 2: [37, 22], 3: [9, 6, 5] }[dimension] ?? new Array(dimension).fill(2).with(0, 3);
    const extent = cube(dimension, -0.3, 1.2).with(0, [-0.1, 1.4]);
    const places = gridPoints(size, extent, registration);
    const grid = surface.grid({ size, extent, registration });
    expect(grid).toMatchObject({ size, extent, registration });
    expect(mixedError(grid.values, surface.evaluate(places))).toBeLessThan(1e-11);
    for (const derivative of someOrders(dimension).slice(-3)) {
      const slopes = surface.grid({ size, extent, registration, derivative }).values;
      expect(mixedError(slopes, surface.derivative(places, derivative)), `order ${derivative}`).toBeLessThan(1e-8);
    }
  });

  test('does not depend on the order of the rows', () => {
    const keys = scatter(values.length, 1, 3);
    const rows = [...values.keys()].sort((a, b) => keys[a] - keys[b]);
    const nodes = tuples(points, dimension);
    const shuffled = { points: rows.map((i) => nodes[i]), values: rows.map((i) => values[i]) };
    const expected = fit(samples, options).evaluate(queries);
    expect(mixedError(fit(shuffled, options).evaluate(queries), expected)).toBeLessThan(1e-11);
  });

  test.each([
    ['an offset of 1e6', 1e6, 1],
    ['a scale of 1e9', 0, 1e9],
    ['a scale of 1e-9', 0, 1e-9],
  ])('does not depend on %s in the coordinates', (_, offset, scale) => {
    const move = (x: number) => x * scale + offset;
    const [original, moved] = [fit(samples, options), fit({ points: points.map(move), values }, options)];
    for (const order of someOrders(dimension)) {
      const actual = moved.derivative(queries.map(move), order).map((value) => value * scale ** total(order));
      expect(mixedError(actual, original.derivative(queries, order)), `order ${order}`).toBeLessThan(1e-8);
    }
    const size = new Array(dimension).fill(2).with(0, 17);
    const grid = moved.grid({ size, extent: cube(dimension, move(0), move(1)) }).values;
    expect(mixedError(grid, original.grid({ size, extent: cube(dimension) }).values)).toBeLessThan(1e-8);
  });

  test.each([1e-150, 1e150])('scales with values of size %d', (scale) => {
    const scaled = fit({ points, values: values.map((value) => value * scale) }, options).evaluate(queries);
    const expected = fit(samples, options).evaluate(queries);
    expect(
      mixedError(
        scaled.map((value) => value / scale),
        expected,
      ),
    ).toBeLessThan(1e-9);
  });
});

describe('in the plane', () => {
  const inner = scatter(500, 2, 4).map((x) => 0.1 + 0.8 * x);

  test.each([4, 6, 7, 8, 9])('least squares of degree %i reproduces polynomials of that degree', (degree) => {
    const polynomial = randomPolynomial(2, degree);
    const surface = fit(sample(polynomial, halton(300)), { method: 'least-squares', degree });
    expect(relativeError(surface.evaluate(inner), polynomial.evaluate(inner))).toBeLessThan(1e-10);
  });

  test.each([
    ['qshep', 3],
    ['cshep', 4],
  ])('the error of %s falls as the spacing to the power %i', (method, order) => {
    const [coarse, fine] = [1000, 16_000].map((count) =>
      rmsError(fit(sample(franke, halton(count)), { method }).evaluate(inner), franke.evaluate(inner)),
    );
    expect(Math.log(coarse / fine) / Math.log(4)).toBeGreaterThan(order - 0.3);
  });

  test("cshep's second derivatives are continuous at the nodes of data that is no polynomial", () => {
    const samples = sample(franke, halton(200));
    const surface = fit(samples, { method: 'cshep' });
    for (const order of multiIndices(2, 2).slice(3)) {
      const near = surface.derivative(
        samples.points.map((x) => x + 1e-9),
        order,
      );
      expect(relativeError(near, surface.derivative(samples.points, order))).toBeLessThan(1e-6);
    }
  });

  test('a large grid, a close-up and a large batch agree with single points', () => {
    const surface = fit(sample(franke, scatter(20_000, 2)), { method: 'qshep' });
    for (const [size, extent] of [
      [[701, 533], cube(2)],
      [[300, 300], cube(2, 0.4, 0.4001)],
      [[5, 4], cube(2)],
      [[2, 3000], cube(2, -1, 2)],
    ]) {
      const places = gridPoints(size, extent);
      const batch = surface.evaluate(places);
      expect(maxError(surface.grid({ size, extent }).values, batch), `${size}`).toBeLessThan(1e-11);
      expect(surface.at(places.subarray(-2))).toBeCloseTo(batch.at(-1), 11);
    }
  });
});
