import { type AsyncBuffer, type FileMetaData, parquetMetadataAsync, parquetRead, parquetSchema } from 'hyparquet';
import { ScatterfitError } from '../../error.js';
import type { RandomAccess } from '../bytes.js';
import { checkTableSize, TableBuilder } from '../read/table-builder.js';
import type { Column, ReadOptions, Table } from '../read/types.js';
import { printable, quote } from '../wording.js';

/** What hyparquet unpacks by itself. */
const BUILT_IN = ['UNCOMPRESSED', 'SNAPPY'];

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
  for (const group of metadata.row_groups) {
    const [rowStart, rowCount] = [rowEnd, Number(group.num_rows)];
    rowEnd += rowCount;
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
      const onChunk = ({ columnData, rowStart: first }: { columnData: ArrayLike<unknown>; rowStart: number }): void => {
        for (let at = 0; at < columnData.length; at++) {
          cells[first - rowStart + at] = kind === 'number' ? Number(columnData[at] ?? Number.NaN) : columnData[at];
        }
      };
      await guarded(() => parquetRead({ file, metadata, compressors, columns: [name], rowStart, rowEnd, onChunk }));
      columns.push(kind === 'number' ? numberColumn(name, cells, place) : textColumn(name, cells, rowStart, options));
    }
    yield { columns, rowCount, hasHeader: true, place, notes: [], nodata };
  }
}
