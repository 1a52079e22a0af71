import { differentiate, lejaPoints } from 'scatterfit';
import { defineFunction, franke, halton, multiIndices, randomPoints, sample } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { stabilityTable } from '../../scripts/reproduce/experiments/leja.mjs';
import { publishedTable } from '../../scripts/reproduce/published.mjs';
import { maxError, relativeError } from '../support/norms.js';
import { randomPolynomial } from '../support/polynomial.js';
import { errors, lattice, multiply, withNoise } from './measures.js';

const inner = (count: number, dimension = 2) => randomPoints(count, dimension, 7).map((x) => 0.2 + 0.6 * x);

describe('a fixed degree', () => {
  test.each([
    [1, 7, 40],
    [2, 1, 50],
    [2, 4, 200],
    [2, 9, 300],
    [3, 4, 300],
    [5, 3, 400],
    [10, 2, 300],
  ])(
    'in %i-D, degree %i differentiates its polynomials to rounding error, at every order',
    (dimension, degree, count) => {
      const f = randomPolynomial(dimension, degree);
      const at = inner(5, dimension);
      const d = differentiate(sample(f, halton(count, dimension)), { at, order: degree, degree });
      for (const order of multiIndices(dimension, degree)) {
        const stability = d.stability(order);
        expect(Math.max(...errors(d, f, at, order).map((error, k) => error / stability[k]))).toBeLessThan(5e-15);
      }
      expect([...d.degree]).toEqual(new Array(5).fill(degree));
    },
  );

  test.each([
    [[0.5, 0.5], 0.25, 1e-10],
    [[0.9, 0.5], 0.4, 1e-9],
  ])('degree 35 keeps its digits at %j', (at, radius, tolerance) => {
    const f = randomPolynomial(2, 35);
    const d = differentiate(sample(f, halton(4000)), { at, order: 1, degree: 35, radius });
    expect(errors(d, f, at, [1, 0])[0]).toBeLessThan(tolerance);
  });

  test('the error of order k falls as h^(degree + 1 − k)', () => {
    const at = inner(200);
    const typical = (count, order) => {
      const d = differentiate(sample(franke, halton(count)), { at, order: 2, degree: 4 });
      return errors(d, franke, at, order).reduce((sum, error) => sum + Math.log2(error), 0) / 200;
    };
    expect((typical(2000, [1, 0]) - typical(32000, [1, 0])) / 2).toBeCloseTo(4, 0);
    expect((typical(2000, [1, 1]) - typical(32000, [1, 1])) / 2).toBeCloseTo(3, 0);
  });

  test("no stability constant is over 2.5 times the paper's", () => {
    const ratios = stabilityTable().flatMap((row) => row.ours.map((ours, total) => ours / row[`order${total}`]));
    expect(ratios).toHaveLength(42);
    expect(Math.max(...ratios)).toBeLessThan(2.5);
  });

  test("the condition numbers are within 30% of the paper's, and the Lebesgue constants match a dense search", () => {
    const rows = stabilityTable().filter((row) => row.radius === 0.5);
    const printed = publishedTable('leja-constants').map((row) => row.condition);
    const ratios = rows.map((row, k) => row.derivatives.conditionNumber()[0] / printed[k]);
    expect(maxError(ratios, [1, 1, 1, 1, 1])).toBeLessThan(0.3);
    // From SciPy's LU in a Chebyshev basis, as maxima over the data and 15,000 points on circles.
    const lebesgue = [rows[1], rows[3]].map((row) => row.derivatives.lebesgueConstant()[0]);
    expect(maxError([lebesgue[0] / 24.48, lebesgue[1] / 1195], [1, 1])).toBeLessThan(0.05);
  });

  test('three even points give the central differences and their constants', () => {
    const d = differentiate({ points: [1, 3, 5], values: [2, 7, 20] }, { at: [3], order: 2, degree: 2 });
    expect(maxError(d.stencil([1]).data, [-1 / 4, 0, 1 / 4])).toBeLessThan(1e-15);
    expect(maxError(d.stencil([2]).data, [1 / 4, -2 / 4, 1 / 4])).toBeLessThan(1e-15);
    expect([d.get([1])[0], d.get([2])[0], d.stability([2])[0], d.radius[0]]).toEqual([4.5, 2, 1, 2]);
    // On −1, 0, 1 the inverse Vandermonde matrix has the columns (0, ∓½, ½) and (1, 0, −1).
    expect(d.conditionNumber()[0]).toBeCloseTo(6, 12);
    expect(d.lebesgueConstant()[0]).toBeCloseTo(1.25, 3);
    // k₂h³ = 8, and the gains are ½, 2²·Λ/h and cond/h.
    const bound = (constant) => d.errorBound([1], { lipschitz: 3, noise: 1, constant })[0] / (3 * 8 + 1);
    expect(maxError(['stability', 'lebesgue', 'condition'].map(bound), [0.5, 2.5, 3])).toBeLessThan(1e-3);
  });
});

