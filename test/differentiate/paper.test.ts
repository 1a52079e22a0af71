import { differentiate } from 'scatterfit';
import { frankeSquared, halton, randomPoints, sample, trigonometric } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { exponential, ordersOf } from '../../scripts/reproduce/experiments/leja.mjs';
import { boundsInBall, disc, sensitivity, stabilityAt } from '../../scripts/reproduce/experiments/leja-bounds.mjs';
import { errors } from './measures.js';

describe("away from a ball's centre", () => {
  test("the stability function (52) is the sum of the magnitudes of Lagrange's derivatives", () => {
    const [nodes, at] = [
      [-1, 0, 1],
      [-0.9, -0.2, 0.35, 1],
    ];
    const d = differentiate({ points: nodes, values: [0, 0, 0] }, { at, order: 2, degree: 2, neighbors: 3 });
    const lagrange = (x: number) => [
      [(x * (x - 1)) / 2, 1 - x * x, (x * (x + 1)) / 2],
      [x - 0.5, -2 * x, x + 0.5],
      [1, -2, 1],
    ];
    for (const [k, x] of at.entries()) {
      for (const [order, parts] of lagrange(x).entries()) {
        expect(d.stability([order])[k]).toBeCloseTo(
          parts.reduce((sum, part) => sum + Math.abs(part), 0),
          12,
        );
      }
    }
  });

  test.each([2, 4, 7])('at degree %i the error is within bound (31), and that within (25) and (46)', (degree) => {
    for (const order of [
      [0, 0],
      [0, 1],
      [1, 1],
    ]) {
      for (const place of boundsInBall({ degree, radius: 0.2, order, offsets: disc(3, 10) })) {
        expect(place.error).toBeLessThan(place.byStability);
        expect(place.byStability).toBeLessThan(place.byCondition);
        // For the value the two bounds meet, and the Lebesgue constant is sampled.
        if (order[1] > 0) expect(place.byStability).toBeLessThan(place.byLebesgue);
        else expect(place.error).toBeLessThan(place.byLebesgue);
      }
    }
  });
});

describe("the paper's experiments", () => {
  test.each([
    ['Franke on random points, figure 3', frankeSquared, randomPoints(4000, 2, 5), [5, 15, 25], 1e-8],
    ['exp(x + y), figure 4', exponential(2), halton(2000), [2, 6, 10], 1e-12],
    ['exp(x + y + z) on random points, figure 16', exponential(3), randomPoints(10000, 3, 5), [2, 6, 10], 1e-11],
  ])("the gradient's error falls steeply with the degree for %s", (_, f, points, degrees, last) => {
    const [samples, at] = [sample(f, points), new Array(f.dimension).fill(0.5)];
    const [low, middle, high] = degrees.map((degree) => {
      const d = differentiate(samples, { at, order: 1, degree, radius: 1 / 4 });
      return Math.hypot(...ordersOf(f.dimension, 1).map((order) => errors(d, f, at, order)[0]));
    });
    expect(middle).toBeLessThan(low / 100);
    expect(high).toBeLessThan(Math.min(middle / 100, last));
  });

  test.each([5, 10, 15])('at degree %i the estimate (61) exceeds the sensitivity (60), as in figure 13', (degree) => {
    const { gs, gse } = sensitivity(trigonometric, degree, 3 / 8);
    expect(gse / gs).toBeGreaterThan(1);
    expect(gse / gs).toBeLessThan(100);
  });

  test('the stability constant rises at an edge and most at a corner, as in figure 14', () => {
    for (const [centre, inner, edge, corner] of stabilityAt(
      [
        [0.5, 0.5],
        [0.7, 0.7],
        [1, 0.5],
        [1, 1],
      ],
      10,
    ).slice(1)) {
      expect(Math.abs(Math.log10(inner / centre))).toBeLessThan(0.5);
      expect(edge).toBeGreaterThan(3 * centre);
      expect(corner).toBeGreaterThan(3 * edge);
    }
  });
});
