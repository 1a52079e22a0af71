import { crossValidate, fit } from 'scatterfit';
import { randomPoints, sample, testFunctions } from 'scatterfit/testing';
import { expect, test } from 'vitest';
import { expectError } from '../support/errors.js';
import { maxError } from '../support/norms.js';

const flat = randomPoints(120);
const points = Array.from({ length: 120 }, (_, k) => [flat[2 * k], flat[2 * k + 1]]);
const values = Array.from(sample(testFunctions[0], flat).values);
const samples = { points, values };
const qshep = { method: 'qshep' };

/** The definition: a new fit for each fold. */
function byRefitting(data, options, fold) {
  return data.values.map((value, row) => {
    const others = (list) => list.filter((_, other) => fold(other) !== fold(row));
    return value - fit({ points: others(data.points), values: others(data.values) }, options).at(data.points[row]);
  });
}

test('given folds equal a new fit for each, and the figures summarise the residuals', () => {
  const expected = byRefitting(samples, qshep, (row) => row % 7);
  const found = crossValidate(samples, qshep, { folds: values.map((_, row) => row % 7) });
  expect(maxError(found.residuals, expected)).toBeLessThan(1e-14);
  expect(found.rmse).toBeCloseTo(Math.hypot(...expected) / Math.sqrt(120), 14);
  expect(found.mae).toBeCloseTo(expected.reduce((sum, error) => sum + Math.abs(error), 0) / 120, 14);
  expect(found.maxError).toBeCloseTo(Math.max(...expected.map(Math.abs)), 14);
});

test.each([
  { method: 'shepard' },
  { method: 'shepard', support: 'global' },
  { method: 'lshep' },
  { method: 'cshep', bounds: [0.2, 1] },
  { method: 'qshep', duplicates: 'first' },
  { method: 'least-squares', smoothing: 0.5 },
  { method: 'rbf' },
  { method: 'bernoulli' },
])('leave-one-out equals a new fit for each row, duplicates too, with %j', (options) => {
  const repeated = { points: [...points, points[3], points[3]], values: [...values, 0.1, 0.9] };
  const { residuals } = crossValidate(repeated, options, { folds: 'leave-one-out' });
  expect(
    maxError(
      residuals,
      byRefitting(repeated, options, (row) => row),
    ),
  ).toBeLessThan(1e-10);
});

test('spatial blocks are squares from the corner of the data, left out whole', () => {
  const corner = [0, 1].map((axis) => Math.min(...points.map((point) => point[axis])));
  const block = (row) => points[row].map((x, axis) => Math.floor((x - corner[axis]) / 0.3)).join();
  const { residuals } = crossValidate(samples, qshep, { folds: 'leave-one-out', blockSize: 0.3 });
  expect(maxError(residuals, byRefitting(samples, qshep, block))).toBeLessThan(1e-14);
});

test('random folds follow the seed and not the order of the rows', () => {
  const run = (data, seed) => crossValidate(data, qshep, { folds: 5, seed }).residuals;
  expect(run({ points: points.toReversed(), values: values.toReversed() }, 4).toReversed()).toEqual(run(samples, 4));
  expect(run(samples, 5)).not.toEqual(run(samples, 4));
});

test('a repeated row is not predicted from its twin', () => {
  const twice = crossValidate({ points: [...points, ...points], values: [...values, ...values] }, qshep);
  expect(twice.rmse).toBeCloseTo(crossValidate(samples, qshep).rmse, 12);
});

test('a row without a value has no residual and is not counted', () => {
  const found = crossValidate({ points, values: values.with(9, null) }, qshep);
  expect([found.count, found.residuals[9]]).toEqual([119, Number.NaN]);
  expect(found.rmse).toBeGreaterThan(0);
});

test('folds that leave nothing to fit, or do not match the rows, are refused', () => {
  expectError(() => crossValidate(samples, qshep, { folds: 1 }), 'INVALID_OPTION');
  expectError(() => crossValidate(samples, qshep, { folds: [0, 1] }), 'LENGTH_MISMATCH');
  expectError(() => crossValidate(samples, qshep, { blockSize: 5 }), 'INSUFFICIENT_DATA', /blockSize/);
  expectError(() => crossValidate(samples, qshep, { fold: 5 }), 'INVALID_OPTION', /'folds'/);
});
