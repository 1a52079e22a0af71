import { differentiate } from 'scatterfit';
import { defineFunction, franke, halton, randomPoints, sample, seededRandom, testFunctions } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { ordersOf } from '../../scripts/reproduce/experiments/leja.mjs';
import { randomPolynomial } from '../support/polynomial.js';
import { expectHonest } from './honesty.js';
import { errors, lattice, median, withNoise } from './measures.js';

describe('the automatic degree', () => {
  const at = randomPoints(200, 2, 11).map((x) => 0.1 + 0.8 * x);
  const exact = sample(franke, halton(4000));
  const gradientError = (samples, options) => {
    const d = differentiate(samples, { at, order: 1, ...options });
    const alongY = errors(d, franke, at, [0, 1]);
    return median(errors(d, franke, at, [1, 0]).map((alongX, k) => Math.hypot(alongX, alongY[k])));
  };

  test("gives Franke's gradient to 5e-7 from 4,000 points", () => {
    expect(gradientError(exact, {})).toBeLessThan(5e-7);
  });

  test.each([1e-6, 1e-3])('with noise of %d is within twice the error of the best fixed degree', (noise) => {
    const samples = withNoise(exact, noise);
    const fixed = Array.from({ length: 14 }, (_, k) => gradientError(samples, { degree: k + 1 }));
    expect(gradientError(samples, { noise })).toBeLessThan(2 * Math.min(...fixed));
  });

  test('gives the gradient of exp(x + y + z) to 1e-9 from 10,000 points', () => {
    const f = defineFunction('exponential', 3, ([x, y, z]) => Math.exp(x + y + z));
    const d = differentiate(sample(f, halton(10000, 3)), { at: [0.5, 0.5, 0.5], order: 1 });
    expect(Math.hypot(...ordersOf(3, 1).map((order) => d.get(order)[0] - Math.exp(1.5)))).toBeLessThan(1e-9);
  });

  test.each([
    [1, 5, 30],
    [2, 3, 20],
    [2, 7, 500],
    [3, 4, 500],
  ])('in %i-D finds a polynomial of degree %i among %i points', (dimension, degree, count) => {
    const f = randomPolynomial(dimension, degree);
    const points = halton(count, dimension);
    const d = differentiate(sample(f, points), { order: 1 });
    expect(Math.max(...errors(d, f, points, ordersOf(dimension, 1)[0]))).toBeLessThan(1e-10);
  });

  test('stays inside a ball that is given', () => {
    expect(Math.max(...differentiate(exact, { at, order: 1, radius: 0.06 }).radius)).toBeLessThanOrEqual(0.06);
    expect(Math.max(...differentiate(exact, { at, order: 1, neighbors: 20 }).degree)).toBeLessThan(5);
  });
});

describe('errorEstimate', () => {
  const at = randomPoints(80, 2, 21);

  describe.each([
    ['Halton', halton(1000)],
    ['random', randomPoints(1500, 2, 22)],
  ])('on %s points, for test functions 1 to 9,', (_, points) => {
    test.each([
      [0, 0],
      [1e-6, 1e-6],
      [1e-3, 1e-3],
      [1e-3, 0],
    ])('is honest with noise of %d, declared as %d', (actual, noise) => {
      for (const f of testFunctions.slice(0, 9)) {
        for (const order of [1, 2]) expectHonest(f, withNoise(sample(f, points), actual), { at, order, noise }, order);
      }
    });
  });

  test.each([2, 5, 9])('is honest at the fixed degree %i', (degree) => {
    expectHonest(franke, withNoise(sample(franke, halton(1000)), 1e-5), { at, order: 2, degree }, 1);
  });

  /** Six plane waves, with wave numbers up to `most` along each axis. */
  function waves(most: number[]) {
    const random = seededRandom(31);
    const parts = Array.from({ length: 6 }, () => ({
      k: most.map((top) => top * (2 * random() - 1)),
      phase: 7 * random(),
    }));
    const wave = ({ k, phase }, x, order) =>
      k.reduce((factor, number, axis) => factor * number ** order[axis], 1) *
      Math.sin(k.reduce((angle, number, axis) => angle + number * x[axis] + (order[axis] * Math.PI) / 2, phase));
    return defineFunction('waves', most.length, (x, order) =>
      parts.reduce((sum, part) => sum + wave(part, x, order), 0),
    );
  }
  const crease = defineFunction('crease', 2, ([x, y], [a, b]) =>
    a + b === 0 ? Math.abs(x + y - 0.9) ** 1.5 : 1.5 * Math.sign(x + y - 0.9) * Math.abs(x + y - 0.9) ** 0.5,
  );
  const clusters = randomPoints(2000, 2, 32).map((x, k) => 0.01 * x + halton(100)[k % 200]);

  test.each([
    ['in 1-D', waves([30]), randomPoints(60, 1), 1],
    ['in 3-D', waves([9, 9, 9]), halton(1500, 3), 1],
    ['for the value', waves([20, 20]), halton(1000), 0],
    ['for fourth derivatives', waves([20, 20]), halton(1000), 4],
    ['on a lattice', waves([20, 20]), lattice(30), 2],
    ['on a lattice, for a function of y alone', waves([0, 20]), lattice(30), 1],
    ['on survey tracks', waves([12, 12]), lattice(200, 15), 1],
    ['on clusters', waves([12, 12]), clusters, 1],
    ['near a crease', crease, halton(2000), 1],
  ])('is honest %s', (_, f, points, order) => {
    for (const noise of [0, 1e-4]) {
      expectHonest(f, withNoise(sample(f, points), noise), { at: randomPoints(80, f.dimension, 33), order }, order, 40);
    }
  });

  test('is honest outside the data, and grows there', () => {
    const f = waves([12, 12]);
    const samples = sample(f, halton(1000));
    expectHonest(f, samples, { at: at.map((x, k) => (k % 2 ? x : 1 + x)), order: 1 }, 1, 200);
    const estimates = differentiate(samples, { at: [0.5, 0.5, 1.1, 0.5, 1.6, 0.5], order: 1 }).errorEstimate([1, 0]);
    expect(estimates).toEqual(estimates.toSorted());
  });
});
