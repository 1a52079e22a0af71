import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { chooseGeometry, withinPoles } from '../../ts/cli/geometry.js';
import { gdalTest, gdalValues } from '../io/gdal.js';
import { maxError } from '../support/norms.js';
import { tableOf, workspace } from './command.js';

// qshep is exact on quadratics.
const bowl = (x: number, y: number) => x * x + 3 * x * y - 2 * y * y;
const { path, write, run, csv } = workspace({ 'bowl.csv': tableOf(bowl), 'ramp.csv': tableOf((x) => x) });
const INSIDE = '--method qshep --extent 2,8,3,7';

test('with no -o, the cell centres go to standard output as CSV, and notes to standard error', () => {
  const { x, y, z } = csv(`grid bowl.csv ${INSIDE} --size 3x2`);
  expect([x, y]).toEqual([
    [3, 5, 7, 3, 5, 7],
    [4, 4, 4, 6, 6, 6],
  ]);
  expect(
    maxError(
      z,
      x.map((_, k) => bowl(x[k], y[k])),
    ),
  ).toBeLessThan(1e-10);
  expect(run(`grid bowl.csv ${INSIDE} --cell 2`).stderr).toMatch(
    /200 rows; x = "x", y = "y", value = "z"\n.*--method qshep/,
  );
  expect(run(`grid bowl.csv ${INSIDE} --cell 2 --quiet`).stderr).toBe('');
});

test.each([
  ['dx', (x: number, y: number) => 2 * x + 3 * y],
  ['dxy', () => 3],
  ['laplacian', () => -2],
  ['gradient', (x: number, y: number) => Math.hypot(2 * x + 3 * y, 3 * x - 4 * y)],
])('--derivative %s is that of the function', (name, exact) => {
  const { x, y, [name]: values } = csv(`grid bowl.csv ${INSIDE} --cell 1 --derivative ${name}`);
  expect(
    maxError(
      values,
      x.map((_, k) => exact(x[k], y[k])),
    ),
  ).toBeLessThan(1e-8);
});

test('ground that rises eastwards by one in one has a slope of 45° and faces west', () => {
  expect(csv(`grid ramp.csv ${INSIDE} --size 1x1 --derivative slope`).slope[0]).toBeCloseTo(45, 8);
  expect(csv(`grid ramp.csv ${INSIDE} --size 1x1 --derivative aspect`).aspect[0]).toBeCloseTo(270, 8);
});

test('the extension chooses the format', () => {
  const start = (name: string, flags = '') => {
    run(`grid ramp.csv ${INSIDE} --cell 0.5 ${flags} -o ${name}`);
    return readFileSync(path(name), 'latin1');
  };
  expect(start('a.asc')).toMatch(/^ncols 12\nnrows 8\nxllcorner 2\nyllcorner 3\ncellsize 0.5\n/);
  expect(start('a.PNG').slice(1, 4)).toBe('PNG');
  expect(start('a.dat', '--format tif').slice(0, 3)).toBe('II*');
  const [{ properties, geometry }] = JSON.parse(start('a.geojson', '--levels 4.1')).features;
  expect(properties.value).toBe(4.1);
  for (const [x] of geometry.coordinates.flat()) expect(x).toBeCloseTo(4.1, 9);
});

gdalTest('a grid of several bands is right in every row', () => {
  run(`grid bowl.csv ${INSIDE} --size 3000x2000 -o bands.tif`);
  const places = Array.from({ length: 2000 }, (_, row) => [2 + (row + 0.5) / 500, 3 + (row + 0.5) / 500]);
  expect(
    maxError(
      gdalValues(path('bands.tif'), places),
      places.map(([x, y]) => bowl(x, y)),
    ),
  ).toBeLessThan(1e-9);
});

