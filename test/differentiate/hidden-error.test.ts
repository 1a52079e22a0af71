// Errors that a ball's residuals understate. But for √x, the functions are not those that the constants were fitted on.
import { differentiate } from 'scatterfit';
import { defineFunction, halton, randomPoints, sample } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { expectHonest } from './honesty.js';
import { errors, lattice } from './measures.js';

const falling = (power: number, times: number) => (times === 0 ? 1 : power * falling(power - 1, times - 1));
const sine = (number: number, x: number, times: number) =>
  number ** times * Math.sin(number * x + (times * Math.PI) / 2);
const even = (count: number) => Float64Array.from({ length: count }, (_, k) => k / (count - 1));

/** (a·x)^power, which is singular where a·x = 0. */
function root(power: number, a: number[]) {
  return defineFunction(`power ${power}`, a.length, (x, order) => {
    const total = order.reduce((sum, times) => sum + times);
    const along = a.reduce((sum, factor, axis) => sum + factor * x[axis], 0);
    return (
      a.reduce((all, factor, axis) => all * factor ** order[axis], falling(power, total)) * along ** (power - total)
    );
  });
}

describe('errorEstimate of second derivatives', () => {
  test.each([
    ['√x in 1-D', root(1 / 2, [1]), randomPoints(40, 1, 41)],
    ['√x on even steps', root(1 / 2, [1]), even(35)],
    ['√x in 2-D', root(1 / 2, [1, 0]), randomPoints(400, 2, 42)],
    ['∛x', root(1 / 3, [1]), halton(25, 1)],
    ['x√x', root(3 / 2, [1]), randomPoints(25, 1, 43)],
    ['√(x + 2y)', root(1 / 2, [1, 2]), halton(200)],
  ])('is honest for %s', (_, f, points) => {
    expectHonest(f, sample(f, points), { at: randomPoints(120, f.dimension, 44), order: 2 }, 2, 30);
  });

  const beats = defineFunction('beats', 1, ([x], [a]) => sine(95, x, a) + 0.5 * sine(120, x + 1, a));
  const crossing = defineFunction(
    'crossing',
    2,
    ([x, y], [a, b]) => sine(31, x, a) * sine(4, y, b) + sine(9, x, a) * sine(36, y, b),
  );
  const corrugated = defineFunction(
    'corrugated',
    2,
    ([x, y], [a, b]) => 0.02 * sine(22, x, a) * sine(27, y, b) + sine(2, x, a) * sine(1, y, b),
  );

  test.each([
    ['in 1-D', beats, even(75)],
    ['on Halton points', crossing, halton(400)],
    ['on random points', crossing, randomPoints(400, 2, 45)],
    ['on a lattice', crossing, lattice(22)],
    ['that rides on a larger swell', corrugated, halton(400)],
  ])('is honest for a wave of three or four points %s', (_, f, points) => {
    expectHonest(f, sample(f, points), { at: randomPoints(80, f.dimension, 46), order: 2 }, 2);
  });
});

describe('errorEstimate of rounded values', () => {
  const hill = defineFunction(
    'hill',
    2,
    ([x, y], [a, b]) => (a + b ? 0 : 103) + 2 * sine(2, x + 0.1, a) * sine(1.5, y + 0.3, b),
  );
  const ramp = defineFunction(
    'ramp',
    2,
    ([x, y], [a, b]) => (a + b ? 0 : 29 * y) + (b ? 0 : [29.7 * x, 29.7][a]) + (b ? 29 : 0),
  );
  const faint = defineFunction(
    'faint',
    2,
    (x, order) => (order[0] + order[1] ? 0 : 1000) + 1e-4 * hill.derivative(x, order)[0],
  );
  const slight = defineFunction('slight', 2, (x, order) => 1e-3 * hill.derivative(x, order)[0]);
  const [scattered, at] = [halton(600), randomPoints(40, 2, 47)];
  const rounded = (f, points, round: (value: number, row: number) => number) => ({
    points,
    values: f.evaluate(points).map(round),
  });

  test.each([
    ['whole numbers', hill, scattered, Math.round],
    ['one decimal in single precision', hill, scattered, (value) => Math.fround(Number(value.toFixed(1)))],
    ['whole feet, in metres', hill, scattered, (value) => 0.3048 * Math.round(value / 0.3048)],
    [
      'whole feet, in metres to two decimals',
      hill,
      scattered,
      (value) => Number((0.3048 * Math.round(value / 0.3048)).toFixed(2)),
    ],
    ['three digits', hill, scattered, (value) => Number(value.toPrecision(3))],
    ['single precision', faint, scattered, Math.fround],
    ['whole numbers with one stray', hill, scattered, (value, row) => (row === 7 ? value : Math.round(value))],
    ['whole numbers that lie on planes', ramp, lattice(30), Math.round],
    ['one number', slight, scattered, (value) => Number(value.toFixed(1))],
    ['nothing but zeros', slight, scattered, Math.round],
  ])('covers %s', (_, f, points, round) => {
    const d = differentiate(rounded(f, points, round), { at, order: 1 });
    for (const order of [
      [1, 0],
      [0, 1],
    ]) {
      const [estimates, actual] = [d.errorEstimate(order), errors(d, f, at, order)];
      expect(Math.min(...estimates)).toBeGreaterThan(1e-6);
      expect(estimates.filter((estimate, k) => estimate >= actual[k]).length).toBeGreaterThanOrEqual(
        0.95 * actual.length,
      );
    }
  });

  test('covers them at a fixed degree', () => {
    expectHonest(hill, rounded(hill, scattered, Math.round), { at, order: 1, degree: 2 }, 1);
  });

  test.each([
    ['a polynomial on a lattice', (x, y) => x * x * y - 3 * y, lattice(9)],
    ['a function of y alone', (_, y) => Math.exp(y), lattice(30)],
  ])('does not take %s for rounded', (_, value, points) => {
    const samples = sample(
      defineFunction('exact', 2, ([x, y]) => value(x, y)),
      points,
    );
    expect(differentiate(samples, { at: [0.4, 0.6], order: 1 }).errorEstimate([0, 1])[0]).toBeLessThan(1e-8);
  });
});
