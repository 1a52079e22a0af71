import { crossValidate, fit } from 'scatterfit';
import { halton, randomPoints } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { expectError } from '../support/errors.js';
import { maxError } from '../support/norms.js';
import { ALL_METHODS, takes } from './awkward-methods.js';
import { tuples } from './oracle.js';

const wrap = (angle: number) => ((angle % 360) + 360) % 360;
const turns = (a: ArrayLike<number>, b: ArrayLike<number>) =>
  Math.max(...Array.from(a, (angle, k) => Math.abs(wrap(angle - b[k] + 180) - 180)));
/** It crosses north twice. */
const heading = ([x, y = 0]: number[]) => 350 + 40 * Math.sin(5 * x) + 25 * y;
const points = tuples(halton(80), 2);
const samples = { points, values: points.map((point) => wrap(heading(point))) };
const queries = tuples(
  randomPoints(30, 2, 2).map((x) => 0.1 + 0.8 * x),
  2,
);

test.each(ALL_METHODS)('$name follows angles across north', (method) => {
  const dimension = takes(method, 2) ? 2 : 1;
  const [nodes, at] = [tuples(halton(80, dimension), dimension), queries.map((query) => query.slice(0, dimension))];
  const surface = fit({ points: nodes, values: nodes.map(heading).map(wrap) }, { ...method.options, period: 360 });
  const [results, truth] = [surface.evaluate(at), at.map(heading)];
  expect(results.every((angle) => angle >= 0 && angle < 360)).toBe(true);
  const unwrapped = fit({ points: nodes, values: nodes.map(heading) }, method.options).evaluate(at);
  expect(turns(results, truth)).toBeLessThan(2 * turns(unwrapped, truth) + 0.5);
  expect(surface.report.options.period).toBe(360);
});

test('the result is the direction of the fitted sines and cosines, in any unit and from any start', () => {
  const options = { method: 'rbf' } as const;
  const part = (of: (x: number) => number) =>
    fit({ points, values: samples.values.map((angle) => of((angle * Math.PI) / 180)) }, options).evaluate(queries);
  const cosines = part(Math.cos);
  const expected = part(Math.sin).map((sine, k) => (Math.atan2(sine, cosines[k]) * 180) / Math.PI);
  expect(turns(fit(samples, { ...options, period: 360 }).evaluate(queries), expected)).toBeLessThan(1e-10);
  const hours = fit({ points, values: samples.values.map((angle) => angle / 15 - 55) }, { ...options, period: 24 });
  expect(
    turns(
      hours.evaluate(queries).map((hour) => 15 * (hour + 55)),
      expected,
    ),
  ).toBeLessThan(1e-10);
});

describe.each(['auto', 'qshep', 'linear', 'kriging'] as const)('with %s', (method) => {
  const fitted = () => fit(samples, { method, period: 360 });

  test('new values and the options of the report give the same surface', () => {
    const surface = fitted();
    const results = surface.evaluate(queries);
    expect(turns(fit(samples, surface.report.options).evaluate(queries), results)).toBeLessThan(1e-6);
    const opposite = surface.withValues(samples.values.map((angle) => angle + 170));
    expect(
      turns(
        opposite.evaluate(queries),
        results.map((angle) => angle + 170),
      ),
    ).toBeLessThan(1e-6);
  });

  test('residuals take the short way round', () => {
    const folds = points.map((_, row) => row % 2);
    const half = { points, values: samples.values.map((angle, row) => (folds[row] ? angle : null)) };
    const predictions = fit(half, { method, period: 360 }).evaluate(points);
    const expected = samples.values.map((angle, row) => wrap(angle - predictions[row] + 180) - 180);
    const { residuals } = crossValidate(samples, { method, period: 360 }, { folds });
    const held = (_: number, row: number) => folds[row] === 0;
    expect(maxError(residuals.filter(held), expected.filter(held))).toBeLessThan(1e-9);
  });
});

test.each(['qshep', 'linear'] as const)('leave-one-out of angles with %s equals a fit without each', (method) => {
  const [quick, slow] = ['leave-one-out', points.map((_, row) => row)].map(
    (folds) => crossValidate(samples, { method, period: 360 }, { folds }).residuals,
  );
  expect(maxError(quick, slow)).toBeLessThan(1e-9);
});

test('derivatives are those of the unwrapped angle, and may be given', () => {
  const surface = fit(samples, { method: 'cshep', period: 360 });
  const along = (step: number, order: number) =>
    surface.derivative(
      queries.map(([x, y]) => [x + step, y]),
      [order, 0],
    );
  for (const order of [0, 1]) {
    const below = along(-1e-6, order);
    const differences = along(1e-6, order).map((above, k) => (wrap(above - below[k] + 180) - 180) / 2e-6);
    expect(maxError(along(0, order + 1), differences)).toBeLessThan(1e-3);
  }
  const slopes = points.map(([x]) => 200 * Math.cos(5 * x));
  const given = fit(
    { ...samples, derivatives: [{ order: [1, 0], values: slopes }] },
    { method: 'birkhoff', period: 360 },
  );
  expect(maxError(given.derivative(points, [1, 0]), slopes)).toBeLessThan(1e-9);
});

test('north is 0, and repeated angles merge as directions', () => {
  const surface = fit({ points: [0, 1, 1, 2], values: [360, 350, 10, -90] }, { method: 'linear', period: 360 });
  expect(maxError(surface.evaluate([0, 1, 2]), [0, 0, 270])).toBeLessThan(1e-12);
});

test("the error that 'auto' expects is in the angles' unit", () => {
  const noise = randomPoints(80, 1, 4);
  const noisy = { points, values: samples.values.map((angle, k) => angle + 30 * (noise[k] - 0.5)) };
  const ratio = Number(fit(noisy, { period: 360 }).report.expectedError) / crossValidate(noisy, { period: 360 }).rmse;
  expect(Math.abs(Math.log(ratio))).toBeLessThan(Math.log(1.5));
});

test('what needs an order or a linear surface is refused', () => {
  const options = { method: 'qshep', period: 360 } as const;
  expectError(() => fit(samples, { ...options, period: 0 }), 'INVALID_OPTION', /period/);
  expectError(() => fit(samples, { ...options, bounds: [0, 90] }), 'INVALID_OPTION', /no order/);
  expectError(() => fit(samples, { ...options, duplicates: 'max' }), 'INVALID_OPTION', /no order/);
  expectError(() => fit(samples, options).weights(queries), 'UNSUPPORTED', /sines/);
  const curved = { ...samples, derivatives: [{ order: [2, 0], values: samples.values }] };
  expectError(() => fit(curved, { method: 'birkhoff', period: 360 }), 'UNSUPPORTED', /first derivatives/);
});
