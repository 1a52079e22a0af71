import { fit, load, runTile } from 'scatterfit';
import { cliff, franke, halton, randomPoints, sample } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { cube, gridPoints, wave } from '../engine/cases.js';
import { tuples } from '../engine/oracle.js';
import { maxError, rmsError } from '../support/norms.js';
import { multilevel, times, withNoise } from './support.js';

const gappy = tuples(randomPoints(2500), 2).filter(([x, y]) => Math.hypot(x - 0.6, y - 0.4) > 0.2);
const kink = (points) => ({ points, values: Float64Array.from(tuples(points, 2), ([x, y]) => Math.abs(x - y * y)) });
const SETS = {
  'smooth values around a hole': sample(cliff, gappy),
  'noisy values': withNoise(sample(franke, randomPoints(3000)), 0.03),
  'a crease': kink(randomPoints(6000)),
  '1-D': withNoise(sample(wave(1), randomPoints(500, 1)), 0.01),
  '3-D': withNoise(sample(wave(3), randomPoints(1500, 3)), 0.01),
};

describe.each(Object.entries(SETS))('on %s', (_, samples) => {
  const surface = multilevel(samples);
  const { dimension } = surface.report;
  const queries = randomPoints(40, dimension, 5).map((x) => 1.2 * x - 0.1);
  const unit = (axis) => Array.from({ length: dimension }, (_, other) => Number(other === axis));

  test('does not depend on the order of the rows, to the bit', () => {
    const points = tuples(samples.points, dimension).reverse();
    const reversed = multilevel({ points, values: samples.values.toReversed() });
    expect(reversed.evaluate(queries)).toEqual(surface.evaluate(queries));
  });

  test('does not depend on units or offsets', () => {
    const move = (x) => 5e5 + 731 * x;
    const moved = multilevel({ points: samples.points.map(move), values: samples.values.map((z) => 9 - 0.003 * z) });
    const inside = samples.points.slice(0, 300 * dimension).map((x) => 0.001 + 0.998 * x);
    const back = moved.evaluate(inside.map(move)).map((z) => (9 - z) / 0.003);
    // The move rounds away three digits, and the fit is to keep eight.
    expect(maxError(back, surface.evaluate(inside))).toBeLessThan(1e-8);
  });

  test("is given again by the report's options", () => {
    expect(fit(samples, surface.report.options).evaluate(queries)).toEqual(surface.evaluate(queries));
  });

  test('gives on a grid what it gives at points, inside and outside', () => {
    const [size, extent] = [[131, 23, 5].slice(0, dimension), cube(dimension, -0.3, 1.2)];
    const points = gridPoints(size, extent);
    expect(maxError(surface.grid({ size, extent }).values, surface.evaluate(points))).toBeLessThan(1e-11);
    for (let axis = 0; axis < dimension; axis++) {
      const slopes = surface.grid({ size, extent, derivative: unit(axis) }).values;
      expect(maxError(slopes, surface.derivative(points, unit(axis)))).toBeLessThan(1e-9);
    }
  });

  test('has the derivatives of its values, and a Hessian without jumps', () => {
    // Along a line through many cells and out of the box, each step is the integral of its derivative. The trapezoid
    // rule's worst miss shrinks with the step only if that derivative is right and has no jump.
    const direction = [1.6, 1.3, 1.1].slice(0, dimension);
    const worstMiss = (order, steps) => {
      const line = new Float64Array((steps + 1) * dimension).map(
        (_, at) => -0.2 + (direction[at % dimension] * Math.floor(at / dimension)) / steps,
      );
      const own = surface.derivative(line, order);
      const next = direction.map((_, axis) => surface.derivative(line, order.with(axis, order[axis] + 1)));
      const rate = own.map((_, at) => next.reduce((sum, along, axis) => sum + direction[axis] * along[at], 0));
      const rises = own.slice(1).map((value, at) => (value - own[at]) * steps);
      return maxError(
        rises,
        rises.map((_, at) => (rate[at] + rate[at + 1]) / 2),
      );
    };
    for (const order of [unit(-1), unit(0)]) expect(worstMiss(order, 32000)).toBeLessThan(0.3 * worstMiss(order, 4000));
  });

  test('is linear in new values, with the weights that it reports', () => {
    const weights = surface.weights(queries);
    // In a hole and outside the data, the normal equations keep half of the digits.
    expect(maxError(times(weights, samples.values), surface.evaluate(queries))).toBeLessThan(1e-8);
    const others = wave(dimension).evaluate(samples.points.map((x) => 1 - x));
    expect(maxError(times(weights, others), surface.withValues(others).evaluate(queries))).toBeLessThan(1e-8);
    expect(surface.withValues(samples.values).evaluate(queries)).toEqual(surface.evaluate(queries));
    expect(load(surface.save()).weights(queries)).toEqual(weights);
  });
});

