import { writeFileSync } from 'node:fs';
import {
  contourLines,
  type Raster,
  toBytes,
  writeAsciiGrid,
  writeContours,
  writeCsv,
  writeGeoTiff,
  writeGridCsv,
} from 'scatterfit/io';
import { describe, expect, test } from 'vitest';
import { expectError, expectRejection } from '../support/errors.js';
import { gdal, gdalInfo, gdalTest, gdalValues, scratchFolder } from './gdal.js';

const scratch = scratchFolder();

async function saved(name: string, stream: AsyncIterable<Uint8Array>) {
  writeFileSync(scratch(name), await toBytes(stream));
  return scratch(name);
}

async function text(stream: AsyncIterable<Uint8Array>) {
  return Buffer.from(await toBytes(stream)).toString();
}

/** `f` at the centres of cells of side 1, from the origin. */
function sampled(columns: number, rows: number, f: (x: number, y: number) => number): Raster {
  return {
    size: [columns, rows],
    extent: [
      [0, columns],
      [0, rows],
    ],
    rows: (first, count) =>
      new Float64Array(columns * count).map((_, k) => f((k % columns) + 0.5, first + Math.floor(k / columns) + 0.5)),
  };
}

const grid = {
  values: [1.5, 2, 3, 4, NaN, Math.PI],
  size: [3, 2],
  extent: [
    [100, 130],
    [-20, 20],
  ],
  registration: 'cell' as const,
};
const corners = [
  [105, -10],
  [125, -10],
  [105, 10],
  [125, 10],
];

describe('GDAL reads a GeoTIFF', () => {
  gdalTest(
    'with its origin, cells, orientation, values and nodata, and no coordinate system unless given',
    async () => {
      const path = await saved('plain.tif', writeGeoTiff(grid));
      const info = gdalInfo(path);
      expect(info).toMatchObject({
        size: [3, 2],
        geoTransform: [100, 10, 0, 20, 0, -20],
        bands: [{ type: 'Float64', noDataValue: 'NaN' }],
      });
      expect(info.coordinateSystem).toBeUndefined();
      expect(gdalValues(path, [...corners, [115, 10]])).toEqual([1.5, 3, 4, expect.closeTo(Math.PI, 13), NaN]);
    },
  );

  gdalTest.each([
    [28992, 'PROJCRS'],
    [4087, 'PROJCRS'],
    [4326, 'GEOGCRS'],
    [7844, 'GEOGCRS'],
  ])('in EPSG:%i', async (code, kind) => {
    const { wkt } = gdalInfo(await saved('crs.tif', writeGeoTiff(grid, { crs: `EPSG:${code}` }))).coordinateSystem;
    expect(wkt).toMatch(new RegExp(`^${kind}.*ID\\["EPSG",${code}\\]\\]$`, 's'));
  });

  gdalTest('of nodes with a cell around each', async () => {
    const path = await saved('nodes.tif', writeGeoTiff({ ...grid, registration: 'node' }));
    expect(gdalInfo(path).geoTransform).toEqual([92.5, 15, 0, 40, 0, -40]);
  });

  gdalTest('that was computed in bands', async () => {
    const whole = sampled(2100, 2101, (x, y) => x + 4000 * y);
    const asked: number[] = [];
    const rows = (first: number, count: number) => whole.rows(first, asked[asked.push(count) - 1]);
    const path = await saved('bands.tif', writeGeoTiff({ ...whole, rows }, { float32: true }));
    expect(asked.length).toBeGreaterThan(1);
    const places = Array.from({ length: 2101 }, (_, row) => [(row % 2100) + 0.5, row + 0.5]);
    expect(gdalValues(path, places)).toEqual(places.map(([x, y]) => Math.fround(x + 4000 * y)));
  });
});

describe('an ASCII grid', () => {
  gdalTest.each([20, 10])('with cells %i high is read by GDAL', async (height) => {
    const path = await saved(
      'grid.asc',
      writeAsciiGrid({
        ...grid,
        extent: [
          [100, 130],
          [-height, height],
        ],
      }),
    );
    expect(gdalInfo(path)).toMatchObject({
      geoTransform: [100, 10, 0, height, 0, -height],
      bands: [{ noDataValue: -9999 }],
    });
    expect(
      gdalValues(path, [
        [105, -5],
        [105, 5],
        [115, 5],
      ]),
    ).toEqual([1.5, 4, -9999]);
  });

  test('refuses a value that would be taken for no data', async () => {
    await expectRejection(toBytes(writeAsciiGrid(sampled(2, 2, () => -9999))), 'UNSUPPORTED', /GeoTIFF/);
  });
});

