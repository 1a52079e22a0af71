import { fit } from 'scatterfit';
import { halton } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { maxError } from '../support/norms.js';
import { ALL_METHODS, takes } from './awkward-methods.js';
import { gridPoints } from './cases.js';
import { tuples } from './oracle.js';

const lattice = (size: number[], ...sides: number[]): number[][] =>
  tuples(
    gridPoints(
      size,
      sides.map((side) => [0, side]),
    ),
    size.length,
  );
const turned = ([x, y]: number[]) => [5e5 + 0.8 * x - 0.6 * y, 4e6 + 0.6 * x + 0.8 * y];
const corners = tuples(halton(200), 2).map(([x, y], k) => [x + 40 * (k % 2), y + 30 * ((k >> 1) % 2)]);

/** The points, and places all over their hull. */
const LAYOUTS: Record<string, [number[][], number[][]]> = {
  'three short profiles': [lattice([3, 41], 200, 20), lattice([41, 7], 200, 20)],
  'the same, turned and far from the origin': [
    lattice([3, 41], 200, 20).map(turned),
    lattice([41, 7], 200, 20).map(turned),
  ],
  'two dense lines': [lattice([150, 2], 1, 1), lattice([7, 41], 1, 1)],
  'forty casts': [lattice([40, 50], 4000, 20), lattice([131, 3], 4000, 20)],
  'four clusters': [corners, lattice([15, 15], 39, 29).map(([x, y]) => [x + 1, y + 1])],
  boreholes: [lattice([3, 3, 50], 100, 100, 10), lattice([8, 8, 3], 100, 100, 10)],
  'two runs in 1-D': [[0, 50].flatMap((start) => lattice([20], 1).map(([x]) => [start + x])), lattice([99], 51)],
};
const SLOPES = [0.03, -0.5, 0.2];

describe.each(ALL_METHODS.filter(({ degree }) => degree > 0))("$name, with outside: 'blend'", (method) => {
  const layouts = Object.entries(LAYOUTS).filter(([, [points]]) => takes(method, points[0].length));

  test.each(layouts)('is exact on a plane between %s', (_, [points, queries]) => {
    const plane = (point: number[]) => point.reduce((sum, x, k) => sum + SLOPES[k] * (x - points[0][k]), 2);
    const surface = fit({ points, values: points.map(plane) }, { ...method.options, outside: 'blend' });
    const size = Math.max(...points.map(plane).map(Math.abs));
    expect(maxError(surface.evaluate(queries), queries.map(plane))).toBeLessThan(1e-8 * size);
  });
});

test('weights and derivatives follow the surface between lines and out of their box', () => {
  const [points] = LAYOUTS['three short profiles'];
  const values = points.map(([x, y]) => Math.sin(x / 90) + 0.01 * y * y);
  const queries = lattice([12, 9], 371, 173).map(([x, y]) => [x - 83, y - 77]);
  for (const method of ['rbf', 'qshep'] as const) {
    const surface = fit({ points, values }, { method, outside: 'blend' });
    const { indptr, indices, data } = surface.weights(queries);
    const products = queries.map((_, row) =>
      data.subarray(indptr[row], indptr[row + 1]).reduce((sum, w, k) => sum + w * values[indices[indptr[row] + k]], 0),
    );
    expect(maxError(products, surface.evaluate(queries))).toBeLessThan(1e-10);
    for (const order of [0, 1]) {
      const [below, above] = [-1e-4, 1e-4].map((step) =>
        surface.derivative(
          queries.map(([x, y]) => [x, y + step]),
          [0, order],
        ),
      );
      const differences = above.map((value, k) => (value - below[k]) / 2e-4);
      expect(maxError(surface.derivative(queries, [0, order + 1]), differences)).toBeLessThan(1e-6);
    }
  }
});

test("'leja' keeps its degree on lines so dense that its balls are thinned", () => {
  const points = lattice([500, 6], 1, 1);
  const cubic = ([x, y]: number[]) => 1 + x * x * y - 2 * y ** 3 + x * y;
  const surface = fit({ points, values: points.map(cubic) }, { method: 'leja', degree: 3 });
  const beside = points.map(([x, y]) => [x, y + 0.002]);
  expect(surface.report.warnings).toEqual([]);
  expect(maxError(surface.evaluate(beside), beside.map(cubic))).toBeLessThan(1e-10);
});
