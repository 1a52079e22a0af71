import { crossValidate, differentiate, fit, load } from 'scatterfit';
import { halton, randomPoints } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { expectError } from '../support/errors.js';
import { maxError } from '../support/norms.js';
import { tuples } from './oracle.js';

/** Station k has 1 + k % 4 rows. */
const stations = tuples(halton(32), 2);
const owners = [0, 1, 2, 3].flatMap((round) => stations.map((_, k) => k).filter((k) => k % 4 >= round));
const samples = { points: owners.map((k) => stations[k]), values: [...randomPoints(owners.length, 1, 3)] };
const queries = randomPoints(20, 2, 5);

const CHOICES = {
  min: (sorted: number[]) => sorted[0],
  max: (sorted: number[]) => sorted[sorted.length - 1],
  median: (sorted: number[]) => (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2,
};

describe.each(Object.entries(CHOICES))("duplicates: '%s'", (duplicates, choose) => {
  const merged = (values: number[]) => ({
    points: stations,
    values: stations.map((_, k) => choose(values.filter((_, row) => owners[row] === k).sort((a, b) => a - b))),
  });

  test.each(['rbf', 'linear', 'kriging'])(
    'with %s is the fit to those values, and chooses again among new ones',
    (method) => {
      const surface = fit(samples, { method, duplicates });
      const options = { ...surface.report.options, duplicates: 'error' };
      const negated = samples.values.map((value) => -value);
      expect(surface.report).toMatchObject({ count: 32, merged: 48 });
      expect(maxError(surface.evaluate(queries), fit(merged(samples.values), options).evaluate(queries))).toBeLessThan(
        1e-9,
      );
      for (const source of [surface, load(surface.save())]) {
        const expected = fit(merged(negated), options).evaluate(queries);
        expect(maxError(source.withValues(negated).evaluate(queries), expected)).toBeLessThan(1e-9);
        expectError(() => source.weights(queries), 'UNSUPPORTED', /by their values/);
      }
    },
  );

  test('applies to differentiate, and leaves weights alone where nothing is repeated', () => {
    const [own, plain] = [samples, merged(samples.values)].map((data) =>
      differentiate(data, { at: queries, order: 1, degree: 2, duplicates }).get([1, 0]),
    );
    expect(maxError(own, plain)).toBeLessThan(1e-12);
    expect(fit(merged(samples.values), { method: 'linear', duplicates }).weights(queries).indptr).toHaveLength(21);
  });
});

test.each([
  [{ method: 'rbf' }, 0],
  [{ method: 'rbf', smoothing: 0.1, duplicates: 'median' }, 0],
  [{ method: 'qshep', duplicates: 'first' }, 0],
  [{ method: 'natural-neighbor', duplicates: 'max' }, 0],
  [{ method: 'rbf' }, 1e-9],
])('leave-one-out of %j on rows repeated within %d equals a fit without each', (options, shift) => {
  const moved = { ...samples, points: samples.points.map(([x, y], row) => [x + (shift * row) / 80, y]) };
  const [quick, slow] = ['leave-one-out', owners.map((_, row) => row)].map(
    (folds) => crossValidate(moved, options, { folds }).residuals,
  );
  expect(maxError(quick, slow)).toBeLessThan(1e-11 + 100 * shift);
});
