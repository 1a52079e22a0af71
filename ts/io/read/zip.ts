import { Inflate } from 'fflate';
import { crc32 } from '../../crc32.js';
import { ScatterfitError } from '../../error.js';
import { LIMITS, limitExceeded } from '../limits.js';

// PKWARE, ".ZIP File Format Specification", sections 4.3 and 4.5.3. fflate's own reader neither checks sums nor
// stops an entry that unpacks to more than it declares.
const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
/** Deflate expands at most 1,032 times, so one slice overshoots by at most 17 MB. */
const SLICE_BYTES = 1 << 14;

interface Entry {
  isStored: boolean;
  crc: number;
  size: number;
  packedSize: number;
  offset: number;
}

export function damagedWorkbook(cause?: unknown): ScatterfitError {
  const message = 'The workbook is damaged or incomplete. Save it again as .xlsx, or export the sheet as CSV.';
  return new ScatterfitError('INVALID_FILE', message, { cause });
}

function readDirectory(bytes: Uint8Array, view: DataView): Map<string, Entry> {
  let end = bytes.length - 22;
  while (view.getUint32(end, true) !== END_OF_DIRECTORY) end--;
  let at = view.getUint32(end + 16, true);
  if (at === IN_ZIP64_FIELD) at = Number(view.getBigUint64(Number(view.getBigUint64(end - 12, true)) + 48, true));

  const entries = new Map<string, Entry>();
  while (view.getUint32(at, true) === DIRECTORY_ENTRY) {
    const extra = at + 46 + view.getUint16(at + 28, true);
    const comment = extra + view.getUint16(at + 30, true);
    let zip64 = extra;
    while (zip64 < comment && view.getUint16(zip64, true) !== 1) zip64 += 4 + view.getUint16(zip64 + 2, true);
    let wideFields = 0;
    const [size, packedSize, offset] = [24, 20, 42].map((field) => {
      const narrow = view.getUint32(at + field, true);
      if (narrow !== IN_ZIP64_FIELD || zip64 >= comment) return narrow;
      return Number(view.getBigUint64(zip64 + 4 + 8 * wideFields++, true));
    });
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extra));
    const isStored = view.getUint16(at + 10, true) === 0;
    entries.set(name.toLowerCase(), { isStored, crc: view.getUint32(at + 16, true), size, packedSize, offset });
    at = comment + view.getUint16(at + 32, true);
  }
  return entries;
}

function inflate(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    bytes.set(chunk, filled); // Throws past the declared size.
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length; at += SLICE_BYTES) {
    stream.push(packed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= packed.length);
  }
  return bytes;
}

/** Opens an archive. The function returned unpacks one file, within a budget for all of them. */
export function openZip(bytes: Uint8Array): (name: string) => Uint8Array | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const guarded = <Result>(read: () => Result): Result => {
    try {
      return read();
    } catch (cause) {
      throw damagedWorkbook(cause);
    }
  };
  const entries = guarded(() => readDirectory(bytes, view));
  let unpacked = 0;
  return (name) => {
    const entry = entries.get(name.toLowerCase());
    if (!entry) return undefined;
    const { isStored, crc, size, packedSize, offset } = entry;
    unpacked += size;
    if (unpacked > LIMITS.documentBytes) {
      throw limitExceeded("The workbook's unpacked size", LIMITS.documentBytes, 'bytes', 'Export the sheet as CSV.');
    }
    const content = guarded(() => {
      const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
      const packed = bytes.subarray(start, start + packedSize);
      return isStored ? packed : inflate(packed, size);
    });
    if (content.length !== size || crc32(content) !== crc) throw damagedWorkbook();
    return content;
  };
}
