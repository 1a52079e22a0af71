import { fit } from 'scatterfit';
import { franke, halton, randomPoints, sample, seededRandom } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { evenAxis, lattice } from '../../scripts/reproduce/experiments/wu.mjs';
import { expectError } from '../support/errors.js';
import { maxError, rmsError } from '../support/norms.js';
import { randomPolynomial } from '../support/polynomial.js';
import { sharedSamples, sharedTest } from '../support/shared.js';
import { nodes, OPERATORS, samplesFor } from './cases.js';

const inDimension = (dimension, count = 30, derivatives = 0) =>
  sample(randomPolynomial(dimension, 3), halton(count, dimension), { derivatives });
const ON_TRIANGLES = [
  { method: 'bernoulli' },
  { method: 'hermite' },
  { method: 'lidstone' },
  { method: 'complementary-lidstone' },
  { method: 'birkhoff', scheme: 'triangle' },
  { method: 'triangular' },
  { method: 'triangular', triangles: 'delaunay', support: 'local', degree: 2 },
];

describe('a derivative that cannot be estimated', () => {
  test('is named with its point when the estimate is of too low a degree', () => {
    const samples = inDimension(2, 30, 3);
    samples.derivatives.find(({ order }) => order.join() === '1,2').values[17] = Number.NaN;
    const action = () => fit(samples, { method: 'taylor', estimate: 'quadratic' });
    expectError(action, 'INSUFFICIENT_DATA', /\[1, 2\] is missing at point 17\b.*estimate: 'cubic'/);
    const cubic = { method: 'lidstone', degree: 5, estimate: 'cubic' };
    expectError(() => fit(samples, cubic), 'INSUFFICIENT_DATA', /missing at point \d+.*order 4/);
  });

  test('is named when there are too few data', () => {
    const action = () => fit(inDimension(2, 5), { method: 'taylor', degree: 2 });
    expectError(action, 'INSUFFICIENT_DATA', /missing at point \d.*at least 6 data where there are 5/);
  });

  test('is named when the points do not fill their space', () => {
    const flat = Array.from(halton(30)).flatMap((x, k, all) => (k % 2 ? [x, x - 2 * all[k - 1]] : [x]));
    const action = () => fit(sample(randomPolynomial(3, 2), flat), { method: 'taylor' });
    expectError(action, 'DEGENERATE_GEOMETRY', /missing at point \d+.*one plane/);
  });
});

test.each([
  [{ method: 'lagrange' }, 2, /'lagrange' takes points in 1-D, but these are in 2-D/],
  [{ method: 'bernoulli' }, 3, /1-D or 2-D, but these are in 3-D/],
  [{ method: 'complementary-lidstone' }, 4, /'complementary-lidstone'/],
  [{ method: 'triangular' }, 1, /2-D, but these are in 1-D/],
  [{ method: 'birkhoff', scheme: 'triangle' }, 3, /scheme 'triangle'/],
  [{ method: 'birkhoff', scheme: 'coman' }, 1, /scheme 'coman'/],
])('%j refuses points in %i-D', (options, dimension, message) => {
  expectError(() => fit(inDimension(dimension), options), 'INVALID_DIMENSION', message);
});

test.each([
  [{ method: 'lidstone', degree: 4 }, /odd degree from 1 to 11, but degree is 4/],
  [{ method: 'complementary-lidstone', degree: 3 }, /even degree from 2 to 12, but degree is 3/],
  [{ method: 'hermite', degree: 13 }, /from 1 to 12/],
  [{ method: 'bernoulli', degree: 0 }, /degree/],
  [{ method: 'triangular', degree: 3 }, /from 1 to 2/],
  [{ method: 'taylor', estimate: 'cubics' }, /Did you mean 'cubic'/],
  [{ method: 'birkhoff', scheme: 'coman', fitNeighbors: 9 }, /fitNeighbors does not apply/],
  [{ method: 'triangular', triangles: [0, 1, 2, 3] }, /three point numbers/],
  [{ method: 'triangular', triangles: [0, 1, 2, 3, 4, 30] }, /Triangle 1 .* 0 to 29/],
])('%j is refused', (options, message) => {
  expectError(() => fit(inDimension(2), options), 'INVALID_OPTION', message);
});

