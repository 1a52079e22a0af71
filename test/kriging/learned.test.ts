import { fit } from 'scatterfit';
import { franke } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { expectError } from '../support/errors.js';
import { maxError, rmsError } from '../support/norms.js';
import { lag, mean, normals, type Point, simulate, uniform } from './support.js';

const KRIGING = { method: 'kriging' } as const;
const queries = uniform(200, 2, 9);

test('learning recovers the range, the noise and the anisotropy of a simulated field', () => {
  const points = uniform(900);
  const correlation = (h: number) => (1 + h + (h * h) / 3) * Math.exp(-h);
  const truth = (a: Point, b: Point) => 4 * correlation(lag([a, b], [0.09, 0.03], 60));
  const { covariance } = fit({ points, values: simulate(points, truth, 0.09, 2) }, KRIGING).report.options;
  const variogram = (length: number, azimuth: number) => {
    const angle = (azimuth * Math.PI) / 180;
    const pair = [
      [0, 0],
      [length * Math.sin(angle), length * Math.cos(angle)],
    ];
    let sum = 0;
    for (const { sill, range, azimuth: own, smoothness, rounding = 0 } of covariance.structures) {
      const h = lag(pair, [range[0], range.at(-1)], own ?? 90);
      sum += sill * (1 - (smoothness ? correlation(h) : Math.exp(rounding - Math.hypot(h, rounding))));
    }
    return sum / (4 - truth(pair[0], pair[1]));
  };
  for (const [length, azimuth] of [
    [0.1, 60],
    [0.2, 60],
    [0.03, 150],
    [0.08, 150],
    [0.05, 15],
    [0.05, 105],
  ]) {
    expect(Math.abs(Math.log(variogram(length, azimuth))), `${length} along ${azimuth}°`).toBeLessThan(Math.log(1.4));
  }
  expect(Math.abs(Math.log(covariance.nugget / 0.09))).toBeLessThan(Math.log(1.3));
});

describe('a learned surface', () => {
  const [points, noise] = [uniform(450), normals(2)];
  const values = points.map((point) => franke.at(point) + 0.03 * noise());
  const surface = fit({ points, values }, KRIGING);
  const results = surface.evaluate(queries);

  test('does not depend on the order of the rows, and its options give it again', () => {
    const reversed = fit({ points: points.toReversed(), values: values.toReversed() }, KRIGING);
    for (const other of [reversed, fit({ points, values }, surface.report.options)]) {
      expect(other.report.options).toEqual(surface.report.options);
      expect(other.evaluate(queries)).toEqual(results);
      expect(other.uncertainty(queries)).toEqual(surface.uncertainty(queries));
    }
  });

  test('is linear in the values', () => {
    const other = points.map(([x, y]) => Math.cos(9 * x * y));
    const { indptr, indices, data } = surface.weights(queries);
    const times = (column: number[]) =>
      queries.map((_, row) =>
        data
          .subarray(indptr[row], indptr[row + 1])
          .reduce((sum, weight, k) => sum + weight * column[indices[indptr[row] + k]], 0),
      );
    expect(maxError(times(values), results)).toBeLessThan(1e-9);
    expect(maxError(times(other), surface.withValues(other).evaluate(queries))).toBeLessThan(1e-9);
  });

  test('averages the noise away', () => {
    expect(rmsError(results, franke.evaluate(queries))).toBeLessThan(0.6 * 0.03);
  });
});

test('a hot spot does not pass for noise everywhere', () => {
  const points = uniform(200);
  const values = points.map((point, row) => franke.at(point) + (row === 5 ? 30 : 0));
  const calm = queries.filter(([x, y]) => Math.hypot(x - points[5][0], y - points[5][1]) > 0.4);
  expect(rmsError(fit({ points, values }, KRIGING).evaluate(calm), franke.evaluate(calm))).toBeLessThan(0.1);
});

test('a very smooth surface levels off outside the data', () => {
  const points = Array.from({ length: 12 }, (_, k) => k / 11);
  const surface = fit({ points, values: points.map((x) => x * x) }, KRIGING);
  expect(maxError(surface.evaluate([0.33, 1.1]), [0.33 ** 2, 1.21])).toBeLessThan(1e-4);
  expect(Math.max(...surface.evaluate([-1e9, -30, -3, 3, 30, 1e9]).map(Math.abs))).toBeLessThan(3);
});

describe('awkward data', () => {
  const points = uniform(30);
  const values = points.map(([x, y]) => Math.sin(4 * x) + y);

  test('constant values give that constant, with no uncertainty', () => {
    const surface = fit({ points, values: points.map(() => 7) }, KRIGING);
    expect(
      maxError(
        surface.evaluate(queries),
        queries.map(() => 7),
      ),
    ).toBe(0);
    expect(Math.max(...surface.uncertainty(queries))).toBeLessThan(1e-12);
  });

  test('two points give their line, three their plane, and neither claims to be sure', () => {
    const two = fit({ points: [0, 0, 2, 2], values: [1, 3] }, KRIGING);
    expect(two.at([0.5, 0.5])).toBeCloseTo(1.5, 10);
    expect(two.uncertainty([1, 1])[0]).toBeGreaterThan(0.1);
    const three = fit({ points: [0, 0, 1, 0, 0, 1], values: [1, 3, 4] }, KRIGING);
    expect(maxError(three.gradient([0.2, 0.3]), [2, 3])).toBeLessThan(1e-9);
  });

  test('a constant or a repeated covariate adds nothing', () => {
    const [own, at] = [points, queries].map((list) => list.map(([x, y]) => x * y));
    const once = fit({ points, values, covariates: { a: own } }, KRIGING).evaluate(queries, { covariates: { a: at } });
    const more = (list: number[]) => ({ covariates: { a: list, b: list, c: list.map(() => 5) } });
    expect(maxError(fit({ points, values, ...more(own) }, KRIGING).evaluate(queries, more(at)), once)).toBeLessThan(
      1e-6,
    );
  });

  test('a row without its covariate is left out, and a query without it has no value', () => {
    const surface = fit({ points, values, covariates: { a: points.map(([x], row) => (row ? x * x : null)) } }, KRIGING);
    expect(surface.report).toMatchObject({
      dropped: 1,
      covariates: ['a'],
      warnings: [expect.stringMatching(/no a\b/)],
    });
    expect(surface.at([0.5, 0.5], { covariates: { a: null } })).toBeNaN();
    expectError(() => surface.evaluate(queries), 'INVALID_DATA', /depends on a/);
    expectError(() => surface.grid({ size: [3, 3], covariates: { a: [1] } }), 'LENGTH_MISMATCH');
    expectError(() => surface.gradient(queries), 'UNSUPPORTED', /covariates/);
  });

  test('a row with a large sigma is passed over, and a negative sigma is refused', () => {
    const sigma = points.map((_, row) => (row === 3 ? 100 : 0));
    const surface = fit({ points, values: values.with(3, 50), sigma }, KRIGING);
    expect(mean(surface.evaluate(points).map((value, row) => Math.abs(value - values[row])))).toBeLessThan(0.02);
    expectError(() => fit({ points, values, sigma: sigma.with(0, -1) }, KRIGING), 'INVALID_DATA', /sigma\[0\]/);
  });
});
