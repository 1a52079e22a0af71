// Small files on which a default can be wrong between the data, or wrong without saying so.
import { readFileSync } from 'node:fs';
import { fit } from 'scatterfit';
import { expect, test } from 'vitest';
import { maxError } from '../support/norms.js';

/** The last three columns of a file, as samples. */
function read(name: string) {
  const lines = readFileSync(new URL(`../fixtures/cases/${name}.csv`, import.meta.url), 'utf8')
    .trim()
    .split('\n');
  const rows = lines.slice(1).map((line) => line.split(',').slice(-3).map(Number));
  return { points: rows.map(([x, y]) => [x, y]), values: rows.map((row) => row[2]) };
}

test.each([
  ['plane', [50, 1, 50, 19], [2.5, 11.5], 1e-9],
  ['casts', [250, 1, 250, 29], [17.9, 4.1], 0.1],
  ['river', [129.9, 75], [96.85], 0.05],
  ['contours', [188.5, 110, 188.5, 125, 188.5, 140], [111, 112.5, 114], 0.1],
])('is right between the lines of %s.csv', (name, queries, expected, bound) => {
  expect(maxError(fit(read(name)).evaluate(queries), expected)).toBeLessThan(bound);
});

test('contour lines give an even slope', () => {
  const queries = Array.from({ length: 31 }, (_, step) => [188.5, 110 + step]);
  const degrees = fit(read('contours'))
    .derivative(queries, [0, 1])
    .map((slope) => (Math.atan(slope) * 180) / Math.PI);
  expect(maxError(degrees, new Array(31).fill(5.7))).toBeLessThan(0.5);
});

test('stations that are listed again with rounded places give the map and the error of one listing', () => {
  const { points, values } = read('twice');
  const [twice, once] = [fit({ points, values }), fit({ points: points.slice(0, 60), values: values.slice(0, 60) })];
  const layout = { size: [30, 30], extent: once.report.extent };
  expect(twice.report).toMatchObject({ count: 60, merged: 60 });
  expect(maxError(twice.grid(layout).values, once.grid(layout).values)).toBeLessThan(0.01);
  expect(twice.report.expectedError).toBeGreaterThan(0.7);
  expect(twice.report.expectedError).toBeLessThan(1.4);
});

test('they stay one station when new values differ between the listings', () => {
  const { points, values } = read('twice');
  const surface = fit({ points, values });
  const apart = surface.withValues(values.map((value, row) => value + (row < 60 ? 1 : -1)));
  expect(apart.report.count).toBe(60);
  expect(maxError(apart.grid({ size: [30, 30] }).values, surface.grid({ size: [30, 30] }).values)).toBeLessThan(1e-9);
});

test('three wells give their plane', () => {
  const [east, north] = fit(read('three-wells')).gradient([90, 60]);
  expect(Math.hypot(east, north)).toBeCloseTo(0.00951, 5);
  expect((Math.atan2(-east, -north) * 180) / Math.PI).toBeCloseTo(22.8, 1);
});

test('says how far it moves a hot spot, and offers logarithms, which keep its size', () => {
  const samples = read('hotspot');
  expect(fit(samples).report.warnings.join()).toMatch(/moves point 0 from 5000 to .*transform: 'log'/);
  const kept = fit(samples, { transform: 'log' }).evaluate(samples.points);
  for (const value of [5000, 35])
    expect(Math.abs(Math.log10(kept[samples.values.indexOf(value)] / value))).toBeLessThan(1);
});

test('says that rain goes below zero, unless it has bounds', () => {
  expect(fit(read('rain')).report.warnings.join()).toMatch(/leaves the data's range.*bounds: \[0, Infinity\]/);
  expect(fit(read('rain'), { bounds: [0, Infinity] }).report.warnings.join()).not.toMatch(/leaves/);
});
