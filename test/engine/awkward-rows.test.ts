import { fit } from 'scatterfit';
import { franke, halton, sample } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { expectError } from '../support/errors.js';
import { maxError, rmsError } from '../support/norms.js';
import { sharedSamples, sharedTest } from '../support/shared.js';
import { cube, gridPoints, scatter } from './cases.js';
import { tuples } from './oracle.js';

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
