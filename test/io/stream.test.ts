import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { type ReadOptions, readBatches, readTable, selectSamples, type Table } from 'scatterfit/io';
import { seededRandom } from 'scatterfit/testing';
import { describe, expect, test, vi } from 'vitest';
import { estimateRows } from '../../ts/io/stream/estimate.js';
import { PlainLines } from '../../ts/io/stream/plain-lines.js';

/** Rows of 24 bytes, enough to pass the part of a file that the general reader judges it by. */
const FILLER = 8400;
const filler = (line: string) => `${line}\n`.repeat(FILLER);
const columnsOf = ({ columns }: Table) => Object.fromEntries(columns.map(({ name, values }) => [name, [...values]]));

async function batchesOf(source: string | Uint8Array, options: ReadOptions, rows: number): Promise<Table[]> {
  const tables: Table[] = [];
  for await (const table of readBatches(source, options, rows)) tables.push(table);
  return tables;
}

describe('plain lines', () => {
  test('every spelling gives the double that JavaScript gives', async () => {
    const random = seededRandom(1);
    const spellings = Array.from({ length: 4000 }, () => {
      const value = (random() - 0.5) * 10 ** Math.floor(50 * random() - 30);
      const digits = Math.floor(21 * random());
      return [
        String(value),
        value.toExponential(digits),
        value.toFixed(digits + 4),
        value.toPrecision(17).toUpperCase(),
      ];
    }).flat();
    // Halfway between two doubles, and just to either side.
    spellings.push(
      '9007199254740993',
      '9007199254740993.01',
      '4503599627370496.5',
      '4503599627370497.5',
      '1.1125369292536007e-308',
    );
    spellings.push(
      '-0',
      '+5.',
      '.5',
      '007',
      '1e22',
      '1e23',
      '18446744073709551617',
      '0.000000000000000000000000000001',
    );
    const read = vi.spyOn(PlainLines.prototype, 'read');
    const table = await readTable(
      `x,y,z\n${filler('0.123456,0.123456,0.1234')}${spellings.map((text) => `1,2,${text}\n`).join('')}`,
    );
    expect([...table.columns[2].values.subarray(FILLER)]).toEqual(spellings.map(Number));
    expect(read.mock.results.reduce((sum, { value }) => sum + value, 0)).toBeGreaterThan(spellings.length / 2);
    read.mockRestore();
  });

  // With `labels`, every line goes to the general reader.
  test.each([
    ['commas', ',', '\n'],
    ['spaces', ' \t ', '\r\n'],
    ['semicolons', ' ; ', '\n'],
  ])('among lines of every other kind, with %s, they give what the general reader gives', async (_, gap, end) => {
    const odd = [
      '1|NA|3',
      '# a remark',
      '',
      'x|y|z',
      '"4"|5|6',
      '1|2|1.5D+03',
      '7|8|é',
      '1|2|3e',
      '1|2|-',
      '1|2|1e999',
      '1|2|3-4',
      '1|2|1.2.3',
    ];
    const lines = Array.from({ length: 2 * FILLER }, (_, k) =>
      k > FILLER && k % 97 < 2 ? odd[k % odd.length] : `${k}|1.${100 + (k % 900)}|-${k}.25e-2`,
    );
    const text = ['x|y|z', ...lines, 'Total|1|2'].join(end).replaceAll('|', gap);
    const [fast, general] = [await readTable(text), await readTable(text, { labels: true })];
    const summary = (table: Table) => ({
      columns: table.columns.map(({ labels, texts, ...rest }) => ({ ...rest, values: rest.values.join() })),
      notes: table.notes,
      places: [0, FILLER, FILLER + 500, table.rowCount - 1].map(table.place),
    });
    expect(summary(fast)).toEqual(summary(general));
  });

  test('1.234 is still thousands if a later cell shows a decimal comma, and a short line is still cited', async () => {
    const table = await readTable(`x;y;z\n${filler('1000000000;10000000;1.234')}1;2;3,25\n`);
    expect(new Set(table.columns[2].values)).toEqual(new Set([1234, 3.25]));
    await expect(readTable(`x,y,z\n${filler('0.123456,0.123456,0.1234')}1,2\n1,2,3\n`)).rejects.toThrow(
      `line ${FILLER + 2} has 2 columns`,
    );
  });
});

