import { readFileSync } from 'node:fs';
import { crossValidate, fit, runTile, type Surface } from 'scatterfit';
import { franke, halton, randomPoints, sample } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { cube, gridPoints } from '../engine/cases.js';
import { tuples } from '../engine/oracle.js';
import { expectError } from '../support/errors.js';
import { maxError } from '../support/norms.js';
import { cross, dot, minus, sibsonWeights, unitVector } from './oracle.js';

const METHODS = ['linear', 'natural-neighbor'] as const;
const pairs = (flat: ArrayLike<number>): number[][] => tuples(flat, 2);
const noise = (count: number) => [...randomPoints(count, 1, 9)];
const turned = ([x, y]: number[]) => [0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y];
const lattice = pairs(gridPoints([8, 8], cube(2)));
const circle = (count: number) =>
  Array.from({ length: count }, (_, k) =>
    [Math.cos, Math.sin].map((part) => 0.5 + 0.5 * part((2 * Math.PI * k) / count)),
  );
const LAYOUTS = {
  'random points': pairs(randomPoints(64, 2, 5)),
  'a lattice': lattice,
  'a turned lattice': lattice.map(turned),
  'a circle': circle(48),
  'a circle and its centre': [...circle(48), [0.5, 0.5]],
  'three lines': pairs(gridPoints([30, 3], cube(2))),
};

function rowsOf(surface: Surface, queries: number[][]): [number, number][][] {
  const { indptr, indices, data } = surface.weights(queries);
  return queries.map((_, i) =>
    Array.from(indices.subarray(indptr[i], indptr[i + 1]), (j, k) => [j, data[indptr[i] + k]]),
  );
}

/** Places between threes of the points, and so inside their hull. */
function within(points: number[][], count: number): number[][] {
  const at = (k: number) => points[(k * k + 7 * k) % points.length];
  return Array.from({ length: count }, (_, k) =>
    [0, 1].map((a) => 0.5 * at(k)[a] + 0.3 * at(k + 9)[a] + 0.2 * at(k + 17)[a]),
  );
}