test('a Lagrange degree needs more points than itself, and a segment needs two', () => {
  expectError(
    () => fit(inDimension(1, 4), { method: 'lagrange', degree: 4 }),
    'INSUFFICIENT_DATA',
    /5 distinct points/,
  );
  expectError(() => fit(inDimension(1, 1, 1), { method: 'hermite' }), 'INSUFFICIENT_DATA', /Point 0 needs a partner/);
});

describe.each(ON_TRIANGLES)('%j', (options) => {
  const plane = randomPolynomial(2, 1);

  test.each([0, 2])('refuses collinear points with derivatives to order %i, and names one', (derivatives) => {
    for (const offset of [0, 5e6]) {
      const line = evenAxis(200).flatMap((t) => [offset + 0.7 * t, offset + 0.3 * t]);
      expectError(
        () => fit(sample(plane, line, { derivatives }), options),
        'DEGENERATE_GEOMETRY',
        /oint \d+.*collinear/,
      );
    }
  });

  test('refuses two points', () => {
    expectError(() => fit(inDimension(2, 2, 2), options), 'INSUFFICIENT_DATA', /Point \d needs a triangle/);
  });

  test('lowers its default degree to suit three points', () => {
    const surface = fit(sample(plane, [0, 0, 1, 0, 0, 1]), options);
    expect(surface.at([0.3, 0.3])).toBeCloseTo(plane.at([0.3, 0.3]), 12);
  });

  test('finds triangles across survey tracks whose neighbours are all collinear', () => {
    const tracks = lattice([evenAxis(300), evenAxis(4)]);
    const surface = fit(sample(plane, tracks, { derivatives: 2 }), options);
    const beside = tracks.map((x) => x + 1e-3);
    expect(maxError(surface.evaluate(beside), plane.evaluate(beside))).toBeLessThan(1e-10);
  });
});

test('a given triangle without area is named', () => {
  const samples = sample(franke, lattice([evenAxis(3), evenAxis(3)]));
  const action = () => fit(samples, { method: 'triangular', triangles: [0, 1, 3, 0, 4, 8] });
  expectError(action, 'DEGENERATE_GEOMETRY', /Triangle 1 .*\[0, 4, 8\]/);
});

test("Coman's system is singular on a lattice in row order, and the error names the points", () => {
  const samples = sample(franke, lattice([evenAxis(6), evenAxis(6)]), { derivatives: 1 });
  const action = () => fit(samples, { method: 'birkhoff', scheme: 'coman' });
  expectError(action, 'DEGENERATE_GEOMETRY', /point \d+ is singular.*up to point \d+/);
});

describe.each(['least-squares', 'triangle'])("birkhoff's scheme %s", (scheme) => {
  const f = randomPolynomial(2, 1);
  const slopesWithValueEvery = (count, step) => {
    const samples = sample(f, randomPoints(count), { derivatives: 1 });
    return { ...samples, values: samples.values.map((value, i) => (i % step ? Number.NaN : value)) };
  };

  test('finds the heights of slopes from values at one node in twelve', () => {
    const samples = slopesWithValueEvery(1200, 12);
    const surface = fit(samples, { method: 'birkhoff', scheme });
    expect(surface.report).toMatchObject({ count: 1200, dropped: 0 });
    expect(maxError(surface.evaluate(samples.points), f.evaluate(samples.points))).toBeLessThan(1e-9);
  });

  test('names a point that has no value anywhere near it', () => {
    const action = () => fit(slopesWithValueEvery(3000, 3000), { method: 'birkhoff', scheme });
    expectError(action, 'INSUFFICIENT_DATA', /Point \d+ has derivatives alone/);
  });
});

test('birkhoff keeps its degree of exactness into the corners of random points with gaps', () => {
  const [f, points] = [randomPolynomial(2, 5), randomPoints(1500)];
  for (const given of [[1], [2], [1, 2]]) {
    const surface = fit(samplesFor({ dimension: 2, given, gaps: true }, f, points), { method: 'birkhoff' });
    const beside = points.map((x) => x + 3e-3);
    expect(maxError(surface.evaluate(beside), f.evaluate(beside))).toBeLessThan(1e-10);
  }
});

