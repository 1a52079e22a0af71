import { cliff, franke, halton, randomPoints, sample } from 'scatterfit/testing';
import { expect, test } from 'vitest';
import { cube, gridPoints, wave } from '../engine/cases.js';
import { expectError } from '../support/errors.js';
import { maxError, rmsError } from '../support/norms.js';
import { randomPolynomial } from '../support/polynomial.js';
import { problems } from '../support/problems.mjs';
import { multilevel, withNoise } from './support.js';

const SQUARE = gridPoints([101, 101], cube(2));
const errorOf = (surface, f, points = SQUARE) => rmsError(surface.evaluate(points), f.evaluate(points));

test.each([
  [1, 0],
  [1, 12],
  [2, 1],
  [2, 4],
  [2, 9],
  [3, 2],
  [3, 6],
])('in %i-D reproduces a polynomial of degree %i, with its derivatives', (dimension, degree) => {
  const f = randomPolynomial(dimension, degree);
  const surface = multilevel(sample(f, randomPoints(1500, dimension)), { degree });
  const queries = randomPoints(200, dimension, 2).map((x) => 0.01 + 0.98 * x);
  const [first, second] = [[0, 0, 1].slice(-dimension), [2, 0, 0].slice(0, dimension)];
  expect(maxError(surface.evaluate(queries), f.evaluate(queries))).toBeLessThan(1e-10);
  expect(maxError(surface.derivative(queries, first), f.derivative(queries, first))).toBeLessThan(1e-8);
  expect(maxError(surface.derivative(queries, second), f.derivative(queries, second))).toBeLessThan(1e-6);
});

test.each([
  ['Halton', halton],
  ['random', randomPoints],
])("is within 1e-9 of Franke's function from 100,000 %s nodes", (_, nodes) => {
  expect(errorOf(multilevel(sample(franke, nodes(1e5))), franke)).toBeLessThan(1e-9);
});

// The peers are mgcv's bam, R's smooth.spline and SciPy's global thin plate.
test.each([
  ['noise', 0.001814],
  ['noise-1d', 0.001803],
  ['hole', 0.00666],
])('on the problem %s is within 1.2 times its peer', (name, peer) => {
  const { points, values, queries, truth } = problems[name]();
  expect(rmsError(multilevel({ points, values }).evaluate(queries), truth)).toBeLessThan(1.2 * peer);
});

test('learns the noise, and finds a narrow peak that stands out of it', () => {
  const peak = (points) =>
    franke.evaluate(points).map((value, row) => {
      return value + 0.5 * Math.exp(-((points[2 * row] - 0.61) ** 2 + (points[2 * row + 1] - 0.37) ** 2) / 2e-4);
    });
  const points = randomPoints(5e4);
  const samples = withNoise({ points, values: peak(points) }, 0.05);
  const surface = multilevel(samples);
  const mean = samples.values.reduce((sum, value) => sum + value) / 5e4;
  const deviation = rmsError(samples.values, new Float64Array(5e4).fill(mean));
  expect(surface.report.options.smoothing * deviation).toBeCloseTo(0.05, 2);
  expect(Math.abs(surface.at([0.61, 0.37]) - peak([0.61, 0.37])[0])).toBeLessThan(0.1);
});

test('smoothing 0 passes through noisy values, and more smoothing leaves larger residuals', () => {
  const samples = withNoise(sample(franke, randomPoints(2000)), 0.02);
  const [exact, ...smoothed] = [0, undefined, 1, 10].map((smoothing) => multilevel(samples, { smoothing }));
  expect([exact.report.interpolates, smoothed[0].report.interpolates]).toEqual([true, false]);
  expect(maxError(exact.evaluate(samples.points), samples.values)).toBeLessThan(1e-10);
  expect(maxError(exact.evaluate(SQUARE), franke.evaluate(SQUARE))).toBeLessThan(0.2);
  const residuals = smoothed.map((surface) => rmsError(surface.evaluate(samples.points), samples.values));
  expect(residuals[0]).toBeCloseTo(0.02, 2);
  expect(residuals[1]).toBeGreaterThan(1.1 * residuals[0]);
  expect(residuals[2]).toBeGreaterThan(2 * residuals[1]);
});

