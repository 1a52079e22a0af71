// Whether a table is taken to mean what it says, in the spellings that people use.
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { type FieldOptions, readTable, selectFields } from 'scatterfit/io';
import { halton, seededRandom } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { expectRejection } from '../support/errors.js';
import { mutate, readOrRefuse } from './mutate.js';
import { workbookParts } from './workbook.js';

async function read(file: string | Uint8Array, options: FieldOptions = {}, reading = {}) {
  const { fields, coordinates, notes } = selectFields(await readTable(file, reading), options);
  const [{ samples }] = fields;
  const warnings = notes.filter((note) => note.startsWith('warning')).join('\n');
  return { points: [...samples.points], values: [...samples.values], samples, coordinates, warnings, fields };
}

/** 60 rows over the unit square. */
function tableOf(header: string, row: (u: number, v: number, k: number) => unknown[]): string {
  const places = halton(60);
  return `${header}\n${Array.from({ length: 60 }, (_, k) => row(places[2 * k], places[2 * k + 1], k)).join('\n')}`;
}

describe('coordinates', () => {
  test.each([
    'LatitudeMeasure,LongitudeMeasure',
    'LAT83,LON83',
    'dec_lat_va,dec_long_va',
    'Breite,Länge',
    'geoBreite,geoLaenge',
    'latdd,longdd',
    'GPSLatitude,GPSLongitude',
    'Latitud (°),Longitud (°)',
    'start_lat,start_lng',
    '纬度,经度',
    'Широта,Долгота',
    'lat_degrees_north,lon_degrees_east',
  ])('named %s are latitude and longitude', async (names) => {
    expect(await read(`${names},t\n46,12,1`)).toMatchObject({ points: [12, 46], coordinates: 'lonlat', warnings: '' });
  });

  test.each([
    'Northing_OSGB,Easting_OSGB',
    'Norte,Este',
    'Hoch,Rechts',
    'UTMN,UTME',
    'Y_UTM33,X_UTM33',
    'Ylocation,Xlocation',
    'N,E',
    'Nord,Est',
    'Lat_UTM_grid,Long_UTM_grid',
  ])('named %s are north and east', async (names) => {
    expect(await read(`${names},t\n5100,500,1`)).toMatchObject({
      points: [500, 5100],
      coordinates: 'cartesian',
      warnings: '',
    });
  });

  test.each([
    ['Lat (°S),Lon (°W)', '33.5,70.25'],
    ['latitude_south,longitude_west', '33.5,70.25'],
    ['lat_S,lon_W', '-33.5,-70.25'],
    ['Lat (N/S),Lon (negative west)', '-33.5,-70.25'],
    ['lat,lon', '33.5S,70.25 W'],
    ['lat,lon', 'S33.5,W70.25'],
    ['lat,lon', '-33:30:00,-70:15'],
    ['lat,lon', '33 30 00 S,70-15-00W'],
    ['lat,lon', '33d30m00sS,-70d15m00s'],
    ['a,b', `33°30′00″S,W 70° 15.0'`],
    ['lat,ns,lon,ew', '33.5,S,70.25,W'],
    ['lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec', '-33,29,60,-70,15,0'],
    ['lat_va,long_va,dec_lat_va,dec_long_va', '333000,701500,-33.5,-70.25'],
    ['lat,lon,lat_dms,lon_dms', `-33.5,-70.25,33°30'S,70°15'W`],
  ])('%s as %s lie in Chile', async (names, cells) => {
    expect(await read(`${names},t\n${cells},1`)).toMatchObject({
      points: [-70.25, -33.5],
      values: [1],
      coordinates: 'lonlat',
    });
  });

  test('names of wells are not angles', async () => {
    expect((await read('well,a,b,c\nN12,1,2,3\nN13,4,5,6')).points).toEqual([1, 2, 4, 5]);
  });

  test.each([
    'lon,lat,east,north',
    'lon,lat,X,Y',
    'lon,lat,E,N',
    'easting,northing,x,y',
    'x,y,Länge,Breite',
    'dec_long_va,dec_lat_va,east,north',
  ])('in %s are the first two, when the others are measurements', async (names) => {
    const file = tableOf(`${names},up`, (u, v, k) => [10 + u, 45 + v, 20 + ((k * k) % 7), 15 + ((k * k * k) % 11), 1]);
    expect((await read(file, { value: 'up' })).points.slice(0, 2)).toEqual([10 + halton(1)[0], 45 + halton(1)[1]]);
  });

  test('are x and y where those are a projection of the degrees', async () => {
    const file = tableOf('lon,lat,x,y,t', (u, v) => [10 + u, 45 + v, 78_000 * u, 111_000 * v, 1]);
    expect((await read(file)).coordinates).toBe('cartesian');
    expect((await read(file, { coordinates: 'lonlat' })).points[0]).toBeGreaterThanOrEqual(10);
  });

  test('by position are a warning, unless a file without a header cannot be degrees', async () => {
    const row = (u: number, v: number) => [45 + u, 10 + v, 1];
    expect((await read(tableOf('a,b,c', row))).warnings).toMatch(/guess.*--x and --y/);
    expect((await read(tableOf('', row))).warnings).toMatch(/guess.*lonlat/);
    expect((await read(tableOf('', (u, v) => [1000 * u, 1000 * v, 1]))).warnings).toBe('');
  });
});

