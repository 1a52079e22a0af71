import { expect, test } from 'vitest';
import { maxError } from '../support/norms.js';
import { tableOf, workspace } from './command.js';

const { attempt, csv } = workspace({
  'cubic.csv': tableOf((x, y) => x ** 3 + x * y, 100, 1),
  'wave.csv': tableOf((x, y) => Math.sin(x) * Math.cos(y), 500, 2),
});

test('gives every derivative up to the order at the data points, exactly for a polynomial', () => {
  const result = csv('diff cubic.csv --order 2 --degree 3');
  expect(Object.keys(result)).toEqual(['x', 'y', 'z', 'dx', 'dy', 'dxx', 'dxy', 'dyy']);
  expect(
    maxError(
      result.dx,
      result.x.map((x, k) => 3 * x * x + result.y[k]),
    ),
  ).toBeLessThan(1e-9);
  expect(
    maxError(
      result.dxx,
      result.x.map((x) => 6 * x),
    ),
  ).toBeLessThan(1e-8);
  expect(maxError(result.dxy, new Array(100).fill(1))).toBeLessThan(1e-8);
});

test('with no degree, gives small errors that cover the truth', () => {
  const { dx, dx_error, degree, dx_stability } = csv('diff wave.csv --at - --details', 'x,y\n1,0.5');
  expect(Math.abs(dx[0] - Math.cos(1) * Math.cos(0.5))).toBeLessThan(dx_error[0]);
  expect(dx_error[0]).toBeLessThan(1e-5);
  expect([degree[0] > 2, dx_stability[0] > 0]).toEqual([true, true]);
});

test('warns of derivatives that points on a line do not determine', () => {
  const { status, stderr } = attempt('diff -', '0,0,0\n1,1,1\n2,2,4\n3,3,9\n4,4,16');
  expect([status, stderr]).toEqual([0, expect.stringMatching(/at 5 points the data does not determine/)]);
});

test('too few points for a degree is bad data, and a degree below the order bad usage', () => {
  expect(attempt('diff cubic.csv --degree 5 --radius 0.01').status).toBe(1);
  expect(attempt('diff cubic.csv --degree 1 --order 2')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--degree/),
  });
});
