// A text that is read in slices, against the same text read whole.
import { mkdtempSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { readTable, type SampleOptions, selectSamples } from 'scatterfit/io';
import { expect, test } from 'vitest';
import { chunksOf } from '../../ts/io/bytes.js';
import { runsOfGroups } from '../../ts/io/stream/parquet.js';
import { Folder } from '../../ts/large/folder.js';
import { Intake } from '../../ts/large/intake.js';
import { readSliceIn } from '../../ts/large/passage.js';
import { scratchFolder } from '../io/gdal.js';
import { LAYOUTS, survey } from '../large/surveys.js';

const PIECE_ROWS = 600;
const path = scratchFolder();
const lines = survey(LAYOUTS.even, 4000).lines.map((line) => line.trim().replace(/(\.\d{5})\d*/g, '$1'));
const text = (change: (line: string, row: number) => string = String, header = 'x,y,z') =>
  `${header}\n${lines.map(change).join('\n')}\n`;
const at = (changed: number, line: string) => text((own, row) => (row === changed ? line : own));
const remarked = (remark: (row: number) => string) => text((line, row) => `${line},${remark(row)}`, 'x,y,z,remark');

/** Jobs run last first, after every slice has been cut. With `areHere` there are none. */
async function inSlices(
  content: string | Uint8Array,
  areHere: boolean,
  options: SampleOptions = {},
  pieceRows = PIECE_ROWS,
) {
  const folder = new Folder(mkdtempSync(path('run')));
  const run = async (indices: AsyncIterable<number>, onDone: (index: number) => void) => {
    const all: number[] = [];
    for await (const index of indices) all.unshift(index);
    for (const index of all) {
      folder.writeArrays(`read-${index}`, await readSliceIn(folder, index));
      onDone(index);
    }
  };
  const intake = new Intake(folder, { options }, pieceRows, { areHere, run, checkAborted() {} });
  const { census, notes } = await intake.read([
    { chunks: chunksOf(content), options: { file: new Blob([content as BlobPart]) } },
  ]);
  return { pieces: census.pieces, notes, rows: census.pieces.map((name) => folder.readArray(name).join()).join() };
}

/** Whether jobs read it to its end. */
test.each<[string, string | Uint8Array, boolean]>([
  ['no last line end', text().trim(), true],
  ['gzip, and the line ends of Windows', gzipSync(text().replaceAll('\n', '\r\n')), true],
  ['decimal commas', text().replaceAll(',', ';').replaceAll('.', ','), true],
  ['a missing value after lines that end in a return', at(2000, '0.5,0.5,NA').replace(/(?<=77)\n/g, '\r'), true],
  ['comments, the header again and a footer', `${at(1500, '# a "pause\nx,y,z\n\n# on')}Total,1,2\n`, true],
  ['rows within quotes', remarked(() => '"see\n1,2,3,""a""\n4,5,6,b"'), true],
  ['stray quotes', remarked((row) => (row % 700 === 0 ? '5" pipe' : 'ok')), true],
  ['both', remarked((row) => (row === 900 ? '5" pipe' : '"see\n1,2,3,a\n4,5,6,b"')), false],
  ['UTF-16', Buffer.from(`\ufeff${text()}`, 'utf16le'), false],
])('with %s, slices give the same rows and notes', async (_, content, isSliced) => {
  const { samples, notes } = selectSamples(await readTable(content));
  const rows = [...samples.values].flatMap((value, row) =>
    Number.isNaN(value) ? [] : [samples.points[2 * row], samples.points[2 * row + 1], value],
  );
  const [there, here] = [await inSlices(content, false), await inSlices(content, true)];
  expect(there.rows === rows.join()).toBe(true);
  expect(there.notes.toSorted()).toEqual(notes.toSorted());
  expect(there.pieces.at(-1)?.startsWith('read-')).toBe(isSliced);
  expect(here.pieces).toEqual(there.pieces);
});

test.each([
  ['a word', at(2000, '0.5,0.5,deep'), /^line 2002, column "z": "deep" is not a number/],
  ['a short row', at(1234, '0.5,0.5'), /^line 1236 has 2 columns/],
  ['an open quote', at(3500, '0.5,0.5,"0.5'), /^line 3502 has a quote that is not closed/],
  [
    'a decimal mark that two slices show differently',
    text((line, row) => line.replace(/[^,]*$/, row === 1000 ? '0.5' : row === 2400 ? '"0,5"' : `${row % 7}`)),
    /^line 2402, column "z": "0,5" has another decimal mark/,
  ],
])('%s is cited by its line', async (_, content, message) => {
  for (const areHere of [false, true]) await expect(inSlices(content, areHere)).rejects.toThrow(message);
});

test.each(['snappy', 'zstd'])('jobs read the row groups of %s.parquet, and find a damaged one', async (name) => {
  const file = readFileSync(new URL(`../fixtures/surveys/${name}.parquet`, import.meta.url));
  const options = { value: 'count', where: 'kind=clay' };
  const { points, values } = selectSamples(await readTable(file), options).samples;
  const rows = [...values].flatMap((value, row) => [points[2 * row], points[2 * row + 1], value]).join();
  const start = (await runsOfGroups(new Blob([file]), 100))[2].ranges[1][0];
  const damaged = Uint8Array.from(file).fill(255, start, start + 40);
  for (const areHere of [false, true]) {
    expect(await inSlices(file, areHere, options, 100)).toMatchObject({ rows, pieces: ['rows-0', 'read-0', 'read-1'] });
    await expect(inSlices(damaged, areHere, options, 100)).rejects.toThrow(/This Parquet file is damaged/);
  }
});
