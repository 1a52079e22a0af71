import { fit } from 'scatterfit';
import { halton, sample } from 'scatterfit/testing';
import { expect, test } from 'vitest';
import { onHaltonPoints, onOneTriangle } from '../../scripts/reproduce/experiments/bernoulli-bounds.mjs';
import { gridErrors } from '../../scripts/reproduce/experiments/errors.mjs';
import { malinaBound, wuBound } from '../../scripts/reproduce/experiments/peano-bounds.mjs';
import { wave } from '../../scripts/reproduce/experiments/wave.mjs';

test.each([
  [1, 0],
  [2, 0],
  [3, 0],
  [2, 1],
])('Shepard–Bernoulli corollary 2.7 gives a bound and the order at degree %i, for derivative %i', (degree, order) => {
  const [coarse, fine] = [1 / 32, 1 / 64].map((size) => onOneTriangle(degree, order, size));
  expect(fine.error).toBeLessThan(fine.bound);
  expect(Math.log2(coarse.error / fine.error)).toBeCloseTo(degree + 1 - order, 0);
});

test('Shepard–Bernoulli theorem 3.6 bounds the whole operator', () => {
  for (const { error, bound } of onHaltonPoints([1, 2, 3], 100)) expect(error).toBeLessThan(bound);
});

test("the triangular method has the order 2 of the survey's theorem 3.1 above μ = 4/3, and not below", () => {
  const order = (power: number) => {
    const error = (count: number) =>
      gridErrors(fit(sample(wave(2), halton(count)), { method: 'triangular', power }), wave(2), 12).rms;
    return Math.log(error(125) / error(2000)) / Math.log(4);
  };
  expect(order(2)).toBeGreaterThan(1.8);
  expect(order(1)).toBeLessThan(1.5);
});

test.each([
  ["Malina's theorem 2.8 at degree 1", () => malinaBound(1, 2, 10)],
  ["Malina's theorem 2.8 at degree 3", () => malinaBound(3, 2, 10)],
  ["Wu's theorem 7", () => wuBound(4, 0.1)],
])('the error is the integral of the Peano kernel in %s', (_, measure) => {
  const { error, bound, mismatch } = measure();
  expect(mismatch).toBeLessThan(1e-5 * error);
  expect(error).toBeLessThan(bound);
});