describe.each(METHODS)('%s', (method) => {
  test('equals SciPy or startinpy, and is NaN where they are', () => {
    const peers = JSON.parse(readFileSync('test/fixtures/delaunay-peers.json', 'utf8'));
    const results = fit({ points: peers.points, values: peers.values }, { method, outside: 'nan' }).evaluate(
      peers.queries,
    );
    expect([...results].map(Number.isNaN)).toEqual(peers[method].map((value) => value === null));
    const known = peers[method].filter((value) => value !== null);
    expect(maxError(results.filter(Number.isFinite), known)).toBeLessThan(1e-12);
  });

  describe.each(Object.entries(LAYOUTS))('on %s', (_, points) => {
    const values = noise(points.length);

    test('is a mean of the values that is exact on planes, with their gradient', () => {
      const queries = [...within(points, 60), ...points];
      const surface = fit({ points, values: points.map(([x, y]) => 1 + 2 * x - 3 * y) }, { method, outside: 'nan' });
      const [plane, slopes] = [queries.map(([x, y]) => 1 + 2 * x - 3 * y), queries.flatMap(() => [2, -3])];
      expect(maxError(surface.evaluate(queries), plane)).toBeLessThan(1e-13);
      expect(maxError(surface.gradient(queries), slopes)).toBeLessThan(1e-10);
      const sums = rowsOf(surface, queries).map((row) => row.reduce((sum, [, weight]) => sum + Math.abs(weight), 0));
      expect(maxError(sums, new Array(sums.length).fill(1))).toBeLessThan(1e-13);
    });

    test('gives the same bits in any order of the rows, on a grid, at its points and in tiles', () => {
      const [surface, size] = [fit({ points, values }, { method }), [29, 29]];
      const reversed = fit({ points: points.toReversed(), values: values.toReversed() }, { method });
      expect(reversed.grid({ size }).values).toEqual(surface.grid({ size }).values);
      const dyadic = { size: [33, 33], extent: cube(2, -0.5, 1.5) };
      expect(surface.grid(dyadic).values).toEqual(surface.evaluate(gridPoints(dyadic.size, dyadic.extent)));
      for (const derivative of [undefined, [1, 0]]) {
        const bands = [...surface.tiles({ size, derivative, tileSize: [29, 2] })].flatMap((job) => [
          ...runTile(job).values,
        ]);
        expect(bands).toEqual([...surface.grid({ size, derivative }).values]);
      }
    });

    test('leaves one out as a new fit does', () => {
      const more = [...points, ...pairs(halton(20)).map(([x, y]) => [0.31 + 0.1 * x, 0.42 + 0.1 * y]), ...circle(3)];
      const samples = { points: [...new Map(more.map((point) => [String(point), point])).values()], values: [] };
      samples.values = noise(samples.points.length);
      const [quick, slow] = ['leave-one-out', samples.values.map((_, row) => row)].map(
        (folds) => crossValidate(samples, { method }, { folds }).residuals,
      );
      expect(maxError(quick, slow)).toBeLessThan(1e-12);
    });
  });

  test('follows every node along the sides of a turned lattice, and beyond them', () => {
    const values = noise(64);
    const surface = fit({ points: lattice.map(turned), values }, { method });
    const means = values.slice(0, 7).map((value, k) => (value + values[k + 1]) / 2);
    for (const offset of [1e-14, 0, -1e-14, -0.3]) {
      const queries = means.map((_, k) => turned([(k + 0.5) / 7, offset]));
      expect(maxError(surface.evaluate(queries), means), `at ${offset}`).toBeLessThan(1e-12);
    }
  });

  test('has the derivatives of its values, in the plane and on the sphere, inside and outside', () => {
    const { points, values } = sample(franke, halton(40));
    const [queries, step] = [pairs(randomPoints(40, 2, 3).map((x) => 1.4 * x - 0.2)), 1e-7];
    for (const coordinates of ['cartesian', 'lonlat'] as const) {
      const unit = coordinates === 'lonlat' ? 40 : 1;
      const metres = coordinates === 'lonlat' ? (unit * 6_371_008.8 * Math.PI) / 180 : 1;
      const surface = fit({ points: points.map((x) => unit * x), values }, { method, coordinates });
      const north = (shift: number, order: number) =>
        surface
          .derivative(
            queries.map(([x, y]) => [unit * x, unit * (y + shift)]),
            [0, order],
          )
          .map((result) => result * metres ** order);
      for (const order of [0, 1]) {
        const below = north(-step, order);
        const differences = north(step, order).map((above, k) => (above - below[k]) / (2 * step));
        expect(maxError(north(0, order + 1), differences)).toBeLessThan(1e-5);
      }
    }
  });

  test('interpolates along points on one line, and says so', () => {
    const places = [...randomPoints(50, 1, 2)];
    const samples = { points: places.map((t) => turned([t, 0])), values: noise(50) };
    const [surface, queries] = [fit(samples, { method }), [...randomPoints(30, 1, 4)]];
    const expected = fit({ points: places, values: samples.values }, { method: 'linear' }).evaluate(queries);
    expect(maxError(surface.evaluate(queries.map((t) => turned([t, 0.1]))), expected)).toBeLessThan(1e-11);
    expect(surface.report.warnings.join()).toMatch(/one line/);
  });

  const spread = (place: (x: number, y: number) => number[], flat = halton(80)) =>
    pairs(flat).map(([x, y]) => place(x, y));
  const world = (x: number, y: number) => [360 * x - 180, (Math.asin(2 * y - 1) * 180) / Math.PI];
  const even = gridPoints([9, 9], cube(2));
  test.each([
    ['the whole globe', spread(world)],
    ['a region across the seam', spread((x, y) => [160 + 40 * x, 30 * y])],
    ['a cap round the pole', spread((x, y) => [360 * x, 70 + 20 * y])],
    ['a plot of 10 m', spread((x, y) => [12 + 1e-4 * x, 46 + 1e-4 * y])],
    ['a lattice', spread((x, y) => [10 + 8 * x, 40 + 8 * y], even)],
    ['a lattice of the northern half', spread((x, y) => [320 * x, 80 * y], even)],
    ['one parallel', spread((x) => [360 * x, 50])],
    ['the equator', spread((x) => [360 * x, 0])],
    ['three points', spread((x, y) => [50 * x, 50 * y], halton(3))],
  ])('on the sphere, has weights whose mean of the points is under the query: %s', (_, points) => {
    const values = noise(points.length);
    const surface = fit({ points, values }, { method, coordinates: 'lonlat', outside: 'nan' });
    expect(maxError(surface.evaluate(points), values)).toBeLessThan(1e-12);
    const vectors = points.map(unitVector);
    const queries = within(
      vectors.map(([x, y]) => [x, y]),
      50,
    ).map(([x, y], k) => {
      const [z] = within(
        vectors.map((vector) => [vector[2], 0]),
        50,
      )[k];
      return [Math.atan2(y, x), Math.atan2(z, Math.hypot(x, y))].map((angle) => (angle * 180) / Math.PI);
    });
    rowsOf(surface, queries).forEach((row, k) => {
      const mean = [0, 1, 2].map((axis) => row.reduce((sum, [j, weight]) => sum + weight * vectors[j][axis], 0));
      expect(Math.hypot(...cross(mean, unitVector(queries[k])))).toBeLessThan(1e-13);
      if (method !== 'linear' || row.length < 3) return;
      const [a, b, c] = row.map(([j]) => vectors[j]);
      const normal = cross(minus(b, a), minus(c, a));
      const heights = vectors.map((vector) => (dot(minus(vector, a), normal) / dot(a, normal)) * dot(a, a));
      expect(Math.max(...heights), 'no point is in the circle of the triangle').toBeLessThan(1e-13);
    });
    const size = [25, 25];
    const bands = [...surface.tiles({ size, tileSize: [25, 2] })].flatMap((job) => [...runTile(job).values]);
    expect(bands).toEqual([...surface.grid({ size }).values]);
  });
});