describe('a warning', () => {
  test.each([999.9, 9999, -99, 99.99, -999.25, 32767, 1e30, -8888, 1234])(
    'names %d among temperatures',
    async (marker) => {
      const { warnings } = await read(tableOf('x,y,t', (u, v, k) => [u, v, k % 20 ? 10 + 15 * u : marker]));
      expect(warnings).toContain(`--nodata ${marker}`);
    },
  );

  test('names two markers at once', async () => {
    const { warnings } = await read(tableOf('x,y,t', (u, v, k) => [u, v, [9999, 999, -9999][k] ?? 10 + 15 * u]));
    expect(warnings.match(/--nodata \S+/g).sort()).toEqual(['--nodata -9999', '--nodata 999', '--nodata 9999']);
  });

  test.each([
    ['percentages up to 99', (u: number, _v: number, k: number) => (k < 2 ? 99 : Math.round(97 * u))],
    ['one hot spot', (u: number, _v: number, k: number) => (k ? u : 5000)],
    ['dry days', (u: number) => Math.max(0, 80 * u - 40)],
  ])('is not given for %s', async (_, f) => {
    expect((await read(tableOf('x,y,t', (u, v, k) => [u, v, f(u, v, k)]))).warnings).toBe('');
  });

  test.each([
    ['Jahr', (k: number) => 2020 + (k % 3)],
    ['kind', (k: number) => ['pH', 'zinc', 'lead'][k % 3]],
    ['depth', (k: number) => 10 * (k % 3)],
  ])('names the column %s of a long table', async (name, entry) => {
    const file = tableOf(`id,${name},x,y,value`, (u, _v, k) => [
      k,
      entry(k),
      Math.floor(k / 3) % 5,
      Math.floor(k / 15),
      u,
    ]);
    expect((await read(file)).warnings).toContain(`--by ${name},`);
  });

  test('is not given for second measurements at the same places', async () => {
    expect(
      (await read(tableOf('id,ph,x,y,value', (u, v, k) => [k, v, (k >> 1) % 6, Math.floor(k / 12), u]))).warnings,
    ).toBe('');
  });

  test('names many rows at -9999, -9999, which nodata drops', async () => {
    const file = tableOf('x,y,t', (u, v, k) => (k % 4 ? [1000 * u, 1000 * v, 1] : [-9999, -9999, 1]));
    expect((await read(file)).warnings).toMatch(/15 rows far/);
    expect((await read(file, {}, { nodata: [-9999] })).values).toHaveLength(45);
  });

  test('names a row with a slip in its sign, and a condition that drops it', async () => {
    const file = tableOf('lon,lat,t', (u, v, k) => [(k === 7 ? 1 : -1) * (70 + u), 40 + v, 1]);
    const [, where] = /line 9 .*--where '(.*)'/.exec((await read(file)).warnings);
    expect((await read(file, { where })).values).toHaveLength(59);
  });

  test.each([
    ['true derivatives', 1, 0, true],
    ['true derivatives of noisy values', 1, 0.2, true],
    ['derivatives in another unit', 1000, 0, false],
    ['small displacements', 0.001, 0, false],
    ['downhill slopes', -1, 0, false],
  ])('%s are kept or not', async (_, factor, noise, isKept) => {
    const random = seededRandom(1);
    const file = tableOf('x,y,f,dx,dy', (u, v) => [
      u,
      v,
      Math.sin(3 * u) + v * v + noise * random(),
      factor * 3 * Math.cos(3 * u),
      factor * 2 * v,
    ]);
    expect((await read(file)).samples.derivatives !== undefined).toBe(isKept);
  });
});

test('results below a limit count as that share of it, and text in other rows does not matter', async () => {
  const file = 'x;y;what;c\n0;0;Pb;< 0,5\n1;0;Pb;ND\n2;0;Pb;0,5 U\n3;0;Pb;7,25\n3;0;colour;brown';
  expect((await read(file, { where: 'what=pb', belowLimit: 'half' })).values).toEqual([0.25, 0.25, 0.25, 7.25]);
  await expectRejection(
    read('x,y,c\n0,0,<1\n1,0,<2\n2,0,BDL', { belowLimit: 'half' }),
    'INVALID_FILE',
    /line 4.*no detection limit/,
  );
  await expectRejection(
    read(tableOf('x,y,depth,c', (u, v, k) => [u, v, k, k ? '<1' : 3])),
    'INVALID_OPTION',
    /"depth", "c"/,
  );
});