test('says when new values have more detail than its cells can show', () => {
  const points = halton(3000);
  const surface = multilevel({ points, values: tuples(points, 2).map(([x, y]) => x + y) });
  expect(surface.withValues(tuples(points, 2).map(([x, y]) => 3 * x - y)).report.warnings).toEqual([]);
  expect(surface.withValues(cliff.evaluate(points)).report.warnings).toEqual([expect.stringMatching(/Call fit/)]);
});

test('fitted to equal values, it has weights that follow any others', () => {
  const [points, queries] = [halton(3000), randomPoints(50)];
  const weights = multilevel({ points, values: new Float64Array(3000) }).weights(queries);
  expect(rmsError(times(weights, franke.evaluate(points)), franke.evaluate(queries))).toBeLessThan(1e-3);
});

test('shares the weight of a station among its rows', () => {
  const { points, values } = withNoise(sample(franke, halton(400)), 0.01);
  const samples = {
    points: [...points, ...points.slice(0, 100)],
    values: [...values, ...values.slice(0, 50).map((value) => value + 0.01)],
    sigma: Array.from({ length: 450 }, (_, row) => (row < 400 ? 0.01 : 0.02)),
  };
  const [surface, queries] = [multilevel(samples), randomPoints(20)];
  const weights = surface.weights(queries);
  expect(surface.report).toMatchObject({ count: 400, merged: 50 });
  expect(maxError(times(weights, samples.values), surface.evaluate(queries))).toBeLessThan(1e-10);
  const ofRow = (row) => times(weights, new Array(450).fill(0).with(row, 1));
  expect(
    maxError(
      ofRow(7),
      ofRow(407).map((weight) => 4 * weight),
    ),
  ).toBeLessThan(1e-12);
});

describe('on the sphere', () => {
  const vector = ([longitude, latitude]) => {
    const [u, v] = [longitude, latitude].map((degrees) => (degrees * Math.PI) / 180);
    return [Math.cos(v) * Math.cos(u), Math.cos(v) * Math.sin(u), Math.sin(v)];
  };
  const field = (point) => wave(3).at(vector(point));
  const world = (flat) => tuples(flat, 2).map(([u, v]) => [360 * u - 180, (Math.asin(2 * v - 1) * 180) / Math.PI]);
  const pacific = (flat) => tuples(flat, 2).map(([u, v]) => [150 + 70 * u, 30 + 55 * v]);

  describe.each([
    [
      'the whole world',
      world,
      [
        [0, 90],
        [77, -90],
        [180, 0],
        [-180, 3],
      ],
    ],
    [
      'a region across 180°',
      pacific,
      [
        [180, 50],
        [-170, 60],
      ],
    ],
  ])('over %s', (_, place, special) => {
    const points = place(halton(6000));
    const values = points.map(field);
    const surface = multilevel({ points, values }, { coordinates: 'lonlat' });
    const queries = [...place(randomPoints(300).map((x) => 0.02 + 0.96 * x)), ...special];

    test('has the values and the slopes of a smooth field', () => {
      expect(maxError(surface.evaluate(queries), queries.map(field))).toBeLessThan(1e-5);
      const [inner, step] = [queries.slice(0, 300), 1e-2];
      const metres = (6371008.8 * step * Math.PI) / 180;
      const [south, here, north] = [-step, 0, step].map((shift) => inner.map(([x, y]) => field([x, y + shift])));
      const slopes = north.map((value, at) => (value - south[at]) / (2 * metres));
      const bends = north.map((value, at) => (value - 2 * here[at] + south[at]) / metres ** 2);
      expect(maxError(surface.derivative(inner, [0, 1]), slopes) * 6371008.8).toBeLessThan(1e-3);
      expect(maxError(surface.derivative(inner, [0, 2]), bends) * 6371008.8 ** 2).toBeLessThan(0.05);
    });

    test('has weights, and tiles that equal the grid, to the far side of the world', () => {
      const some = [...queries.slice(-8), [5, -55], [0, -20]];
      expect(maxError(times(surface.weights(some), values), surface.evaluate(some))).toBeLessThan(1e-9);
      const layout = {
        size: [72, 37],
        extent: [
          [-180, 180],
          [-90, 90],
        ],
      };
      const whole = surface.grid(layout).values;
      expect(whole.every((value) => Math.abs(value) < 10)).toBe(true);
      for (const job of surface.tiles({ ...layout, tileSize: [12, 10] })) {
        const { values: own, size, start } = runTile(job);
        const cell = (at) => whole[(start[1] + Math.floor(at / size[0])) * 72 + start[0] + (at % size[0])];
        expect(own).toEqual(own.map((_, at) => cell(at)));
      }
    });
  });
});
