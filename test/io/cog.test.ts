import { readFileSync, writeFileSync } from 'node:fs';
import { type CogOptions, toBytes, writeCog } from 'scatterfit/io';
import { expect } from 'vitest';
import { gdal, gdalInfo, gdalTest, scratchFolder } from './gdal.js';

const path = scratchFolder();
const [COLUMNS, ROWS] = [601, 259];
/** By column, and by row from the north. */
const cell = (column: number, row: number, band: number) =>
  (column + row) % 5 === 0 ? Number.NaN : column + 1000 * row + band / 4;
const band = (index: number) => ({
  values: new Float64Array(COLUMNS * ROWS).map((_, at) =>
    cell(at % COLUMNS, ROWS - 1 - Math.floor(at / COLUMNS), index),
  ),
  size: [COLUMNS, ROWS],
  extent: [
    [500_000, 500_000 + 2 * COLUMNS],
    [4_000_000, 4_000_000 + 2 * ROWS],
  ],
  registration: 'cell' as const,
});

function cellsOf(...args: string[]): Float64Array {
  gdal('gdal_translate', ['-q', '-of', 'ENVI', '-ot', 'Float64', ...args, path('cells.tif'), path('cells.raw')]);
  return new Float64Array(new Uint8Array(readFileSync(path('cells.raw'))).buffer);
}

gdalTest.each<[string, number, CogOptions]>([
  ['one band', 1, {}],
  ['two bands of singles, as BigTIFF', 2, { float32: true, bigTiff: true }],
])('GDAL reads %s as cloud-optimised, with every cell in its place', async (_, bands, options) => {
  const bytes = await toBytes(writeCog([0, 1].slice(0, bands).map(band), { crs: 32633, ...options }));
  expect(bytes[2]).toBe(options.bigTiff ? 43 : 42);
  writeFileSync(path('cells.tif'), bytes);
  const info = gdalInfo(path('cells.tif'));
  expect(info.metadata.IMAGE_STRUCTURE).toMatchObject({ LAYOUT: 'COG', COMPRESSION: 'DEFLATE' });
  expect(info.geoTransform).toEqual([500_000, 2, 0, 4_000_000 + 2 * ROWS, 0, -2]);
  expect(info.coordinateSystem.wkt).toContain('UTM zone 33N');
  expect(info.bands[0].overviews.map(({ size }: { size: number[] }) => String(size))).toEqual(['301,130', '151,65']);

  const cells = cellsOf('-b', String(bands));
  expect(cells.length).toBe(COLUMNS * ROWS);
  expect(
    cells.findIndex((value, at) => !Object.is(value, cell(at % COLUMNS, Math.floor(at / COLUMNS), bands - 1))),
  ).toBe(-1);

  const mean = (column: number, row: number) => {
    const four = [0, 1, 2, 3].map((k) =>
      cell(Math.min(COLUMNS - 1, 2 * column + (k % 2)), Math.min(ROWS - 1, 2 * row + (k >> 1)), bands - 1),
    );
    const known = four.filter(Number.isFinite);
    return known.reduce((a, b) => a + b, 0) / known.length;
  };
  const overview = cellsOf('-b', String(bands), '-oo', 'OVERVIEW_LEVEL=0');
  expect(overview.length).toBe(301 * 130);
  expect(overview.findIndex((value, at) => !(Math.abs(value - mean(at % 301, Math.floor(at / 301))) < 0.02))).toBe(-1);
});