test('refines until the residuals are within tolerance, and no further', () => {
  const samples = sample(cliff, halton(20000));
  const bytes = [1e-3, 1e-6, 1e-10].map((tolerance) => {
    const surface = multilevel(samples, { tolerance });
    expect(rmsError(surface.evaluate(samples.points), samples.values)).toBeLessThan(tolerance);
    expect(maxError(surface.evaluate(samples.points), samples.values)).toBeLessThan(20 * tolerance);
    return surface.save().length;
  });
  expect(bytes[0]).toBeLessThan(bytes[1]);
  expect(bytes[1]).toBeLessThan(bytes[2]);
});

test('trusts each row as far as its sigma says', () => {
  const sigma = Array.from({ length: 6000 }, (_, row) => (row % 4 ? 0.3 : 0.01));
  const samples = withNoise(sample(franke, randomPoints(6000)), sigma);
  const precise = multilevel({ ...samples, values: samples.values.map((value, row) => (row % 4 ? NaN : value)) });
  const weighted = errorOf(multilevel({ ...samples, sigma }), franke);
  expect(weighted).toBeLessThan(1.2 * errorOf(precise, franke));
  expect(weighted).toBeLessThan(0.3 * errorOf(multilevel(samples), franke));
});

test('in 3-D is far more accurate than a linear interpolant can be', () => {
  const [f, queries] = [wave(3), randomPoints(2000, 3, 2)];
  // The spacing is 0.05, so h² is 2.5e-3.
  expect(errorOf(multilevel(sample(f, randomPoints(8000, 3))), f, queries)).toBeLessThan(2.5e-6);
});

test.each([
  [30, 1e3],
  [3000, 1e3],
  [3000, -1e7],
])('leaves %i nodes their surface when one more lies %d away', (count, far) => {
  const { points, values } = sample(franke, halton(count));
  const queries = SQUARE.map((x) => 0.1 + 0.8 * x);
  const stray = multilevel({ points: [...points, far, far], values: [...values, 0.5] });
  expect(errorOf(stray, franke, queries)).toBeLessThan(count > 100 ? 1e-5 : 0.1);
  expect(stray.at([far, far])).toBeCloseTo(0.5, 2);
});

test('refuses a stray point so far away that the others run together', () => {
  const { points, values } = sample(franke, halton(500));
  const samples = { points: [...points, -1e15, 1e15], values: [...values, 0] };
  expectError(() => multilevel(samples), 'DEGENERATE_GEOMETRY', /Remove the stray points/);
});

test('does not swing beside a crease between flat ground and a slope', () => {
  const ramp = (points) =>
    new Float64Array(points.length / 2).map((_, k) => Math.max(0, points[2 * k] - points[2 * k + 1] ** 2));
  const points = randomPoints(6000);
  // The slope is about 1, and the spacing 0.013.
  expect(maxError(multilevel({ points, values: ramp(points) }).evaluate(SQUARE), ramp(SQUARE))).toBeLessThan(0.013);
});

test('makes the plane of three points', () => {
  const surface = multilevel({ points: [0, 0, 4, 1, 1, 3], values: [1, 12, 12] });
  expect(maxError(surface.gradient([1, 1, 2, 1.5]), [2, 3, 2, 3])).toBeLessThan(1e-9);
});

test('is exact on a plane between survey lines', () => {
  const [f, lines] = [randomPolynomial(2, 1), gridPoints([300, 3], cube(2))];
  expect(errorOf(multilevel(sample(f, lines)), f)).toBeLessThan(1e-9);
});

test('refuses a degree or a dimension that it lacks', () => {
  expectError(() => multilevel(sample(wave(3), halton(50, 3)), { degree: 9 }), 'INVALID_OPTION', /at most 8/);
  expectError(() => multilevel(sample(wave(4), halton(50, 4))), 'INVALID_DIMENSION', /1-D to 3-D/);
});