describe('groups', () => {
  const names = async (file: string | Uint8Array) => (await read(file, { by: 'day' })).fields.map(({ name }) => name);

  test.each([
    [['2023-12-31', '2024-01-02']],
    [['31.12.2023', '02.01.2024']],
    [['12/31/2023', '1/2/2024']],
    [['31 Dec 2023', '2 Jan 2024']],
    [['9:00', '10:00']],
    [['9', '10']],
  ])('%s come in order', async (days) => {
    expect(await names(`day,x,y,t\n${days[1]},0,0,1\n${days[0]},0,0,2`)).toEqual(days);
  });

  test('have the dates that a workbook shows', async () => {
    const day = (serial: number) => ({ xml: `s="1"><v>${serial}</v>` });
    const parts = workbookParts({
      A: [
        ['day', 'x', 'y', 't'],
        [day(45306), 0, 0, 1],
        [day(45306.25), 0, 0, 2],
      ],
    });
    const links = 'xl/_rels/workbook.xml.rels';
    parts[links] = Buffer.from(
      String(Buffer.from(parts[links])).replace('<Relationship ', '<Relationship Type="a/styles" Target="/s.xml"/>$&'),
    );
    parts['s.xml'] = Buffer.from('<s><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></s>');
    expect(await names(zipSync(parts))).toEqual(['2024-01-15', '2024-01-15T06:00']);
    expect((await read(zipSync(parts), { where: 'day=2024-01-15' })).values).toEqual([1]);
  });
});

describe('a file', () => {
  const plain = 'x,y,t\n500,600,1.5\n700,800,1.5';
  const feature = (geometry: object) => JSON.stringify({ type: 'Feature', geometry, properties: { t: 1.5 } });
  const FILES = {
    gzip: gzipSync(plain),
    'a ZIP archive': zipSync({ 'ReadMe.txt': Buffer.from('Read me'), 'data/points.csv': Buffer.from(plain) }),
    'WKT points': 'WKT;t\nPOINT(500 600);1,5\nSRID=32633;POINT M (700 800 9);1,5'.replace(/SRID.*\)/, '"$&"'),
    'a WKT line': 't,geom\n1.5,"LINESTRING (500 600, 700 800)"',
    WKB: 'geom,t\n0101000020797F00000000000000407F400000000000C08240,1.5\n01010000000000000000E085400000000000008940,1.5',
    'GeoJSON in a cell': 't,.geo\n1.5,"{""type"":""MultiPoint"",""coordinates"":[[500,600],[700,800]]}"',
    'a closed line': feature({
      type: 'MultiLineString',
      coordinates: [
        [
          [500, 600],
          [700, 800],
          [500, 600],
        ],
      ],
    }),
    'Geo-EAS': 'A "title\n3\nAssay      g/t\nNorthing   m\nEasting    m\n1.5 600 500\n1.5 800 700',
    GSLIB: 'Title\n3 1 1 1\nYlocation\nXlocation\nPrimary\n600 500 1.5\n800 700 1.5\n',
    'Geosoft XYZ':
      '/ Survey of 2020\n/  Y  X  MAG\n/=== === ===\n//Flight 3\nLine 10.1\n600 500 1.5\nTie 20\n800 700 1.5',
    "pandas's columns": '{"y":{"0":600,"1":800},"x":{"0":500,"1":700},"t":{"0":1.5,"1":1.5}}',
    "pandas's index": '{"a":{"y":600,"x":500,"t":1.5},"b":{"y":800,"x":700,"t":1.5}}',
    'named rows': '{"fields":[{"id":"t"},{"id":"y"},{"id":"x"}],"rows":[[1.5,600,500],[1.5,800,700]]}',
    'a quoted name like a comment': 'name,x,y,t\n"#1",500,600,1.5\n# a remark\nb,700,800,1.5',
  };

  test.each(Object.entries(FILES))('with %s is read', async (_, file) => {
    expect(await read(file)).toMatchObject({ points: [500, 600, 700, 800], values: [1.5, 1.5], warnings: '' });
  });

  test('of any of these kinds, mutated, is read or refused', async () => {
    const random = seededRandom(4);
    for (const file of [...Object.values(FILES), `lat,lon,t\n45°32'07"N,12 30 01 E,<1`]) {
      for (let trial = 0; trial < 60; trial++) await readOrRefuse(mutate(Buffer.from(file), random));
    }
  });

  test('with a damaged geometry or sum is refused', async () => {
    await expectRejection(
      read('g,t\nPOINT 1 2,1\nPOINT (1 2),2\nPOINT (2 2),3\nPOINT (3 2),4'),
      'INVALID_FILE',
      /line 2.*not a geometry/,
    );
    await expectRejection(read('a,b,c,geometry\n1,2,3,'), 'INVALID_OPTION', /no geometry/);
    const file = gzipSync(plain, { level: 0 });
    file[file.indexOf('1.5')]++;
    await expectRejection(read(file), 'INVALID_FILE', /damaged/);
  });
});
