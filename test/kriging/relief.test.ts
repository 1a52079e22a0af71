// What shaded relief shows and an RMSE hides.
import { fit } from 'scatterfit';
import { expect, test } from 'vitest';
import { rmsError } from '../support/norms.js';
import { lag, type Point, simulate, uniform } from './support.js';

const size = (list: ArrayLike<number>) => rmsError(list, new Float64Array(list.length));
const bending = (surface, points: Point[]) => [2, 0].flatMap((x) => [...surface.derivative(points, [x, 2 - x])]);

test('in a wide hole, the edges of patches bend the surface far less than the data does', () => {
  const isInHole = ([x, y]: Point, radius: number) => Math.hypot(x - 0.5, y - 0.5) < radius;
  const points = uniform(1500).filter((point) => !isInHole(point, 0.33));
  const correlation = (h: number) => (1 + h) * Math.exp(-h);
  const values = simulate(points, (a, b) => correlation(lag([a, b], [0.1, 0.1], 0)), 1e-3, 3);
  const options = {
    method: 'kriging',
    covariance: { model: 'matern', smoothness: 1.5, sill: 1, range: 0.1, nugget: 1e-3 },
  };
  const queries = uniform(2000, 2, 5).filter((point) => isInHole(point, 0.28));
  const [blended, dense] = [{}, { fitNeighbors: points.length }].map((more) =>
    bending(fit({ points, values }, { ...options, ...more }), queries),
  );
  expect(rmsError(blended, dense)).toBeLessThan(size(dense) / 3);
});

test('a learned covariance of rough ground puts no cones on the nodes', () => {
  const points = uniform(60);
  const values = simulate(points, (a, b) => Math.exp(-lag([a, b], [2, 2], 0)), 0, 7);
  const surface = fit({ points, values }, { method: 'kriging' });
  // At the tip of a cone it would be infinite.
  expect(size(bending(surface, points))).toBeLessThan(5 * size(bending(surface, uniform(2000, 2, 5))));
});