describe('batches', () => {
  const text = `Survey 7\nx,y,z\n${Array.from({ length: 20_000 }, (_, k) => `${k}.5,${k % 100},${k % 1000 ? k : 'NA'}\n`).join('')}`;

  test.each([
    ['text', text],
    ['gzip', gzipSync(text)],
  ])('of %s hold the rows of the whole table, at their lines', async (_, source) => {
    const [tables, whole] = [await batchesOf(source, {}, 3000), await readTable(text)];
    expect(tables.length).toBeGreaterThan(3);
    expect(tables.flatMap((table) => [...table.columns[2].values]).join()).toBe(whole.columns[2].values.join());
    expect(tables[1].place(0)).toBe(`line ${tables[0].rowCount + 3}`);
    expect(tables.flatMap(({ notes }) => notes)).toEqual(whole.notes);
    const bytes = Buffer.from(source);
    expect((await estimateRows(bytes.subarray(0, 30_000), bytes.length)) / 20_000).toBeCloseTo(1, 0);
  });

  test('a decimal mark that contradicts an earlier batch is a fault, not another reading', async () => {
    const tables = await batchesOf(
      `x;y;z\n${filler('1000000000;10000000;1.234').repeat(2)}1;2;3,25\n`,
      { decimal: '.' },
      100,
    );
    expect(tables.map(({ columns }) => columns[2].fault).join()).toMatch(/"3,25" has another decimal mark/);
  });

  test('stopping early closes the source', async () => {
    let isClosed = false;
    async function* endless() {
      try {
        for (;;) yield Buffer.from('1,2,3\n'.repeat(10_000));
      } finally {
        isClosed = true;
      }
    }
    for await (const _ of readBatches(endless(), {}, 1000)) break;
    expect(isClosed).toBe(true);
  });
});

describe('files from laspy and pyarrow', () => {
  const fixture = (name: string) => readFileSync(new URL(`../fixtures/surveys/${name}`, import.meta.url));
  const all = Array.from({ length: 300 }, (_, k) => k);
  const expected = (rows: number[]) => ({
    x: rows.map((k) => (50_000_000 + ((k * 37) % 1000)) / 100),
    y: rows.map((k) => (400_000_000 + ((k * 91) % 997)) / 100),
    z: rows.map((k) => (((k * 13) % 500) - 100) / 100),
  });
  const ground = all.filter((k) => k % 3 === 1 && k !== 7);

  test.each(['1.2.las', '1.2.laz', '1.4.laz'])('%s, by class', async (name) => {
    const listeners = process.listenerCount('uncaughtException');
    const table = await readTable(fixture(name), { classes: [2], attributes: ['intensity'] });
    expect(columnsOf(table)).toEqual({ ...expected(ground), intensity: ground.map((k) => 3 * k) });
    expect(table.crs).toMatch(/32633/);
    expect(table.place(2)).toBe('point 11');
    expect(table.notes).toEqual(['skipped 1 point marked as withheld', 'skipped 200 points of other classes']);
    expect((await batchesOf(fixture(name), {}, 128)).map(({ rowCount }) => rowCount)).toEqual([128, 128, 43]);
    expect(process.listenerCount('uncaughtException')).toBe(listeners);
    await expect(readTable(fixture(name), { classes: [9] })).rejects.toThrow('Give --class some of 1, 2, 3');
  });

  test.each(['snappy', 'zstd'])('%s.parquet, by row group', async (name) => {
    const file = fixture(`${name}.parquet`);
    expect((await batchesOf(file, {}, 1000)).map(({ rowCount }) => rowCount)).toEqual([128, 128, 44]);
    const table = await readTable(new Blob([file]));
    const { z, ...places } = expected(all);
    expect(columnsOf(table)).toMatchObject({ ...places, z: z.with(7, Number.NaN), count: all.map((k) => 3 * k) });
    const { samples } = selectSamples(table, { value: 'count', where: ['kind=clay', 'day=2024-01-01'] });
    expect([...samples.values]).toEqual(all.filter((k) => k % 6 === 4).map((k) => 3 * k));
  });

  test.each(['1.2.las', '1.2.laz', '1.4.laz', 'snappy.parquet'])('%s is refused if it is cut short', async (name) => {
    for (const length of [100, fixture(name).length - 300]) {
      await expect(readTable(fixture(name).subarray(0, length))).rejects.toMatchObject({ code: 'INVALID_FILE' });
    }
  });
});
