import { coordinateSystem, reproject } from 'scatterfit/io';
import { beforeAll, describe, expect, test } from 'vitest';
import { metresBetween } from '../../ts/io/check/measure.js';
import { maxError } from '../support/norms.js';
import { withGdal } from './python.js';

/** A code, and a longitude and latitude where it is used. */
const COMMON = [
  [3857, 10, 60],
  [3395, -70, -30],
  [32633, 15.5, 46],
  [32718, -76, -12],
  [25832, 9, 51],
  [26910, -122, 45],
  [2154, 2, 47],
  [3035, 20, 55],
  [28992, 5.2, 52.1],
  [2056, 8, 47],
  [21781, 7.4, 46.9],
  [31370, 4.5, 50.7],
  [3006, 16, 62],
  [3067, 26, 64],
  [2180, 19, 52],
  [5514, 15.5, 49.8],
  [2193, 173, -41],
  [28355, 146, -37],
  [7855, 146, -37],
  [3577, 133, -25],
  [5070, -98, 39],
  [2263, -73.9, 40.7],
  [2229, -118, 34],
  [3347, -95, 58],
  [3413, -42, 72],
  [3031, 70, -78],
  [6933, 30, 20],
  [2157, -8, 53],
  [29903, -8, 53],
  [2100, 23, 38.5],
  [3414, 103.8, 1.35],
  [2326, 114.1, 22.3],
  [6677, 139.8, 36],
  [5179, 127.5, 36.5],
  [31983, -45, -20],
  [2039, 35, 31.8],
  [23700, 19, 47],
  [3763, -8, 39.5],
  [2048, 19, -33],
  [3375, 102, 4],
  [2053, 29, -26],
];

describe('reprojection agrees with GDAL to a centimetre', () => {
  const places = COMMON.map(([, x, y]) => [
    [x, y],
    [x - 0.2, y + 0.1],
    [x + 0.15, y - 0.1],
  ]);
  let expected: number[][];
  beforeAll(() => {
    expected = withGdal(
      `result = [[v for p in osr.CoordinateTransformation(system('EPSG:4326'), system(f'EPSG:{code}')).TransformPoints(points) for v in p[:2]] for code, points in given]`,
      COMMON.map(([code], k) => [code, places[k]]),
    );
  });

  test.each(COMMON.map(([code], k) => [code, k]))('to and from EPSG:%i', async (code, k) => {
    expect(maxError((await reproject(places[k].flat(), 4326, code)).points, expected[k])).toBeLessThan(0.01);
    expect(111_000 * maxError((await reproject(expected[k], code, 4326)).points, places[k].flat())).toBeLessThan(0.01);
  });

  test('on its own datum, for every projected system that can be converted', async () => {
    const cases: [number, number, number[], number[], number][] = withGdal(`
result = []
for info in osr.GetCRSInfoListFromDatabase('EPSG'):
    if info.type != osr.OSR_CRS_TYPE_PROJECTED or not info.bbox_valid: continue
    width = (info.east_lon_degree - info.west_lon_degree) % 360 or 360
    place = [(info.west_lon_degree + 0.45 * width + 180) % 360 - 180, 0.55 * info.south_lat_degree + 0.45 * info.north_lat_degree]
    try:
        own = system('EPSG:' + info.code)
        base = int(own.GetAuthorityCode('GEOGCS'))
        if abs(own.GetAngularUnits() - 0.0174532925) > 1e-6 or float(own.GetAttrValue('PRIMEM', 1)): continue
        x, y = osr.CoordinateTransformation(system(f'EPSG:{base}'), own).TransformPoint(*place)[:2]
        if abs(x) < 1e30: result.append([int(info.code), base, place, [x, y], own.GetLinearUnits()])
    except Exception: pass`);
    const wrong: string[] = [];
    let converted = 0;
    for (const [code, base, place, position, metres] of cases) {
      if (!(await coordinateSystem(code)).definition) continue;
      converted++;
      const error = metres * maxError((await reproject(place, base, code)).points, position);
      const back = 111_000 * maxError((await reproject(position, code, base)).points, place);
      if (!(error < 0.01 && back < 0.02))
        wrong.push(`${code} ${(await coordinateSystem(code)).definition?.split(' ')[0]} ${error} ${back}`);
    }
    expect(wrong).toEqual([]);
    expect(converted).toBeGreaterThan(0.97 * cases.length);
  });
});

