import {
  type ReadOptions,
  readPolygons,
  readTable,
  type SampleOptions,
  selectPoints,
  selectSamples,
} from 'scatterfit/io';
import { describe, expect, test } from 'vitest';
import { expectRejection } from '../support/errors.js';
import { FORMS, ROWS } from './forms.js';
import { workbook } from './workbook.js';

async function read(source: Parameters<typeof readTable>[0], options: ReadOptions & SampleOptions = {}) {
  const selected = selectSamples(await readTable(source, options), options);
  const { points, values } = selected.samples;
  return { ...selected, points: [...points], values: [...values], notes: selected.notes.join('\n') };
}

async function* inPieces(source: string | Uint8Array, size: number) {
  const bytes = Buffer.from(source);
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

describe('a file gives the same points as a clean one, whole or byte by byte, with', () => {
  test.each(Object.entries(FORMS))('%s', async (_, file) => {
    for (const source of [file, inPieces(file, 1)]) {
      const { points, values } = await read(source);
      expect(points).toEqual(ROWS.flatMap((row) => row.slice(0, 2)));
      expect(values).toEqual(ROWS.map(([, , value]) => value));
    }
  });
});

test('a Blob, a web stream and an ArrayBuffer are read alike', async () => {
  const blob = new Blob(['1,2,3\n4,5,6']);
  for (const source of [blob, blob.stream(), await blob.arrayBuffer()])
    expect((await read(source)).values).toEqual([3, 6]);
});

test('a long file keeps its rows and its line numbers across chunks', async () => {
  const rows = Array.from({ length: 30_000 }, (_, k) => `"é\r\n${k}",${k},${k % 7},${k / 8}\r\n`).join('');
  const { values } = await read(inPieces(`site,x,y,v\r\n${rows}`, 4099));
  expect(values).toEqual(Array.from({ length: 30_000 }, (_, k) => k / 8));
  await expectRejection(read(`site,x,y,v\r\n${rows}a,1,2,bad`), 'INVALID_FILE', /^line 60002, column "v": "bad"/);
});

describe('text', () => {
  test('that is not UTF-8 is Windows-1252, and the user is told', async () => {
    const { value, notes } = await read(Buffer.from('x,y,H\xf6he \x80\n1,2,3', 'latin1'));
    expect(value.name).toBe('Höhe €');
    expect(notes).toMatch(/Windows-1252/);
  });

  test('in another code page is read when that is named', async () => {
    const file = Buffer.from('x,y,\xe2\xe5\xf1\n1,2,3', 'latin1');
    expect((await read(file, { encoding: 'windows-1251' })).value.name).toBe('вес');
    await expectRejection(read(file, { encoding: 'klingon' }), 'INVALID_OPTION', /--encoding/);
  });
});

describe('missing values', () => {
  test('are NaN, never zero, and are counted', async () => {
    const { values, notes } = await read('x,y,v\n0,0,1\n1,0,NA\n2,0,\n3,0,nan\n4,0,#DIV/0!\n5,0,null\n6,0,0');
    expect(values).toEqual([1, NaN, NaN, NaN, NaN, NaN, 0]);
    expect(notes).toMatch(/5 missing values in "v" \(first at line 3\)/);
  });

  test("are null, an absent key or Python's NaN in JSON", async () => {
    const json = '[{"x":0,"y":0,"v":NaN},{"x":1,"y":0},{"x":2,"y":0,"v":null},{"x":3,"y":0,"v":4,"s":"\\" NaN"}]';
    expect((await read(json)).values).toEqual([NaN, NaN, NaN, 4]);
  });

  test('can be named, as a number or as text, without touching the coordinates', async () => {
    const { points, values } = await read('x,y,v\n0,0,0.0\n1,0,<0.5\n2,0,7', { nodata: [0, '<0.5'] });
    expect(points).toEqual([0, 0, 1, 0, 2, 0]);
    expect(values).toEqual([NaN, NaN, 7]);
  });

  test('are suspected in -9999, which is kept', async () => {
    const { values, notes } = await read('0,0,1\n1,0,-9999');
    expect(values).toEqual([1, -9999]);
    expect(notes).toMatch(/line 2.*--nodata -9999/);
  });

  test('in a coordinate drop the row, which is reported', async () => {
    const { values, rows, notes } = await read('x,y,v\n0,0,1\n1,,2\n2,0,3');
    expect([values, [...rows]]).toEqual([
      [1, 3],
      [0, 2],
    ]);
    expect(notes).toMatch(/skipped 1 row with a missing coordinate \(first at line 3\)/);
  });
});

describe('a number such as 1,234', () => {
  const doubtful = 'x\ty\tv\n1\t2\t1,234\n3\t4\t5,678\n';

  test('is refused when nothing settles it, and read as the option says', async () => {
    await expectRejection(
      read(doubtful),
      'INVALID_FILE',
      /line 2, column "v": "1,234" can mean 1.234 or 1234.*--decimal/,
    );
    await expectRejection(read('x;y;v\n1;2;1.234'), 'INVALID_FILE', /--decimal/);
    expect((await read(doubtful, { decimal: ',' })).values).toEqual([1.234, 5.678]);
    expect((await read(doubtful, { decimal: '.' })).values).toEqual([1234, 5678]);
  });

  test('is settled by a cell of its column, however far down', async () => {
    const filler = '1\t2\t3\n'.repeat(20_000);
    expect((await read(`${doubtful}${filler}5\t6\t0,5`)).values[0]).toBe(1.234);
    expect((await read(`${doubtful}${filler}5\t6\t0.5`)).values[0]).toBe(1234);
  });

  test('is reported when it is read as thousands on the word of other columns', async () => {
    expect((await read('x;y;v\n5.123;2;0,5')).notes).toMatch(/"5.123".*read as 5123.*--decimal point/);
  });
});

describe('columns', () => {
  test('named longitude and latitude, in either order, switch on lonlat, and the choice is told', async () => {
    const { points, coordinates, notes } = await read('decimalLatitude,Lon (°E),t\n52,5,1');
    expect([points, coordinates]).toEqual([[5, 52], 'lonlat']);
    expect(notes).toMatch(/longitude = "Lon \(°E\)", latitude = "decimalLatitude", value = "t"/);
    expect((await read('lat,lon,t\n152,5,1', { coordinates: 'cartesian' })).coordinates).toBe('cartesian');
  });

  test('of GeoJSON are degrees unless the file names another system', async () => {
    const features = [
      { type: 'Feature', geometry: { type: 'Point', coordinates: [5, 52] }, properties: { x: 9, t: 1 } },
    ];
    expect(await read(JSON.stringify({ features }))).toMatchObject({
      points: [5, 52],
      values: [1],
      coordinates: 'lonlat',
    });
    const crs = { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::28992' } };
    expect((await read(JSON.stringify({ features, crs }))).coordinates).toBe('cartesian');
  });

  test('are chosen by name in any case, without the unit, or by number', async () => {
    const file = 'a,b,Depth (m),d,2020\n1,2,3,4,5\n6,7,8,9,10';
    expect(await read(file, { x: 'B', y: 1, z: 'depth', value: '2020' })).toMatchObject({
      points: [2, 1, 3, 7, 6, 8],
      values: [5, 10],
    });
  });

  test('named like years are a header when coordinates are named beside them', async () => {
    expect((await read('x,y,2019,2020\n1,2,3,4', { value: '2020' })).values).toEqual([4]);
  });

  test('dx, dy, dxy are derivatives, unless one of them is the only value', async () => {
    const { samples } = await read('x,y,f,dx,DXY\n0,0,1,2,3\n1,0,4,,6');
    expect(samples.derivatives).toEqual([
      { order: [1, 0], values: Float64Array.of(2, NaN) },
      { order: [1, 1], values: Float64Array.of(3, 6) },
    ]);
    expect((await read('x,y,dx\n0,0,7')).values).toEqual([7]);
  });

  test('make a curve when there are two', async () => {
    expect(await read('y,x\n1,2\n3,4')).toMatchObject({ points: [2, 4], values: [1, 3] });
    expect(await read('t,a,b\n1,2,3', { x: 't', value: 'b' })).toMatchObject({ points: [1], values: [3] });
  });

  test('of queries are found by name or in order', async () => {
    for (const file of ['name,lat,lon\nA,2,1', '1,2', '1 2 9', 'id,a,b\n7,1,2']) {
      expect([...selectPoints(await readTable(file), 2).points], file).toEqual([1, 2]);
    }
    expect([...selectPoints(await readTable('t\n0.5\n1.5'), 1).points]).toEqual([0.5, 1.5]);
  });
});

describe('a workbook', () => {
  const book = workbook({ Spring: [[0, 0, 1]], Autumn: [[0, 0, 2]] });

  test('gives its first sheet of numbers and names the others, or the sheet asked for', async () => {
    expect(await read(book)).toMatchObject({
      values: [1],
      notes: expect.stringMatching(/"Spring".*--sheet.*"Autumn"/),
    });
    expect((await read(book, { sheet: 'autumn' })).values).toEqual([2]);
    expect((await read(book, { sheet: 2 })).values).toEqual([2]);
    await expectRejection(read(book, { sheet: 'Winter' }), 'INVALID_OPTION', /"Spring", "Autumn"/);
  });

  test("gives a formula's saved result, and refuses one that has none", async () => {
    const header = ['x', 'y', { xml: 't="inlineStr"><is><t>v</t></is>' }];
    const saved = [header, [0, 0, { xml: '><f>1+2</f><v>3</v>' }], [1, 0, { xml: 't="e"><v>#N/A</v>' }]];
    expect((await read(workbook({ A: saved }))).values).toEqual([3, NaN]);
    const unsaved = workbook({ A: [...saved, [2, 0, { xml: '><f>1+2</f><v></v>' }]] });
    await expectRejection(read(unsaved), 'INVALID_FILE', /row 4, column "v": "=1\+2"/);
  });
});

describe('the message names the place and the remedy for', () => {
  test.each([
    ['a word among numbers', 'x,y,v\n1,2,3\n4,5,ca. 6\n', 'INVALID_FILE', /line 3, column "v": "ca. 6".*--nodata/],
    ['a word in the first row of numbers', 'abc,2,3\n4,5,6\n7,8,9', 'INVALID_FILE', /line 1, column "column 1"/],
    ['a row of words among the data', 'x,y,v\n1,2,3\na,b,c\n4,5,6', 'INVALID_FILE', /line 3, column "x"/],
    ['infinity', 'x,y,v\n1,2,1e999\n4,5,6', 'INVALID_FILE', /line 2, column "v"/],
    ['hexadecimal', 'x,y,v\n1,2,0x10\n4,5,6', 'INVALID_FILE', /line 2, column "v"/],
    ['two decimal marks in a column', 'x;y;v\n1;2;3.5\n4;5;6,5', 'INVALID_FILE', /line 3, column "v".*line 2/],
    ['unquoted decimal commas', 'x,y,v\n1,2,3,5\n4,5,6,5', 'INVALID_FILE', /line 2 has 4 columns but the header has 3/],
    ['a line cut short', 'x,y,v\n1,2,3\n4,5\n7,8,9', 'INVALID_FILE', /line 3 has 2 columns/],
    ['a header of another width', 'lat lon water depth\n1 2 3\n4 5 6', 'INVALID_FILE', /line 2 has 3 columns/],
    ['an open quote', 'n,x,y,v\na,1,2,3\n"b,4,5,6\nc,7,8,9\n', 'INVALID_FILE', /line 3 has a quote/],
    ['several possible values', 'x,y,zinc,lead\n1,2,3,4', 'INVALID_OPTION', /--value one of "zinc", "lead"/],
    ['a z beside a value', 'x,y,z,value\n1,2,3,4', 'INVALID_OPTION', /--value.*--z/],
    ['unnamed coordinates', '1,2,3,4\n5,6,7,8', 'INVALID_OPTION', /--x, --y and --value/],
    ['one name twice', 'x,x,y,v\n1,2,3,4', 'INVALID_OPTION', /Columns 1, 2.*--x/],
    ['a latitude past the pole', 'lon,lat,v\n5,52,1\n52,152,1', 'INVALID_DATA', /line 3, column "lat".*--coordinates/],
    ['coordinates alone', 'lon,lat\n5,52', 'INVALID_FILE', /only coordinates/],
    ['an empty value column', 'x,y,v\n1,2,\n3,4,', 'NO_DATA', /"v" has no numbers/],
    ['a value column of words', 'x,y,v\n1,2,low\n3,4,high', 'INVALID_FILE', /line 2, column "v"/],
    ['a header alone', 'x,y,v\n', 'NO_DATA', /no rows of numbers/],
    ['an empty file', '', 'NO_DATA', /empty/],
    ['damaged JSON', '[\n{"x": 1},\n{"x" 2}]', 'INVALID_FILE', /line 3/],
    [
      'a GeoJSON line without vertices',
      '{"features":[{"type":"Feature","geometry":{"type":"LineString"}}]}',
      'INVALID_FILE',
      /feature 1.*LineString/,
    ],
    ['a stray letter in JSON', '[\n{"x": 1, "y": 2, "v": 3},\n{"x": oops, "y": 2, "v": 3}]', 'INVALID_FILE', /line 3/],
    ['Infinity in JSON', '[{"x":1,"y":2,"v":3},{"x":1,"y":2,"v":-Infinity}]', 'INVALID_FILE', /record 2, column "v"/],
    ["an accountant's minus", 'x,y,v\n1,2,3\n4,5,(6.5)', 'INVALID_FILE', /line 3.*minus sign/],
    ['a value that begins like a comment', 'v,x,y\n1,2,3\n>100,5,6', 'INVALID_FILE', /line 3, column "v"/],
    ['gzip cut short', Uint8Array.of(0x1f, 0x8b, 8, 0), 'INVALID_FILE', /gzip file is damaged/],
    ['a workbook cut short', workbook({ A: ROWS }).subarray(0, 300), 'INVALID_FILE', /damaged/],
  ] as const)('%s', async (_, file, code, message) => {
    await expectRejection(read(file), code, message);
  });

  test('a cell with terminal codes, which are not passed on', async () => {
    const { message } = await expectRejection(read('x,y,v\n1,2,3\n4,5,\x1b[2J6'), 'INVALID_FILE');
    expect(message).not.toContain('\x1b');
  });
});

test('a file for a mask must hold sound polygons', async () => {
  const polygon = {
    type: 'Polygon',
    coordinates: [
      [
        [0, 0],
        [1, 0],
        [0, 1],
        [0, 0],
      ],
    ],
  };
  expect(await readPolygons(Buffer.from(`\ufeff${JSON.stringify(polygon)}`, 'utf16le'))).toEqual(polygon);
  await expectRejection(readPolygons('{"type":"Point","coordinates":[0,0]}'), 'INVALID_FILE', /no polygon/);
  await expectRejection(
    readPolygons('{"type":"Polygon","coordinates":[[1]]}'),
    'INVALID_FILE',
    /^coordinates\[0\]\[0\]/,
  );
});
