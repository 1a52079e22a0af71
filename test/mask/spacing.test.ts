import { fit } from 'scatterfit';
import { randomPoints } from 'scatterfit/testing';
import { expect, test } from 'vitest';
import { cube, gridPoints } from '../engine/cases.js';
import { tuples } from '../engine/oracle.js';
import { expectError } from '../support/errors.js';

const masked = (points: number[][], more = {}) =>
  fit({ points, values: points.map(() => 1) }, { method: 'shepard', mask: { maxDistance: 'auto' }, ...more });
const shown = (results: Float64Array) => results.filter(Number.isFinite).length / results.length;
const random = (count: number, dimension = 2): number[][] => tuples(randomPoints(count, dimension, 3), dimension);

test.each([
  ['random points', random(1000), 0.12],
  ['a lattice', tuples(gridPoints([20, 20], cube(2)), 2), 0.12],
  ['survey lines', tuples(gridPoints([400, 9], cube(2)), 2), 0.25],
  ['points listed twice', [...random(500), ...random(500)], 0.15],
  ['random points in 3-D', random(2000, 3), 0.25],
])("maxDistance: 'auto' fills the box of %s, and little more", (_, points, beyond) => {
  const [surface, dimension] = [masked(points), points[0].length];
  expect(shown(surface.grid({ size: new Array(dimension).fill(23), registration: 'cell' }).values)).toBeGreaterThan(
    0.99,
  );
  expect(surface.at(new Array(dimension).fill(0.5).with(1, 1 + beyond))).toBeNaN();
});

test('it leaves out a lake, and the land between two surveys', () => {
  expect(masked(random(1000).filter(([x, y]) => Math.hypot(x - 0.5, y - 0.5) > 0.2)).at([0.5, 0.5])).toBeNaN();
  expect(masked(random(200).map(([x, y], k) => [x + 3 * (k % 2), y])).at([2, 0.5])).toBeNaN();
});

test('the report gives the distance, in the units of the data, of its scale, or in metres', () => {
  const distance = (unit: number, more = {}) =>
    masked(
      random(300).map((point) => point.map((x) => unit * x)),
      more,
    ).report.options.mask.maxDistance;
  expect(distance(1024)).toBe(1024 * distance(1));
  expect(distance(1024, { scale: [1024, 1024] })).toBe(distance(1));
  expect(distance(1, { coordinates: 'lonlat' }) / distance(111_195)).toBeCloseTo(1, 0);
  expectError(() => masked([[1, 2]]), 'INSUFFICIENT_DATA', /as a number/);
});
