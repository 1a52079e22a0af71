import { Inflate } from 'fflate';
import { crc32 } from '../../crc32.js';
import { ScatterfitError } from '../../error.js';
import { LIMITS, limitExceeded } from '../limits.js';
import { quote } from '../wording.js';
import { unpackInto } from './inflate.js';

// PKWARE, ".ZIP File Format Specification", sections 4.3 and 4.5.3. fflate's own reader neither checks sums nor
// stops an entry that unpacks to more than it declares.
const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];

export interface Archive {
  names: string[];
  has(name: string): boolean;
  /** One file, in any letter case, within a budget for all of them. `check` may refuse its sizes first. */
  unpack(name: string, check?: (size: number, packedSize: number) => void): Uint8Array | undefined;
}

interface Entry {
  name: string;
  /** Undefined for an entry with a password. */
  method?: number;
  crc: number;
  size: number;
  packedSize: number;
  offset: number;
}

export function damagedArchive(cause?: unknown): ScatterfitError {
  const message = 'The workbook or ZIP archive is damaged or incomplete. Save it again, or export the table as CSV.';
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
    const name = new TextDecoder()
      .decode(bytes.subarray(at + 46, extra))
      .replaceAll('\\', '/')
      .replace(/^\.?\//, '');
    const method = view.getUint16(at + 8, true) & 1 ? undefined : view.getUint16(at + 10, true);
    entries.set(name.toLowerCase(), { name, method, crc: view.getUint32(at + 16, true), size, packedSize, offset });
    at = comment + view.getUint16(at + 32, true);
  }
  return entries;
}

export function openZip(bytes: Uint8Array): Archive {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const guarded = <Result>(read: () => Result): Result => {
    try {
      return read();
    } catch (cause) {
      throw damagedArchive(cause);
    }
  };
  const entries = guarded(() => readDirectory(bytes, view));
  let unpacked = 0;
  const unpack: Archive['unpack'] = (name, check) => {
    const entry = entries.get(name.toLowerCase());
    if (!entry) return undefined;
    const { method, crc, size, packedSize, offset } = entry;
    if (method !== STORED && method !== DEFLATED) {
      const message = `${quote(name)} has a password, or is packed in another way than deflate. Unpack the archive first.`;
      throw new ScatterfitError('INVALID_FILE', message);
    }
    check?.(size, Math.min(packedSize, bytes.length));
    unpacked += size;
    if (unpacked > LIMITS.documentBytes) {
      throw limitExceeded("The archive's unpacked size", LIMITS.documentBytes, 'bytes', 'Give the table as plain CSV.');
    }
    const content = guarded(() => {
      const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
      const packed = bytes.subarray(start, start + packedSize);
      return method === STORED ? packed : unpackInto(new Inflate(), packed, size);
    });
    if (content.length !== size || crc32(content) !== crc) throw damagedArchive();
    return content;
  };
  return {
    names: [...entries.values()].map(({ name }) => name),
    has: (name) => entries.has(name.toLowerCase()),
    unpack,
  };
}
