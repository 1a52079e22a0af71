import { fit, fitGrid, load, runTile } from 'scatterfit';
import { createPool } from 'scatterfit/pool';
import { franke } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { cube, gridPoints } from '../engine/cases.js';
import { expectError } from '../support/errors.js';
import { maxError, rmsError } from '../support/norms.js';
import { coverage, mean, normals, type Point, uniform } from './support.js';

const [points, queries] = [uniform(400), uniform(1000, 2, 2)];
const noise = normals(3);
/** Ten times noisier in the east. */
const measure = (point: Point): number => franke.at(point) + (point[0] > 0.5 ? 0.1 : 0.01) * noise();
const [values, fresh] = [points.map(measure), queries.map(measure)];

describe.each(['kriging', 'shepard', 'rbf', 'linear', 'multilevel'] as const)('%s', (method) => {
  const surface = fit({ points, values }, { method });

  test('its intervals hold new measurements as often as they say, and follow the local roughness', () => {
    expect(Math.abs(coverage(surface.interval(queries), fresh) - 0.9)).toBeLessThan(0.06);
    expect(Math.abs(coverage(surface.interval(queries, 0.5), fresh) - 0.5)).toBeLessThan(0.12);
    const [west, east] = [0.15, 0.85].map((x) => mean(surface.uncertainty(queries.map(([, y]) => [x, y]))));
    expect(east).toBeGreaterThan(2 * west);
  });

  if (method !== 'kriging' && method !== 'shepard') return;
  test('its error map is the same on a grid, in tiles and after loading', () => {
    const request = {
      size: [6, 5],
      extent: [
        [0, 1],
        [0, 1],
      ],
      quantity: 'uncertainty',
    } as const;
    const map = surface.grid(request).values;
    expect(
      maxError(
        map,
        surface.uncertainty(
          gridPoints(
            [6, 5],
            [
              [0, 1],
              [0, 1],
            ],
          ),
        ),
      ),
    ).toBeLessThan(1e-12);
    expect(load(surface.save()).grid(request).values).toEqual(map);
    const [, tile] = surface.tiles({ ...request, tileSize: [6, 3] });
    expect(runTile(tile).values).toEqual(map.slice(18));
  });
});

test.each(['shepard', 'rbf'] as const)('in a hole, the uncertainty of %s is near its error', (method) => {
  const isInside = ([x, y]: Point) => Math.hypot(x - 0.55, y - 0.45) < 0.2;
  const around = uniform(1200).filter((point) => !isInside(point));
  const surface = fit({ points: around, values: franke.evaluate(around) }, { method });
  const hole = queries.filter(isInside);
  const said = Math.sqrt(mean(surface.uncertainty(hole).map((deviation) => deviation ** 2)));
  expect(Math.abs(Math.log(said / rmsError(surface.evaluate(hole), franke.evaluate(hole))))).toBeLessThan(Math.log(3));
});

test('masks and bounds hold for uncertainties and intervals', () => {
  const surface = fit({ points, values }, { method: 'shepard', bounds: [0, 1], mask: { hull: true } });
  const { low, high } = surface.interval(queries, 0.99);
  expect([Math.min(...low.filter(Number.isFinite)), Math.max(...high.filter(Number.isFinite))]).toEqual([0, 1]);
  expect([surface.uncertainty([2, 2])[0], surface.interval([2, 2]).low[0]]).toEqual([Number.NaN, Number.NaN]);
});

test('the errors of angles go the short way round', () => {
  const angles = points.map(() => (360 + 5 * noise()) % 360);
  expect(mean(fit({ points, values: angles }, { method: 'shepard', period: 360 }).uncertainty(queries))).toBeLessThan(
    8,
  );
});

test('workers give the same bits, with covariates too', async () => {
  const pool = createPool({ workers: 1 });
  try {
    const samples = { points: points.slice(0, 60), values: values.slice(0, 60), covariates: { a: fresh.slice(0, 60) } };
    const [here, there] = [fit(samples, { method: 'kriging' }), await pool.fit(samples, { method: 'kriging' })];
    const given = { covariates: { a: fresh } };
    expect(await there.evaluate(queries, given)).toEqual(here.evaluate(queries, given));
    expect(await there.interval(queries, 0.8, given)).toEqual(here.interval(queries, 0.8, given));
    const request = { size: [40, 25], quantity: 'uncertainty', ...given } as const;
    const bands: number[] = [];
    for await (const band of there.bands({ ...request, count: 10 })) bands.push(...band.values);
    expect(bands).toEqual([...here.grid(request).values]);
  } finally {
    await pool.close();
  }
});

test('what has no uncertainty says so', () => {
  const surface = fit({ points, values }, { method: 'shepard' });
  expectError(() => surface.interval(queries, 90), 'INVALID_OPTION', /between 0 and 1/);
  expectError(() => surface.grid({ size: [2, 2], quantity: 'uncertainty', derivative: [1, 0] }), 'INVALID_OPTION');
  expectError(() => surface.evaluate([0, 0], { covariates: { a: [1] } }), 'INVALID_DATA', /not fitted with/);
  const table = fitGrid({ axes: [[0, 1, 2, 3]], values: [1, 2, 4, 3] }, { method: 'multiquadric' });
  expectError(() => table.uncertainty([1]), 'UNSUPPORTED', /fitGrid/);
});

test.each(['multilevel', 'qshep'])('%s knows that it is far worse between survey lines than on them', (method) => {
  const points = Array.from({ length: 6000 }, (_, k) => [(k % 400) / 399, Math.floor(k / 400) / 14]);
  const [surface, queries] = [fit({ points, values: franke.evaluate(points) }, { method }), uniform(1000, 2, 4)];
  const error = rmsError(surface.evaluate(queries), franke.evaluate(queries));
  const stated = rmsError(surface.uncertainty(queries), new Float64Array(1000));
  expect(Math.abs(Math.log(stated / error))).toBeLessThan(Math.log(3));
});

describe.each(['multilevel', 'rbf'])('outside the data, %s', (method) => {
  const wave = ([x, y]: number[]) => Math.sin(7 * x + 2 * y * y) * Math.cos(4 * y);
  const size = (numbers) => rmsError(numbers, new Float64Array(numbers.length));

  test.each(['cartesian', 'lonlat'])('knows the order of its error in %s coordinates', (coordinates) => {
    const points = uniform(1500, 2, 5);
    const surface = fit({ points, values: points.map(wave) }, { method, coordinates });
    for (const beyond of [0.05, 0.1, 0.3, 1]) {
      const rim = uniform(50, 1, 6).flatMap(([along]) => [
        [along, 1 + beyond],
        [-beyond, along],
      ]);
      const ratio = size(surface.uncertainty(rim)) / rmsError(surface.evaluate(rim), rim.map(wave));
      expect(Math.abs(Math.log10(ratio)), `${beyond}`).toBeLessThan(1);
    }
  });
});

test('the doubt outside the data does not reach inside', () => {
  const points = uniform(3000, 2, 5);
  const surface = fit({ points, values: franke.evaluate(points) }, { method: 'multilevel' });
  expect(Math.max(...surface.uncertainty(gridPoints([60, 60], cube(2, 0.02, 0.98))))).toBeLessThan(1e-4);
});
