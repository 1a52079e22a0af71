// Roughly how many rows a file has, before it is read.
import { Gunzip } from 'fflate';
import { concatenate, type RandomAccess } from '../bytes.js';
import { startsWith } from '../read/source.js';
import { readLasHeader } from './las-header.js';

/** For a format that has no lines. */
const BYTES_PER_ROW = 100;
const MOST_UNPACKED = 1 << 22;
const SLICE_BYTES = 1 << 12;

/** The start of a gzip file's content, and how many bytes of that each of the file's gives. */
function unpackHead(head: Uint8Array): [content: Uint8Array, ratio: number] {
  const parts: Uint8Array[] = [];
  let [used, length] = [0, 0];
  const stream = new Gunzip((part) => {
    parts.push(part);
    length += part.length;
  });
  try {
    for (; used < head.length && length < MOST_UNPACKED; used += SLICE_BYTES)
      stream.push(head.subarray(used, used + SLICE_BYTES));
  } catch {
    // The reader says what is wrong.
  }
  return [concatenate(parts), length / Math.max(1, Math.min(used, head.length))];
}

/** `head` is the start of a file of `size` bytes. */
export async function estimateRows(head: Uint8Array, size: number, file?: RandomAccess): Promise<number> {
  if (startsWith(head, 'LASF')) return readLasHeader(head).count;
  if (startsWith(head, 'PAR1') && file) return (await import('./parquet.js')).countParquetRows(file);
  if (startsWith(head, '\x1f\x8b')) {
    const [content, ratio] = unpackHead(head);
    return startsWith(content, '\x1f\x8b') ? size : estimateRows(content, size * ratio);
  }
  const count = (code: number): number => head.reduce((sum, byte) => sum + Number(byte === code), 0);
  const lines = Math.max(count(0x0a), count(0x0d));
  return Math.max(size / BYTES_PER_ROW / (lines > 0 ? 100 : 1), (lines * size) / Math.max(1, head.length));
}
