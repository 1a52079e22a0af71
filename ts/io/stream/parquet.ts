import { type AsyncBuffer, type FileMetaData, parquetMetadataAsync, parquetRead, parquetSchema } from 'hyparquet';
import { ScatterfitError } from '../../error.js';
import type { RandomAccess } from '../bytes.js';
import { checkTableSize, TableBuilder } from '../read/table-builder.js';
import type { Column, ReadOptions, Table } from '../read/types.js';
import { printable, quote } from '../wording.js';

/** What hyparquet unpacks by itself. */
const BUILT_IN = ['UNCOMPRESSED', 'SNAPPY'];

/** A file starts with its signature, and ends with the length of its footer and that again. */
const SIGNATURE_BYTES = 4;
const TAIL_BYTES = 8;

interface Field {
  name: string;
  kind: 'number' | 'text' | 'other';
}

async function guarded<Result>(read: () => Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (cause) {
    if (cause instanceof ScatterfitError) throw cause;
    const reason = printable(cause instanceof Error ? cause.message : String(cause), 80);
    throw new ScatterfitError('INVALID_FILE', `This Parquet file is damaged (${reason}). Export it again.`, { cause });
  }
}

function fieldsOf(metadata: FileMetaData): Field[] {
  return parquetSchema(metadata).children.map(({ element, children }) => {
    const { name, type, converted_type, logical_type, repetition_type } = element;
    const meaning = logical_type?.type ?? converted_type ?? '';
    if (children.length > 0 || repetition_type === 'REPEATED' || /^GEO|JSON|BSON/.test(meaning)) {
      return { name, kind: 'other' };
    }
    const isPlain = /^(?:INT32|INT64|FLOAT|DOUBLE)$/.test(type ?? '') && !/DATE|TIME/.test(meaning);
    return { name, kind: isPlain || /DECIMAL|FLOAT16/.test(meaning) ? 'number' : 'text' };
  });
}

function numberColumn(name: string, cells: ArrayLike<unknown>, place: Table['place']): Column {
  const values = new Float64Array(cells.length);
  const column: Column = { name, values, numberCount: 0, textCount: 0 };
  for (let row = 0; row < cells.length; row++) {
    const value = Number(cells[row] ?? Number.NaN);
    values[row] = Number.isFinite(value) ? value : Number.NaN;
    if (Number.isFinite(value)) column.numberCount++;
    else if (!Number.isNaN(value)) {
      column.textCount++;
      column.fault ??= `${place(row)}, column ${quote(name)}: ${value} is not a finite number. Correct it, or make it null.`;
    }
  }
  return column;
}

/** Text is read as a CSV file's is, since it may spell numbers. */
function textColumn(name: string, cells: ArrayLike<unknown>, first: number, options: ReadOptions): Column {
  const builder = new TableBuilder([name], 'row', options);
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row] ?? '';
    builder.add(
      [cell instanceof Date ? cell.toISOString().replace('T00:00:00.000Z', '') : String(cell)],
      first + row + 1,
    );
  }
  return builder.finish([]).columns[0];
}

function bufferOf(file: RandomAccess): AsyncBuffer {
  return { byteLength: file.size, slice: (start, end = file.size) => file.slice(start, end).arrayBuffer() };
}

export async function countParquetRows(file: RandomAccess): Promise<number> {
  return Number((await guarded(() => parquetMetadataAsync(bufferOf(file)))).num_rows);
}

/** Neighbouring row groups, and the only parts of the file that their reader needs. */
export interface GroupRun {
  groups: [first: number, end: number];
  rows: number;
  ranges: [start: number, end: number][];
}

/** Each has one group, or as many as have at most `mostRows`. */
export async function runsOfGroups(file: RandomAccess, mostRows: number): Promise<GroupRun[]> {
  const { row_groups, metadata_length } = await guarded(() => parquetMetadataAsync(bufferOf(file)));
  const runs: GroupRun[] = [];
  for (const [at, { num_rows, columns }] of row_groups.entries()) {
    if ((runs.at(-1)?.rows ?? Infinity) + Number(num_rows) > mostRows) {
      const footer: [number, number] = [file.size - metadata_length - TAIL_BYTES, file.size];
      runs.push({ groups: [at, at], rows: 0, ranges: [[0, SIGNATURE_BYTES], [file.size, 0], footer] });
    }
    const run = runs[runs.length - 1];
    [run.groups[1], run.rows] = [at + 1, run.rows + Number(num_rows)];
    for (const { meta_data: chunk } of columns) {
      if (!chunk) continue;
      const [start, [low, high]] = [Number(chunk.dictionary_page_offset || chunk.data_page_offset), run.ranges[1]];
      run.ranges[1] = [Math.max(0, Math.min(low, start)), Math.max(high, start + Number(chunk.total_compressed_size))];
    }
  }
  return runs;
}

/** A table for each row group. */
export async function* readParquet(source: RandomAccess, options: ReadOptions): AsyncGenerator<Table> {
  const file = bufferOf(source);
  const metadata = await guarded(() => parquetMetadataAsync(file));
  const fields = await guarded(async () => fieldsOf(metadata));
  const codecs = metadata.row_groups.flatMap(({ columns }) => columns.map(({ meta_data }) => meta_data?.codec ?? ''));
  const { compressors } = codecs.every((codec) => BUILT_IN.includes(codec))
    ? { compressors: undefined }
    : await import('hyparquet-compressors');
  const nodata = new TableBuilder([], 'row', options).finish([]).nodata;
  let rowEnd = 0;
  const [first, end] = options.groups ?? [0, Infinity];
  for (const [at, group] of metadata.row_groups.entries()) {
    const [rowStart, rowCount] = [rowEnd, Number(group.num_rows)];
    rowEnd += rowCount;
    if (at < first || at >= end) continue;
    checkTableSize(fields.length, rowCount);
    const place = (row: number): string => `row ${rowStart + row + 1}`;
    const columns: Column[] = [];
    for (const { name, kind } of fields) {
      if (kind === 'other') {
        const fault = `The column ${quote(name)} holds lists, records or geometry. Export x and y as columns of numbers.`;
        columns.push({ name, values: new Float64Array(0), numberCount: 0, textCount: rowCount, fault });
        continue;
      }
      const cells: unknown[] | Float64Array =
        kind === 'number' ? new Float64Array(rowCount).fill(Number.NaN) : new Array(rowCount);
      const onChunk = ({ columnData, rowStart: from }: { columnData: ArrayLike<unknown>; rowStart: number }): void => {
        for (let at = 0; at < columnData.length; at++) {
          cells[from - rowStart + at] = kind === 'number' ? Number(columnData[at] ?? Number.NaN) : columnData[at];
        }
      };
      await guarded(() => parquetRead({ file, metadata, compressors, columns: [name], rowStart, rowEnd, onChunk }));
      columns.push(kind === 'number' ? numberColumn(name, cells, place) : textColumn(name, cells, rowStart, options));
    }
    yield { columns, rowCount, hasHeader: true, place, notes: [], nodata };
  }
}
