import { fit, load, runTile } from 'scatterfit';
import { expect, test } from 'vitest';
import { expectError } from '../support/errors.js';
import { gridAround, KINDS, scattered, surfaceOf } from './kinds.mjs';

/** Runs every job and puts each cell in its place. A cell that no tile or two tiles cover is left as a mark. */
function assemble(jobs: Iterable<Uint8Array>, size: number[]): Float64Array {
  const whole = new Float64Array(size.reduce((a, b) => a * b)).fill(Infinity);
  for (const job of jobs) {
    const tile = runTile(Buffer.from(Buffer.from(job).toString('base64'), 'base64'));
    tile.values.forEach((value, cell) => {
      let [rest, index, stride] = [cell, 0, 1];
      size.forEach((count, axis) => {
        index += stride * (tile.start[axis] + (rest % tile.size[axis]));
        [rest, stride] = [Math.floor(rest / tile.size[axis]), stride * count];
      });
      whole[index] = whole[index] === Infinity ? value : -Infinity;
    });
  }
  return whole;
}

test.each(KINDS)('the tiles of %s make up the grid bit for bit, inside the data and outside', (kind) => {
  const surface = surfaceOf(kind, 600);
  const { dimension, options } = surface.report;
  const around = gridAround(surface.report, options.coordinates === 'lonlat' ? 0.4 : 1, dimension < 3 ? 44 : 11);
  const tileSize = [7, 10, 5].slice(0, dimension);
  const slope = { ...around, registration: 'cell', derivative: tileSize.map((_, axis) => Number(axis === 0)) };
  for (const [source, grid] of [
    [surface, around],
    [load(surface.save()), slope],
  ]) {
    expect(assemble(source.tiles({ ...grid, tileSize }), grid.size)).toEqual(surface.grid(grid).values);
  }
});

test('tiles of the whole globe meet at the seam and the poles', () => {
  const samples = scattered(500, 2, ([x, y]) => [360 * x - 180, 180 * y - 90]);
  const surface = fit(samples, { method: 'qshep', coordinates: 'lonlat' });
  const grid = gridAround(
    {
      extent: [
        [-100, 260],
        [-90, 90],
      ],
    },
    0,
    37,
  );
  for (const tileSize of [
    [5, 6],
    [37, 3],
    [20, 38],
  ]) {
    expect(assemble(surface.tiles({ ...grid, tileSize }), grid.size)).toEqual(surface.grid(grid).values);
  }
});

test('a tile breaks ties between nearest nodes as the whole grid does', () => {
  const points = Array.from({ length: 400 }, (_, node) => [node % 20, Math.floor(node / 20)]);
  const surface = fit({ points, values: points.map((_, node) => node) }, { method: 'shepard', support: 'nearest' });
  const size = [39, 39];
  expect(assemble(surface.tiles({ size, tileSize: [9, 14] }), size)).toEqual(surface.grid({ size }).values);
});

test.each(['qshep', 'rbf', 'shepard-nearest', 'linear', 'natural-neighbor'])(
  'a job of %s holds only what can reach its tile',
  (kind) => {
    const surface = surfaceOf(kind, 10_000);
    const jobs = [...surface.tiles({ size: [100, 100], tileSize: [10, 10] })];
    expect(Math.max(...jobs.map((job) => job.length))).toBeLessThan(surface.save().length / 15);
  },
);

test('a job outlives its surface, and a grid too large for memory can be cut up', () => {
  const surface = surfaceOf('qshep', 100);
  const jobs = surface.tiles({ size: [1e6, 1e6] });
  const [first, expected] = [jobs.next().value, surface.at(surface.report.extent.map(([low]) => low))];
  surface.dispose();
  const tile = runTile(first);
  expect([tile.start, tile.size]).toEqual([
    [0, 0],
    [512, 512],
  ]);
  expect(tile.values[0]).toBeCloseTo(expected, 12);
  expectError(() => jobs.next(), 'DISPOSED');
});

test('bad options are refused at the call', () => {
  const surface = surfaceOf('qshep', 100);
  expectError(() => surface.tiles({ size: [9, 9], tileSize: [0, 3] }), 'INVALID_OPTION', /tileSize\[0\]/);
  expectError(() => surface.tiles({ size: [9, 9], tilesize: [3, 3] }), 'INVALID_OPTION', /Did you mean 'tileSize'/);
  expectError(() => surface.tiles({ size: [1e5, 1e5], tileSize: [1e4, 1e4] }), 'LIMIT_EXCEEDED', /Lower tileSize/);
});
