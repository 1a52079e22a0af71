import { zipSync } from 'fflate';
import { readTable, selectSamples } from 'scatterfit/io';
import { seededRandom } from 'scatterfit/testing';
import { describe, expect, test } from 'vitest';
import { expectRejection } from '../support/errors.js';
import { FORMS, ROWS } from './forms.js';
import { workbook, workbookParts } from './workbook.js';

const TROUBLE = Buffer.from('",;\t \n\r.-e#[]{}<>:0\0\xff', 'latin1');

function mutate(original: Uint8Array, random: () => number): Uint8Array {
  const bytes = [...original];
  const pick = (count: number) => Math.floor(random() * count);
  for (let edits = 1 + pick(4); edits > 0; edits--) {
    const at = pick(bytes.length);
    [
      () => bytes.splice(at, 1, pick(256)),
      () => bytes.splice(at, pick(2), TROUBLE[pick(TROUBLE.length)]),
      () => bytes.splice(at, pick(12)),
      () => bytes.splice(pick(bytes.length), 0, ...bytes.slice(at, at + pick(40))),
      () => random() < 0.3 && bytes.splice(at),
    ][pick(5)]();
  }
  return Uint8Array.from(bytes);
}

/** Finite points, or else a coded error. */
async function readOrRefuse(file: Uint8Array) {
  let samples: ReturnType<typeof selectSamples>['samples'];
  try {
    ({ samples } = selectSamples(await readTable(file)));
  } catch (error) {
    if ((error as Error).name === 'ScatterfitError') return undefined;
    throw new Error(`crashed on ${JSON.stringify(Buffer.from(file).toString('latin1'))}`, { cause: error });
  }
  expect(samples.points.every(Number.isFinite) && samples.points.length % samples.values.length === 0).toBe(true);
  return samples;
}

describe('seeded mutations', () => {
  test('of every form of file are read or refused, and never crash', async () => {
    const random = seededRandom(1);
    for (const file of Object.values(FORMS)) {
      for (let trial = 0; trial < 100; trial++) await readOrRefuse(mutate(Buffer.from(file), random));
    }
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

  test('a workbook that understates its unpacked size is refused', async () => {
    await expectRejection(readTable(declaring(100, new Array(5000).fill([1, 2, 3]))), 'INVALID_FILE', /damaged/);
  });
});