test.each(Object.entries(LAYOUTS))("Sibson's weights on %s are the areas that define them", (_, points) => {
  const centre = [0, 1].map((axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length);
  const queries = within(points, 6).map((query) => query.map((x, axis) => 0.8 * x + 0.2 * centre[axis]));
  const surface = fit({ points, values: noise(points.length) }, { method: 'natural-neighbor' });
  rowsOf(surface, queries).forEach((row, k) => {
    const dense = points.map((_, j) => new Map(row).get(j) ?? 0);
    expect(maxError(dense, sibsonWeights(points, queries[k]))).toBeLessThan(1e-12);
  });
});

test('in 1-D it joins the points, and holds the values at the ends', () => {
  const samples = { points: [3, 0, 1], values: [0, 2, 4] };
  const surface = fit(samples, { method: 'linear' });
  expect([...surface.evaluate([-1, 0, 0.25, 1, 2, 3, 9])]).toEqual([2, 2, 2.5, 4, 2, 0, 0]);
  expect(maxError(surface.gradient([-1, 0, 0.25, 1, 3, 9]), [0, 2, 2, -2, -2, 0])).toBeLessThan(1e-15);
  expect([...fit(samples, { method: 'linear', outside: 'nan' }).evaluate([-1, 0, 3, 9])]).toEqual([NaN, 2, 0, NaN]);
});

test('what does not apply is refused', () => {
  const solid = { points: halton(20, 3), values: noise(20) };
  expectError(() => fit(solid, { method: 'linear' }), 'INVALID_DIMENSION', /1-D or 2-D/);
  expectError(() => fit({ points: [0, 1], values: [1, 2] }, { method: 'natural-neighbor' }), 'INVALID_DIMENSION');
  expectError(() => fit(sample(franke, halton(9)), { method: 'linear', power: 2 } as never), 'INVALID_OPTION');
  const ring = fit({ points: circle(3000), values: noise(3000) }, { method: 'natural-neighbor' });
  expectError(() => ring.grid({ size: [3000, 3000] }), 'LIMIT_EXCEEDED', /natural neighbours/);
});