test('cells outside a polygon, the hull or a distance have no data', () => {
  const geometry = {
    type: 'Polygon',
    coordinates: [
      [
        [0, 0],
        [4, 0],
        [4, 9],
        [0, 9],
        [0, 0],
      ],
    ],
  };
  write('field.geojson', JSON.stringify({ type: 'FeatureCollection', features: [{ type: 'Feature', geometry }] }));
  // Centres at x = 3, 7, 11 and 15, where the points end at 10.
  const kept = (flags: string) =>
    csv(`grid ramp.csv -m qshep --extent 1,17,4,6 --size 4x1 ${flags}`).z.map(Number.isFinite);
  expect(kept('--mask field.geojson')).toEqual([true, false, false, false]);
  expect(kept('--hull')).toEqual([true, true, false, false]);
  expect(kept('--max-distance 3')).toEqual([true, true, true, false]);
});

test('a curve and a volume are gridded as CSV', () => {
  const line = csv('grid - --method lshep --size 2', 't,v\n0,0\n1,2\n3,6\n4,8');
  expect(line).toEqual({ t: [1, 3], v: [expect.closeTo(2), expect.closeTo(6)] });
  const corners = Array.from({ length: 27 }, (_, k) => [k % 3, Math.floor(k / 3) % 3, Math.floor(k / 9)]);
  const table = `x,y,z,v\n${corners.map(([x, y, z]) => [x, y, z, x + 10 * y + 100 * z]).join('\n')}`;
  const { x, y, z, v } = csv('grid - --z z --method qshep --size 2x1x2', table);
  expect([x, y, z]).toEqual([
    [0.5, 1.5, 0.5, 1.5],
    [1, 1, 1, 1],
    [0.5, 0.5, 1.5, 1.5],
  ]);
  expect(maxError(v, [60.5, 61.5, 160.5, 161.5])).toBeLessThan(1e-9);
});

describe('the cells', () => {
  const geometry = (
    flags: object,
    box: [number, number][] = [
      [13, 96],
      [-7, 31],
    ],
  ) => chooseGeometry(flags, box, 500, true);

  test('of --cell have edges on its multiples, and cover the data', () => {
    expect(geometry({ cell: [10] })).toEqual({
      size: [9, 5],
      extent: [
        [10, 100],
        [-10, 40],
      ],
    });
    expect(
      geometry({ cell: [0.1] }, [
        [0.3, 0.7],
        [0, 0.3],
      ]),
    ).toEqual({
      size: [4, 3],
      extent: [
        [0.3, 0.7],
        [0, 0.3],
      ],
    });
  });

  test('of --cell keep their size and the lower edges of an --extent that they do not divide', () => {
    expect(
      geometry({
        cell: [10],
        extent: [
          [1, 26],
          [2, 22],
        ],
      }),
    ).toEqual({
      size: [3, 2],
      extent: [
        [1, 31],
        [2, 22],
      ],
    });
  });

  test("of --size fill the data's box, or are square if it is one number", () => {
    expect(geometry({ size: [4, 3] })).toEqual({
      size: [4, 3],
      extent: [
        [13, 96],
        [-7, 31],
      ],
    });
    expect(geometry({ size: [83] })).toEqual({
      size: [83, 38],
      extent: [
        [13, 96],
        [-7, 31],
      ],
    });
  });

  test('have an area when the points lie on a line or at one place', () => {
    expect(
      geometry({ size: [2, 2] }, [
        [0, 100],
        [5, 5],
      ]).extent,
    ).toEqual([
      [0, 100],
      [0, 10],
    ]);
    expect(
      geometry({ size: [2, 2] }, [
        [1, 1],
        [5, 5],
      ]).extent,
    ).toEqual([
      [0.5, 1.5],
      [4.5, 5.5],
    ]);
  });

  test('stop at the poles', () => {
    expect(
      withinPoles({
        size: [1, 3],
        extent: [
          [0, 1],
          [0, 120],
        ],
      }),
    ).toEqual({
      size: [1, 2],
      extent: [
        [0, 1],
        [0, 80],
      ],
    });
  });
});