describe('CSV', () => {
  test("of a grid has the cells' centres", async () => {
    const tenths = {
      ...grid,
      extent: [
        [0, 0.3],
        [0, 2],
      ],
    };
    expect(await text(writeGridCsv(tenths))).toBe(
      `x,y,value\n0.05,0.5,1.5\n0.15,0.5,2\n0.25,0.5,3\n0.05,1.5,4\n0.15,1.5,NaN\n0.25,1.5,${Math.PI}\n`,
    );
  });

  test('keeps text as text, and negative numbers as numbers', async () => {
    const labels = ['=1+1', '@SUM(A1)', '-2+3', 'a;=b', 'say "hi",\nthere', undefined];
    const csv = await text(writeCsv([{ name: '+name', values: [0, 0, 0, 0, 0, -5], labels }]));
    expect(csv).toBe(`'+name\n'=1+1\n'@SUM(A1)\n'-2+3\n"a;=b"\n"say ""hi"",\nthere"\n-5\n`);
  });
});

describe('contours', () => {
  const cone = (x: number, y: number) => Math.hypot(x - 40, y - 25);
  const linesOf = async (raster: Raster, level: number) =>
    (await contourLines(raster, { levels: [level] })).features[0].geometry.coordinates;

  test('of a cone are closed circles about its tip', async () => {
    const [circle, ...others] = await linesOf(sampled(100, 60, cone), 20);
    expect([others, circle[0]]).toEqual([[], circle.at(-1)]);
    // Linear interpolation over a cell of side h is off by at most h² / 8r.
    for (const [x, y] of circle) expect(Math.abs(cone(x, y) - 20)).toBeLessThan(1 / 150);
  });

  test('stop at the edge and at a gap, and follow neither', async () => {
    const plane = (x: number, y: number) => (Math.hypot(x - 10, y - 10) < 4 ? NaN : x + y / 8);
    const lines = await linesOf(sampled(20, 20, plane), 11.1);
    expect(lines).toHaveLength(2);
    for (const [x, y] of lines.flat()) expect(x + y / 8).toBeCloseTo(11.1, 10);
  });

  test('run through samples that are exactly at the level', async () => {
    const [line] = await linesOf(
      sampled(9, 5, (x) => x),
      4.5,
    );
    expect(line.toSorted((a, b) => a[1] - b[1])).toEqual([0.5, 1.5, 2.5, 3.5, 4.5].map((y) => [4.5, y]));
  });

  gdalTest('at an interval are read by GDAL, with their coordinate system', async () => {
    const path = await saved('lines.geojson', writeContours(sampled(100, 60, cone), { interval: 15, crs: 28992 }));
    const report = gdal('ogrinfo', ['-al', '-geom=NO', path]);
    expect(report.match(/(?<=value \(\w+\) = )\d+/g)).toEqual(['15', '30', '45', '60']);
    expect(report).toContain('Amersfoort');
  });
});

test('a bad grid or option is refused before anything is computed', async () => {
  expectError(() => writeGeoTiff({ ...grid, values: [1] }), 'LENGTH_MISMATCH');
  expectError(() => writeGeoTiff({ ...grid, size: [6] }), 'INVALID_DIMENSION');
  expectError(
    () =>
      writeGeoTiff({
        ...grid,
        extent: [
          [0, 0],
          [0, 1],
        ],
      }),
    'INVALID_OPTION',
  );
  expectError(() => writeGeoTiff(grid, { crs: 'WGS84' }), 'INVALID_OPTION', /EPSG:28992/);
  expectError(() => writeGeoTiff(sampled(1e5, 1e5, Math.hypot)), 'LIMIT_EXCEEDED');
  await expectRejection(contourLines(grid, { interval: 1e-9 }), 'LIMIT_EXCEEDED', /wider interval/);
});
