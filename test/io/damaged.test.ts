import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { readTable } from 'scatterfit/io';
import { seededRandom } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { expectRejection } from '../support/errors.js';
import { FORMS, ROWS } from './forms.js';
import { mutate, readOrRefuse } from './mutate.js';
import { workbook, workbookParts } from './workbook.js';

describe('seeded mutations', () => {
  test('of every form of file are read or refused, and never crash', async () => {
    const random = seededRandom(1);
    for (const file of Object.values(FORMS)) {
      for (let trial = 0; trial < 100; trial++) await readOrRefuse(mutate(Buffer.from(file), random));
    }
  });

  test('of a long text, and one without a number, are read or refused', async () => {
    const random = seededRandom(8);
    for (let trial = 0; trial < 20; trial++) await readOrRefuse(mutate(Buffer.from('1,2.5,-3\n'.repeat(400)), random));
    expect(await readOrRefuse(Buffer.from('some words\n'.repeat(400)))).toBeUndefined();
  });

  test("of a workbook's XML are read or refused", async () => {
    const random = seededRandom(2);
    const parts = workbookParts({ Data: [['x', 'y', 'v'], ...ROWS] });
    for (const [name, xml] of Object.entries(parts)) {
      for (let trial = 0; trial < 250; trial++) {
        await readOrRefuse(zipSync({ ...parts, [name]: mutate(xml, random) }, { level: 0 }));
      }
    }
  });

  test("of a workbook's bytes never change a number", async () => {
    const random = seededRandom(3);
    const file = zipSync(workbookParts({ Data: ROWS }), { level: 0 });
    for (let trial = 0; trial < 1000; trial++) {
      const samples = await readOrRefuse(mutate(file, random));
      if (samples) expect([...samples.values]).toEqual(ROWS.map((row) => row[2]));
    }
  });
});

describe('past the limits', () => {
  async function* endless(start: string, repeated: string) {
    yield Buffer.from(start);
    const piece = Buffer.from(repeated.repeat(2 ** 16 / repeated.length));
    for (;;) yield piece;
  }

  /** A workbook whose directory gives this unpacked size for its sheet. */
  function declaring(size: number, rows: number[][]) {
    const file = Buffer.from(workbook({ Data: rows }));
    file.writeUInt32LE(size, file.lastIndexOf('xl/worksheets/sheet1.xml') - 46 + 24);
    return file;
  }

  test('a line, or a quote, that never ends is refused', async () => {
    await expectRejection(readTable(endless('', '1')), 'LIMIT_EXCEEDED', /line 1 /);
    await expectRejection(readTable(endless('x,y,v\n1,2,3\n"', '4,5,6\n')), 'LIMIT_EXCEEDED', /line 3 .*quote/);
  });

  test('JSON that never ends is refused', async () => {
    await expectRejection(readTable(endless('[', '[1,2,3],')), 'LIMIT_EXCEEDED', /256 MiB/);
  });

  test('too many columns are refused', async () => {
    await expectRejection(readTable('1,'.repeat(20_000)), 'LIMIT_EXCEEDED', /16,384 columns/);
  });

  test("a workbook's unpacked size is refused before it is unpacked", async () => {
    await expectRejection(readTable(declaring(2 ** 31, ROWS)), 'LIMIT_EXCEEDED', /unpacked size.*256 MiB/);
  });

  test('an archive that unpacks too far is refused before its rows are read', async () => {
    // The last row would be an error of another kind.
    const rows = Buffer.concat([Buffer.alloc(6 << 23, '1,2,3\n'), Buffer.from('"')]);
    await expectRejection(readTable(gzipSync(rows, { level: 4 })), 'LIMIT_EXCEEDED', /unpacked size.*32 MiB/);
    const zip = Buffer.from(zipSync({ 'points.csv': Buffer.from('1,2,3') }));
    zip.writeUInt32LE(2 ** 27, zip.lastIndexOf('points.csv') - 46 + 24);
    await expectRejection(readTable(zip), 'LIMIT_EXCEEDED', /unpacked size/);
    await expectRejection(readTable(gzipSync(gzipSync(gzipSync(gzipSync('1,2,3'))))), 'LIMIT_EXCEEDED', /levels/);
  });

  test('a workbook that understates its unpacked size is refused', async () => {
    await expectRejection(readTable(declaring(100, new Array(5000).fill([1, 2, 3]))), 'INVALID_FILE', /damaged/);
  });
});