describe('stencils and bounds', () => {
  const samples = sample(franke, halton(1500));
  const at = randomPoints(60, 2, 5);

  test.each([{ degree: 3 }, { degree: 8, neighbors: 70 }, { degree: 5, radius: 0.3 }, {}])(
    'with %j, stencil times values equals get, and its magnitudes add up to the stability',
    (options) => {
      const d = differentiate(samples, { at, order: 3, ...options });
      for (const order of multiIndices(2, 3)) {
        const stencil = d.stencil(order);
        const [product, values, stability] = [multiply(stencil, samples.values), d.get(order), d.stability(order)];
        expect(Math.max(...product.map((sum, k) => Math.abs(sum - values[k]) / stability[k]))).toBeLessThan(1e-14);
        const magnitudes = multiply({ ...stencil, data: stencil.data.map(Math.abs) }, new Array(1500).fill(1));
        expect(relativeError(magnitudes, stability)).toBeLessThan(1e-13);
      }
      const { indptr } = d.stencil([0, 0]);
      expect(d.degree.map((_, k) => indptr[k + 1] - indptr[k])).toEqual(d.degree.map((n) => ((n + 1) * (n + 2)) / 2));
    },
  );

  test('a list of orders gives their sum', () => {
    const d = differentiate(samples, { at, order: 3, degree: 4 });
    const orders = [
      [0, 3],
      [2, 0],
    ];
    const sum = d.get(orders[0]).map((value, k) => value + d.get(orders[1])[k]);
    expect(d.get(orders)).toEqual(sum);
    expect(relativeError(multiply(d.stencil(orders), samples.values), sum)).toBeLessThan(1e-11);
  });

  test.each([1, 2, 5, 15, undefined])('at degree %s no bound is exceeded, and (53) is the tightest', (degree) => {
    // Every derivative of order n is at most 3ⁿ, and its gradient at most 3ⁿ·√13.
    const f = defineFunction(
      'wave',
      2,
      ([x, y], [a, b]) => 3 ** a * 2 ** b * Math.sin(3 * x + 2 * y + ((a + b) * Math.PI) / 2),
    );
    const lipschitz = (n: number) => 3 ** n * Math.sqrt(13);
    const few = at.subarray(0, 16);
    for (const noise of [0, 1e-4]) {
      const d = differentiate(withNoise(sample(f, halton(3000)), noise), { at: few, order: 1, degree, noise });
      for (const order of multiIndices(2, 1)) {
        const bound = d.errorBound(order, { lipschitz });
        expect(errors(d, f, few, order).every((error, k) => error <= bound[k] && bound[k] < Infinity)).toBe(true);
        for (const constant of ['lebesgue', 'condition'] as const) {
          expect(d.errorBound(order, { lipschitz, constant }).every((loose, k) => loose >= bound[k])).toBe(true);
        }
      }
    }
  });

  test('the worst noise attains the bound', () => {
    const d = differentiate(samples, { at: [0.3, 0.6], order: 1, degree: 6 });
    const { indices, data } = d.stencil([0, 1]);
    const values = new Float64Array(1500);
    for (const [k, row] of indices.entries()) values[row] = 0.01 * Math.sign(data[k]);
    const worst = differentiate({ ...samples, values }, { at: [0.3, 0.6], order: 1, degree: 6, noise: 0.01 });
    expect(worst.get([0, 1])[0] / worst.errorBound([0, 1], { lipschitz: 0 })[0]).toBeCloseTo(1, 12);
  });
});

describe('lejaPoints', () => {
  const points = halton(1000);
  const center = [0.4, 0.55];
  const distance = (k: number) => Math.hypot(points[2 * k] - center[0], points[2 * k + 1] - center[1]);

  test('gives distinct points of the ball, the nearest first, and a lower degree is a prefix', () => {
    const picked = lejaPoints(points, { degree: 10, center, radius: 0.25 });
    expect(new Set(picked).size).toBe(66);
    expect(Math.max(...Array.from(picked, distance))).toBeLessThanOrEqual(0.25);
    expect(distance(picked[0])).toBe(Math.min(...Array.from({ length: 1000 }, (_, k) => distance(k))));
    expect(lejaPoints(points, { degree: 4, center, radius: 0.25 })).toEqual(picked.subarray(0, 15));
  });

  test('are the points of the stencil, and the farthest is at the radius', () => {
    const picked = lejaPoints(points, { degree: 6, center, radius: 0.2 });
    const d = differentiate(sample(franke, points), { at: center, order: 1, degree: 6, radius: 0.2 });
    expect(d.stencil([1, 0]).indices).toEqual(picked.toSorted());
    expect(d.radius[0]).toBeCloseTo(Math.max(...Array.from(picked, distance)), 14);
  });

  test('on a line, each maximises the product of its distances to those before', () => {
    expect([...lejaPoints([-1, -0.6, 0.1, 0.3, 0.7, 0.9], { degree: 3, center: [0] })]).toEqual([2, 0, 5, 1]);
  });
});

test.each([
  ['scattered points', halton(300), 2, { degree: 4, neighbors: 30 }],
  ['a lattice', lattice(17), 2, { degree: 5 }],
  ['tracks', lattice(80, 6), 2, { degree: 2 }],
  ['a line', halton(90, 1), 1, { degree: 9 }],
  ['a cube', halton(300, 3), 3, { degree: 3 }],
])(
  'on %s, points that are served two at a time get the very results that they get alone',
  (_, points, dimension, ball) => {
    const samples = { points, values: randomPoints(points.length / dimension, 1, 8) };
    const at = [...points.subarray(0, 10 * dimension), ...randomPoints(15, dimension, 9).map((x) => 1.2 * x)];
    const results = (where, point: number) => {
      const d = differentiate(samples, { at: where, order: 2, ...ball });
      return [
        d.radius[point],
        ...multiIndices(dimension, 2).flatMap((order) => [d.get(order)[point], d.stability(order)[point]]),
      ];
    };
    for (let point = 0; point < 25; point++) {
      expect(results(at, point)).toEqual(results(at.slice(point * dimension, (point + 1) * dimension), 0));
    }
  },
);