test('birkhoff with exact slopes magnifies noise in close values no more than cshep does, two degrees lower', () => {
  const [samples, random, at] = [sample(franke, randomPoints(1500), { derivatives: 1 }), seededRandom(2), halton(2000)];
  const values = samples.values.map((value) => value + 1e-3 * (2 * random() - 1));
  const error = (method) => rmsError(fit({ ...samples, values }, { method }).evaluate(at), franke.evaluate(at));
  expect(error('birkhoff')).toBeLessThan(error('cshep'));
});

test.each([
  [1, 2, 1, 3],
  [1, 2, 2, 5],
  [1, 3, 1, 5],
  [2, 3, 1, 2],
  [2, 4, 1, 3],
  [2, 3, 2, 4],
])('in %i-D, %i points with derivatives to order %i give birkhoff the degree %i', (dimension, count, order, degree) => {
  const [f, at] = [randomPolynomial(dimension, degree), randomPoints(20, dimension)];
  const corners = (dimension === 1 ? [0, 1, 0.4] : [0, 0, 1, 0.1, 0.2, 1, 0.9, 0.8]).slice(0, count * dimension);
  const surface = fit(sample(f, corners, { derivatives: order }), { method: 'birkhoff' });
  expect(surface.report.options.degree).toBe(degree);
  expect(maxError(surface.evaluate(at), f.evaluate(at))).toBeLessThan(1e-11);
});

test('global least squares refuses work past its limit, and points to local weights', () => {
  const action = () => fit(inDimension(1, 30_000), { method: 'least-squares', support: 'global' });
  expectError(action, 'LIMIT_EXCEEDED', /30000 points.*support: 'local'/);
});

test('the default degree is the highest that the given derivatives support', () => {
  const degrees = (method, dimension) =>
    [0, 1, 2, 3].map((order) => fit(inDimension(dimension, 30, order), { method }).report.options.degree);
  expect(degrees('taylor', 2)).toEqual([2, 1, 2, 3]);
  expect(degrees('bernoulli', 2)).toEqual([3, 2, 3, 4]);
  expect(degrees('hermite', 1)).toEqual([3, 3, 5, 7]);
  expect(degrees('hermite', 2)).toEqual([2, 2, 4, 5]);
  expect(degrees('lidstone', 2)).toEqual([3, 3, 3, 3]);
  expect(degrees('complementary-lidstone', 2)).toEqual([2, 2, 2, 4]);
});

const fromValues = OPERATORS.filter(({ given }) => given.length === 0);

test.each(fromValues)('withValues equals a new fit: $name', (operator) => {
  const { dimension, options } = operator;
  const points = nodes(dimension, 60);
  const [first, second] = [4, 5].map((degree) => sample(randomPolynomial(dimension, degree), points));
  const queries = randomPoints(50, dimension);
  expect(fit(first, options).withValues(second.values).evaluate(queries)).toEqual(
    fit(second, options).evaluate(queries),
  );
});

test('tiny, collinear and repeated points with gaps give a finite surface or an error that says why', () => {
  const random = seededRandom(11);
  for (const operator of OPERATORS) {
    for (const count of [1, 2, 3, 4, 7, 12]) {
      const points = randomPoints(count, operator.dimension, count).map((x) => Math.round(3 * x));
      const samples = samplesFor(
        { ...operator, gaps: random() < 0.5 },
        randomPolynomial(operator.dimension, 3),
        points,
      );
      let values = new Float64Array();
      try {
        values = fit(samples, operator.options).evaluate(points.map((x) => x + 0.25));
      } catch (error) {
        expect(['NO_DATA', 'INSUFFICIENT_DATA', 'DEGENERATE_GEOMETRY'], error.message).toContain(error.code);
        continue;
      }
      expect(values.every(Number.isFinite), `${operator.name}, ${count} points`).toBe(true);
    }
  }
});

sharedTest.for([...ON_TRIANGLES, { method: 'taylor' }, { method: 'birkhoff' }])('%j fits ship tracks', (options) => {
  const { points, values } = sharedSamples('ship');
  const surface = fit({ points, values }, { ...options, duplicates: 'first' });
  const found = surface.evaluate(points);
  const missed = values.filter((value, i) => !(Math.abs(found[i] - value) < 1e-6));
  expect(missed.length).toBeLessThanOrEqual(surface.report.merged);
});
