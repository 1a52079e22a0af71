import { crossValidate, fit } from 'scatterfit';
import { describe, expect, test } from 'vitest';
import { expectError } from '../support/errors.js';
import { maxError, rmsError } from '../support/norms.js';
import { krigeDensely, lag, normals, type Point, uniform } from './support.js';

const wave = ([x, y]: Point): number => Math.sin(5 * x) * Math.cos(3 * y) + x;
const points = uniform(40);
const samples = { points, values: points.map(wave) };
const queries = uniform(6, 2, 2).map((point) => point.map((x) => 1.4 * x - 0.2));

const SHAPES = [
  [{ model: 'exponential' }, (h: number) => Math.exp(-h)],
  [{ model: 'exponential', rounding: 2 }, (h: number) => Math.exp(2 - Math.hypot(h, 2))],
  [{ model: 'spherical' }, (h: number) => (h < 1 ? 1 - 1.5 * h + 0.5 * h ** 3 : 0)],
  [{ model: 'gaussian' }, (h: number) => Math.exp(-h * h)],
  [{ model: 'matern', smoothness: 1.5 }, (h: number) => (1 + h) * Math.exp(-h)],
  [{ model: 'matern', smoothness: 2.5 }, (h: number) => (1 + h + (h * h) / 3) * Math.exp(-h)],
] as const;

describe('with a given covariance and all neighbours, values and variances equal a dense solve', () => {
  test.each(SHAPES)('%o', (shape, correlation) => {
    const covariance = { ...shape, sill: 2, range: [0.6, 0.25], azimuth: 30, nugget: 0.05 };
    const surface = fit(samples, { method: 'kriging', covariance });
    const kernel = (a: Point, b: Point) => 2 * correlation(lag([a, b], [0.6, 0.25], 30));
    const exact = queries.map((query) =>
      krigeDensely(
        samples,
        kernel,
        () => 0.05,
        () => [1],
        query,
      ),
    );
    expect(
      maxError(
        surface.evaluate(queries),
        exact.map(([value]) => value),
      ),
    ).toBeLessThan(1e-10);
    expect(
      maxError(
        surface.uncertainty(queries),
        exact.map(([, own]) => Math.sqrt(own + 0.05)),
      ),
    ).toBeLessThan(1e-10);
    const { high } = surface.interval(queries, 0.95);
    expect(
      maxError(
        high,
        exact.map(([value, own]) => value + 1.959963984540054 * Math.sqrt(own + 0.05)),
      ),
    ).toBeLessThan(1e-9);
  });

  test('with sigma, a covariate and a linear trend', () => {
    const height = ([x, y]: Point) => Math.exp(x * y);
    const sigma = points.map((_, row) => (row < 10 ? 0.3 : 0.1));
    const options = { method: 'kriging', covariance: { sill: 1, range: 0.3, trend: 'linear' } } as const;
    const surface = fit({ ...samples, sigma, covariates: { height: points.map(height) } }, options);
    const kernel = (a: Point, b: Point) => Math.exp(-lag([a, b], [0.3, 0.3], 0));
    const trend = (point: Point) => [1, ...point, height(point)];
    const exact = queries.map((query) => krigeDensely(samples, kernel, (row) => sigma[row] ** 2, trend, query));
    const given = { covariates: { height: queries.map(height) } };
    expect(
      maxError(
        surface.evaluate(queries, given),
        exact.map(([value]) => value),
      ),
    ).toBeLessThan(1e-10);
    expect(
      maxError(
        surface.uncertainty(queries, given),
        exact.map(([, own]) => Math.sqrt(own + 0.01)),
      ),
    ).toBeLessThan(1e-10);
  });
});

describe('patches', () => {
  const many = uniform(700).filter(([x, y]) => Math.hypot(x - 0.5, y - 0.5) > 0.2);
  const noise = normals(3);
  const field = { points: many, values: many.map((point) => wave(point) + 0.1 * noise()) };
  const places = uniform(300, 2, 4);

  test.each([0.5, 0.02])('stay near the one solve for all, across a hole too, with a range of %d', (range) => {
    const options = { method: 'kriging', covariance: { sill: 1, range } } as const;
    const [blended, whole] = [fit(field, options), fit(field, { ...options, fitNeighbors: many.length })];
    expect(blended.report.options.fitNeighbors).toBeLessThan(200);
    const deviations = whole.uncertainty(places);
    expect(rmsError(blended.evaluate(places), whole.evaluate(places))).toBeLessThan(
      0.1 *
        rmsError(
          deviations,
          deviations.map(() => 0),
        ),
    );
    expect(maxError(blended.uncertainty(places), deviations)).toBeLessThan(0.05);
  });

  test('have continuous slopes and curvatures, inside the data and far outside', () => {
    const covariance = {
      model: 'matern',
      smoothness: 2.5,
      sill: 1,
      range: 0.3,
      nugget: 0.01,
      calibrate: true,
    } as const;
    const surface = fit(field, { method: 'kriging', covariance, fitNeighbors: 40 });
    const [count, step] = [8001, 3 / 8000];
    const line = Array.from({ length: count }, (_, k) => [k * step - 1, 0.43]);
    const [values, slopes, bends] = [0, 1, 2].map((times) => surface.derivative(line, [times, 0]));
    for (const [whole, rate] of [
      [values, slopes],
      [slopes, bends],
    ]) {
      const misses = whole.slice(1).map((next, k) => (next - whole[k]) / step - 0.5 * (rate[k] + rate[k + 1]));
      expect(Math.max(...misses.map(Math.abs))).toBeLessThan(0.02 * Math.max(...rate.map(Math.abs)));
    }
  });

  test('leave one out as a new fit does', () => {
    const options = { method: 'kriging', covariance: { sill: 1, range: 0.5, nugget: 0.02 } } as const;
    const { residuals } = crossValidate(field, options, { folds: 'leave-one-out' });
    for (const row of [0, 77, 300]) {
      const without = fit({ ...field, values: field.values.with(row, Number.NaN) }, options);
      expect(residuals[row]).toBeCloseTo(field.values[row] - without.at(many[row]), 2);
    }
  });
});

test.each([
  [{ sill: 1 }, /needs a sill and a range/],
  [{ sill: 1, range: -1 }, /above 0/],
  [{ sill: 0, range: 1 }, /not all zero/],
  [{ sill: 1, range: [1, 2, 3] }, /3 ranges for 2 axes/],
  [{ sill: 1, range: 1, azimuth: 30 }, /along, across/],
  [{ model: 'matern', sill: 1, range: 1, smoothness: 1 }, /0\.5, 1\.5 or 2\.5/],
  [{ sill: 1, range: 1, nuget: 1 }, /Did you mean 'nugget'/],
])('the covariance %o is refused', (covariance, message) => {
  expectError(() => fit(samples, { method: 'kriging', covariance } as never), 'INVALID_OPTION', message);
});