test('every geographic system agrees with GDAL, or the note gives the size of the difference', async () => {
  // GDAL looks up areas of use by longitudes from the system's own meridian, so only those from Greenwich are compared.
  const cases: [number, number[], number[]][] = withGdal(`
result = []
for info in osr.GetCRSInfoListFromDatabase('EPSG'):
    if info.type != osr.OSR_CRS_TYPE_GEOGRAPHIC_2D or not info.bbox_valid: continue
    width = (info.east_lon_degree - info.west_lon_degree) % 360 or 360
    place = [(info.west_lon_degree + 0.45 * width + 180) % 360 - 180, 0.55 * info.south_lat_degree + 0.45 * info.north_lat_degree]
    own = system('EPSG:' + info.code)
    if abs(own.GetAngularUnits() - 0.0174532925) > 1e-6 or float(own.GetAttrValue('PRIMEM', 1)): continue
    # The middle of Tokyo 1892's area is open sea, where GDAL finds no shift.
    if info.code == '5132': place = [127.5, 36.5]
    try: result.append([int(info.code), place, osr.CoordinateTransformation(system('EPSG:4326'), own).TransformPoint(*place)[:2]])
    except RuntimeError: pass`);
  expect(cases.length).toBeGreaterThan(500);
  const untold: string[] = [];
  for (const [code, place, expected] of cases) {
    const { points, notes } = await reproject(place, 4326, code);
    const told = [...notes.join().matchAll(/([\d,.]+) m\b/g)].map(([, size]) => Number(size.replace(',', '')));
    // With no note, each of the two shifts is rated to a metre.
    const difference = metresBetween(points, expected);
    if (!(difference <= Math.max(2, ...told.map((size) => 1.01 * size)))) untold.push(`${code}: ${difference} m`);
  }
  expect(untold).toEqual([]);
});

test('every code is geographic, projected or neither as the registry has it', async () => {
  const kinds: [number, boolean | null][] = withGdal(`
result = []
for info in osr.GetCRSInfoListFromDatabase('EPSG'):
    own = system('EPSG:' + info.code)
    result.append([int(info.code), True if own.IsGeographic() else False if own.IsProjected() else None])`);
  expect(kinds.length).toBeGreaterThan(6000);
  const wrong: number[] = [];
  for (const [code, kind] of kinds) {
    const found = await coordinateSystem(code).then(
      ({ isGeographic }) => isGeographic,
      () => null,
    );
    if (found !== kind) wrong.push(code);
  }
  expect(wrong).toEqual([]);
});

test("a shapefile's WKT is known by its code", async () => {
  const codes = [4326, 4269, 4617, 27700, ...COMMON.map(([code]) => code)];
  const texts: string[] = withGdal(
    `result = [system(f'EPSG:{code}').ExportToWkt(['FORMAT=WKT1_ESRI']) for code in given]`,
    codes,
  );
  const found = await Promise.all(texts.map(async (text) => (await coordinateSystem(text)).code));
  expect(found).toEqual(codes);
});

test.each([
  [27700, -1.5, 52.5, /warning: .*grid file.* 2 m/],
  [26714, -99, 38, /warning: .*grid file.* \d+ m/],
  [4208, -41.06, -17.72, /warning: .*beside the points.* 220 m/],
  [32633, -100, 40, /warning: .*outside the area/],
])('EPSG:%i at %d, %d comes with a warning', async (code, x, y, warning) => {
  expect((await reproject([x, y], 4326, code)).notes.join()).toMatch(warning);
});
