import type { RandomAccess } from '../bytes.js';
import { startsWith } from '../read/source.js';
import type { ReadOptions, Table } from '../read/types.js';
import { joinTables } from './join.js';

async function blobOf(chunks: AsyncIterable<Uint8Array>): Promise<Blob> {
  const parts: Uint8Array[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  return new Blob(parts as BlobPart[]);
}

/** Reads a Parquet, LAS or LAZ file that starts with `head`. */
export async function readColumnar(
  head: Uint8Array,
  chunks: AsyncIterable<Uint8Array>,
  options: ReadOptions,
): Promise<Table> {
  const { file, batches } = options;
  const signature = String.fromCharCode(...head.subarray(0, 4));
  // `file` may be an archive that these bytes came out of.
  const whole = async (): Promise<RandomAccess> =>
    file && startsWith(new Uint8Array(await file.slice(0, 4).arrayBuffer()), signature) ? file : blobOf(chunks);
  const tables =
    signature === 'LASF'
      ? (await import('./las.js')).readLas(head, chunks, whole, options)
      : (await import('./parquet.js')).readParquet(await whole(), options);
  const held: Table[] = [];
  for await (const table of tables) {
    if (batches && held.length > 0) await batches.take(held.pop() as Table);
    held.push(table);
  }
  return held.length > 0
    ? joinTables(held)
    : { columns: [], rowCount: 0, hasHeader: true, place: String, notes: [], nodata: [] };
}
